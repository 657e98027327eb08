package conslab.values.numbers;

/**
 * A complex number in doubles, with the elementary functions. The inverse functions use Kahan's
 * formulas, so that on a branch cut the sign of a zero chooses the side.
 */
record Point(double x, double y) {
  /** Beyond this, the hyperbolic tangent of a real is 1 as nearly as a double can say. */
  private static final double SATURATED = 20;

  /** Beyond this a square could overflow, and adding 1 changes nothing. */
  private static final double HUGE = 1e150;

  static Point of(Object number) {
    return new Point(
        FloatFormat.DOUBLE.valueOf(Complex.realPart(number)),
        FloatFormat.DOUBLE.valueOf(Complex.imaginaryPart(number)));
  }

  /** The Lisp number, as the checked result of a standard function. */
  Complex result(FloatFormat format, String operation, Object... operands) {
    return new Complex(
        Floats.result(x, format, operation, operands),
        Floats.result(y, format, operation, operands));
  }

  Point times(Point other) {
    return new Point(x * other.x - y * other.y, x * other.y + y * other.x);
  }

  Point exp() {
    double size = Math.exp(x);
    return new Point(size * Math.cos(y), y == 0 ? y : size * Math.sin(y));
  }

  Point log() {
    double larger = Math.max(Math.abs(x), Math.abs(y));
    double smaller = Math.min(Math.abs(x), Math.abs(y));
    double slope = larger == 0 ? 0 : smaller / larger;
    return new Point(Math.log(larger) + Math.log1p(slope * slope) / 2, Math.atan2(y, x));
  }

  Point sqrt() {
    if (x == 0 && y == 0) {
      return new Point(0, y);
    }
    double larger =
        Math.max(Math.abs(x), Math.abs(y)) > HUGE
            ? Math.sqrt(Math.abs(x) / 2 + Math.hypot(x / 2, y / 2))
            : Math.sqrt((Math.abs(x) + Math.hypot(x, y)) * 2) / 2;
    double smaller = Math.abs(y) / (2 * larger);
    return x >= 0
        ? new Point(larger, Math.copySign(smaller, y))
        : new Point(smaller, Math.copySign(larger, y));
  }

  Point sin() {
    return turnLeft().sinh().turnRight();
  }

  Point cos() {
    return turnLeft().cosh();
  }

  Point tan() {
    return turnLeft().tanh().turnRight();
  }

  Point sinh() {
    return new Point(Math.sinh(x) * Math.cos(y), Math.cosh(x) * Math.sin(y));
  }

  Point cosh() {
    return new Point(Math.cosh(x) * Math.cos(y), Math.sinh(x) * Math.sin(y));
  }

  Point tanh() {
    if (Math.abs(x) > SATURATED) {
      return new Point(Math.signum(x), 2 * Math.sin(2 * y) * Math.exp(-2 * Math.abs(x)));
    }
    double tangent = Math.tan(y);
    double secantSquared = 1 + tangent * tangent;
    double sinh = Math.sinh(x);
    double divisor = 1 + secantSquared * sinh * sinh;
    return new Point(secantSquared * Math.cosh(x) * sinh / divisor, tangent / divisor);
  }

  Point asin() {
    Point below = new Point(1 - x, -y).sqrt();
    Point above = new Point(1 + x, y).sqrt();
    return new Point(
        Math.atan2(x, below.x * above.x - below.y * above.y),
        asinh(below.x * above.y - below.y * above.x));
  }

  Point acos() {
    Point below = new Point(1 - x, -y).sqrt();
    Point above = new Point(1 + x, y).sqrt();
    return new Point(
        2 * Math.atan2(below.x, above.x), asinh(above.x * below.y - above.y * below.x));
  }

  Point atan() {
    return turnLeft().atanh().turnRight();
  }

  Point asinh() {
    return turnLeft().asin().turnRight();
  }

  static double asinh(double value) {
    double size = Math.abs(value);
    double result =
        size > HUGE
            ? Math.log(size) + Math.log(2)
            : Math.log1p(size + size * size / (1 + Math.sqrt(1 + size * size)));
    return Math.copySign(result, value);
  }

  Point acosh() {
    Point below = new Point(x - 1, y).sqrt();
    Point above = new Point(x + 1, y).sqrt();
    return new Point(
        asinh(below.x * above.x + below.y * above.y), 2 * Math.atan2(below.y, above.x));
  }

  Point atanh() {
    double size = Math.hypot(x, y);
    if (size > HUGE) {
      return new Point(x / size / size, Math.copySign(Math.PI / 2, y));
    }
    double gap = 1 - Math.abs(x);
    double real = Math.log1p(4 * Math.abs(x) / (gap * gap + y * y)) / 4;
    return new Point(Math.copySign(real, x), Math.atan2(2 * y, (1 - x) * (1 + x) - y * y) / 2);
  }

  /** Multiplies by i. */
  private Point turnLeft() {
    return new Point(-y, x);
  }

  private Point turnRight() {
    return new Point(y, -x);
  }
}
