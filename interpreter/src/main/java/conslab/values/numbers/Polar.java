package conslab.values.numbers;

/** Numbers as a distance from zero and an angle. */
public final class Polar {
  private Polar() {}

  /** The distance from zero; exact only for a rational. */
  public static Object magnitude(Object number) {
    if (!(Arithmetic.number(number) instanceof Complex)) {
      return Reals.abs(number);
    }
    Point z = Point.of(number);
    return Floats.result(Math.hypot(z.x(), z.y()), FloatFormat.of(number), "abs", number);
  }

  public static Number phase(Object number) {
    return angle(Complex.imaginaryPart(number), Complex.realPart(number));
  }

  /** The angle of the point with these real coordinates, from -pi to pi. */
  public static Number angle(Object y, Object x) {
    double angle = Math.atan2(FloatFormat.DOUBLE.valueOf(y), FloatFormat.DOUBLE.valueOf(x));
    return FloatFormat.of(y, x).box(angle);
  }

  /** The number at distance 1 that has a given angle. */
  public static Complex unit(Object radians) {
    Point direction = new Point(0, FloatFormat.DOUBLE.valueOf(radians)).exp();
    return direction.result(FloatFormat.of(radians), "cis", radians);
  }
}
