package conslab.values.numbers;

import conslab.values.Errors;
import conslab.values.Problem;
import java.math.BigInteger;

/** Signs, order and exact values of real numbers. */
public final class Reals {
  /** What {@link #compare} returns if either number is a NaN. */
  public static final int UNORDERED = 2;

  private static final long EXACT_IN_DOUBLE = 1L << 53;

  private Reals() {}

  public static boolean isReal(Object object) {
    return object instanceof Number && !(object instanceof Complex);
  }

  public static boolean isRational(Object object) {
    return object instanceof Long || object instanceof BigInteger || object instanceof Ratio;
  }

  /** False only for an infinity or a NaN. */
  public static boolean isFinite(Number real) {
    return !Floats.isFloat(real) || Double.isFinite(real.doubleValue());
  }

  public static Number check(Object object) {
    if (object instanceof Number number && !(object instanceof Complex)) {
      return number;
    }
    throw Errors.wrongType(object, "real");
  }

  /** True for a zero of any type, complex ones too. */
  public static boolean isZero(Object number) {
    if (number instanceof Long integer) {
      return integer == 0;
    }
    if (number instanceof Complex complex) {
      return isZero(complex.real()) && isZero(complex.imaginary());
    }
    Number real = Arithmetic.number(number);
    return Floats.isFloat(real) && real.doubleValue() == 0;
  }

  /** -1, 0 or 1; zero for a NaN. */
  public static int sign(Object real) {
    if (real instanceof Long integer) {
      return Long.signum(integer);
    }
    if (real instanceof BigInteger integer) {
      return integer.signum();
    }
    if (real instanceof Ratio ratio) {
      return ratio.numerator().signum();
    }
    return (int) Math.signum(check(real).doubleValue());
  }

  public static Object abs(Object real) {
    if (real instanceof Double value) {
      return Math.abs(value);
    }
    if (real instanceof Float value) {
      return Math.abs(value);
    }
    return sign(real) < 0 ? Arithmetic.negate(real) : real;
  }

  /** -1, 0, 1 or {@link #UNORDERED}. A float and a rational are compared exactly. */
  public static int compare(Object a, Object b) {
    Number x = check(a);
    Number y = check(b);
    if (x instanceof Long i && y instanceof Long j) {
      return Long.compare(i, j);
    }
    if (fitsDouble(x) && fitsDouble(y)) {
      return compareDoubles(x.doubleValue(), y.doubleValue());
    }
    if (!isFinite(x) || !isFinite(y)) {
      return compareDoubles(isFinite(x) ? 0 : x.doubleValue(), isFinite(y) ? 0 : y.doubleValue());
    }
    Object p = exact(x);
    Object q = exact(y);
    if (p instanceof Ratio || q instanceof Ratio) {
      return numerator(p).multiply(denominator(q)).compareTo(numerator(q).multiply(denominator(p)));
    }
    return Integers.big(p).compareTo(Integers.big(q));
  }

  public static BigInteger numerator(Object rational) {
    return rational instanceof Ratio ratio ? ratio.numerator() : wholeOf(rational);
  }

  public static BigInteger denominator(Object rational) {
    if (rational instanceof Ratio ratio) {
      return ratio.denominator();
    }
    if (!Integers.isInteger(rational)) {
      throw Errors.wrongType(rational, "rational");
    }
    return BigInteger.ONE;
  }

  /** The rational number that has exactly the value of a real. */
  public static Object exact(Object real) {
    if (isRational(real)) {
      return real;
    }
    double value = check(real).doubleValue();
    if (!Double.isFinite(value)) {
      throw Floats.failure(Problem.Kind.FLOAT_INVALID, "has no exact result.", "rational", real);
    }
    if (value == 0) {
      return 0L;
    }
    int exponent = Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - 52;
    long significand = (long) Math.scalb(value, -exponent);
    int zeros = Long.numberOfTrailingZeros(significand);
    BigInteger odd = BigInteger.valueOf(significand >> zeros);
    exponent += zeros;
    return exponent >= 0
        ? Arithmetic.normalize(odd.shiftLeft(exponent))
        : new Ratio(odd, BigInteger.ONE.shiftLeft(-exponent));
  }

  /** The rational with the least denominator strictly between two, where 0 <= low < high. */
  public static Object simplestBetween(Object low, Object high) {
    Object whole = Rounding.FLOOR.quotient(low, 1L);
    Object next = Arithmetic.add(whole, 1L);
    if (Arithmetic.less(next, high)) {
      return next;
    }
    Object inverseHigh = Arithmetic.divide(1L, Arithmetic.subtract(high, whole));
    Object fraction = Arithmetic.subtract(low, whole);
    Object rest =
        isZero(fraction)
            ? Arithmetic.add(Rounding.FLOOR.quotient(inverseHigh, 1L), 1L)
            : simplestBetween(inverseHigh, Arithmetic.divide(1L, fraction));
    return Arithmetic.add(whole, Arithmetic.divide(1L, rest));
  }

  private static BigInteger wholeOf(Object rational) {
    if (!Integers.isInteger(rational)) {
      throw Errors.wrongType(rational, "rational");
    }
    return Integers.big(rational);
  }

  private static boolean fitsDouble(Number real) {
    return real instanceof Long integer
        ? -EXACT_IN_DOUBLE <= integer && integer <= EXACT_IN_DOUBLE
        : Floats.isFloat(real);
  }

  private static int compareDoubles(double x, double y) {
    if (x < y) {
      return -1;
    }
    if (x > y) {
      return 1;
    }
    return x == y ? 0 : UNORDERED;
  }
}
