package conslab.values.numbers;

import conslab.values.Errors;
import conslab.values.Problem;
import java.math.BigInteger;

/**
 * The four operations and comparison, on any numbers. Each method handles the commonest types
 * itself, in few enough bytes to be inlined, and leaves the rest to a general one.
 */
public final class Arithmetic {
  // The kinds of number. An operation works in the greater of its operands' kinds.
  private static final int INTEGER = 0;
  private static final int RATIO = 1;
  private static final int SINGLE = 2;
  private static final int DOUBLE = 3;
  private static final int COMPLEX = 4;

  private Arithmetic() {}

  public static Number number(Object object) {
    if (object instanceof Number number) {
      return number;
    }
    throw Errors.wrongType(object, "number");
  }

  /** The Lisp integer with this value. */
  public static Object normalize(BigInteger integer) {
    return integer.bitLength() < Long.SIZE ? Long.valueOf(integer.longValue()) : integer;
  }

  /** The quotient in lowest terms, which may be an integer. */
  public static Object ratio(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() == 0) {
      throw divisionByZero("/", normalize(numerator), 0L);
    }
    BigInteger common = Bignums.gcd(numerator, denominator);
    if (denominator.signum() < 0) {
      common = common.negate();
    }
    return Rationals.reduced(
        Bignums.divide(numerator, common)[0], Bignums.divide(denominator, common)[0]);
  }

  /** The number with these real parts: a real, if they are exact and the second is zero. */
  public static Object complex(Object real, Object imaginary) {
    Number x = Reals.check(real);
    Number y = Reals.check(imaginary);
    return switch (kindOf(x, y)) {
      case DOUBLE -> new Complex(toDouble(x), toDouble(y));
      case SINGLE -> new Complex(toSingle(x), toSingle(y));
      default -> Reals.isZero(y) ? x : new Complex(x, y);
    };
  }

  public static Object add(Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y) {
      long sum = x + y;
      if (((x ^ sum) & (y ^ sum)) >= 0) {
        return sum;
      }
    } else if (a instanceof Double x && b instanceof Double y) {
      return Floats.checked(x + y, "+", x, y);
    }
    return addAny(a, b);
  }

  public static Object subtract(Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y) {
      long difference = x - y;
      if (((x ^ y) & (x ^ difference)) >= 0) {
        return difference;
      }
    } else if (a instanceof Double x && b instanceof Double y) {
      return Floats.checked(x - y, "-", x, y);
    }
    return subtractAny(a, b);
  }

  public static Object multiply(Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y) {
      long product = x * y;
      if (Math.multiplyHigh(x, y) == product >> 63) {
        return product;
      }
    } else if (a instanceof Double x && b instanceof Double y) {
      return Floats.checked(x * y, "*", x, y);
    }
    return multiplyAny(a, b);
  }

  public static Object divide(Object a, Object b) {
    if (a instanceof Double x && b instanceof Double y) {
      return Floats.checked(x / y, "/", x, y);
    }
    if (a instanceof Long x && b instanceof Long y && y > 0 && x % y == 0) {
      return x / y;
    }
    return divideAny(a, b);
  }

  public static Object negate(Object number) {
    if (number instanceof Long x && x != Long.MIN_VALUE) {
      return -x;
    }
    return switch (kindOf(number)) {
      case INTEGER -> normalize(Integers.big(number).negate());
      case RATIO -> new Ratio(Reals.numerator(number).negate(), Reals.denominator(number));
      case SINGLE -> Float.valueOf(-(Float) number);
      case DOUBLE -> Double.valueOf(-(Double) number);
      default -> complex(negate(Complex.realPart(number)), negate(Complex.imaginaryPart(number)));
    };
  }

  public static boolean less(Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y) {
      return x < y;
    }
    if (a instanceof Double x && b instanceof Double y) {
      return x < y;
    }
    return Reals.compare(a, b) < 0;
  }

  public static boolean lessOrEqual(Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y) {
      return x <= y;
    }
    if (a instanceof Double x && b instanceof Double y) {
      return x <= y;
    }
    return Reals.compare(a, b) <= 0;
  }

  /** True if two numbers have the same value, whatever their types. */
  public static boolean equal(Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y) {
      return x.longValue() == y.longValue();
    }
    return equalAny(a, b);
  }

  /** The operation is named as {@link Symbols#named} reads it. */
  public static RuntimeException divisionByZero(String operation, Object... operands) {
    return Floats.failure(Problem.Kind.DIVISION_BY_ZERO, "divides by zero.", operation, operands);
  }

  private static boolean equalAny(Object a, Object b) {
    if (kindOf(a, b) != COMPLEX) {
      return Reals.compare(a, b) == 0;
    }
    return equal(Complex.realPart(a), Complex.realPart(b))
        && equal(Complex.imaginaryPart(a), Complex.imaginaryPart(b));
  }

  private static Object addAny(Object a, Object b) {
    return switch (kindOf(a, b)) {
      case INTEGER -> normalize(Integers.big(a).add(Integers.big(b)));
      case RATIO -> Rationals.add(a, b);
      case SINGLE -> single(toSingle(a) + toSingle(b), "+", a, b);
      case DOUBLE -> wide(toDouble(a) + toDouble(b), "+", a, b);
      default -> Complex.add((Number) a, (Number) b);
    };
  }

  private static Object subtractAny(Object a, Object b) {
    return switch (kindOf(a, b)) {
      case INTEGER -> normalize(Integers.big(a).subtract(Integers.big(b)));
      case RATIO -> Rationals.add(a, negate(b));
      case SINGLE -> single(toSingle(a) - toSingle(b), "-", a, b);
      case DOUBLE -> wide(toDouble(a) - toDouble(b), "-", a, b);
      default -> Complex.subtract((Number) a, (Number) b);
    };
  }

  private static Object multiplyAny(Object a, Object b) {
    return switch (kindOf(a, b)) {
      case INTEGER -> normalize(Bignums.multiply(Integers.big(a), Integers.big(b)));
      case RATIO -> Rationals.multiply(a, b);
      case SINGLE -> single(toSingle(a) * toSingle(b), "*", a, b);
      case DOUBLE -> wide(toDouble(a) * toDouble(b), "*", a, b);
      default -> Complex.multiply((Number) a, (Number) b);
    };
  }

  private static Object divideAny(Object a, Object b) {
    return switch (kindOf(a, b)) {
      case INTEGER, RATIO -> Rationals.divide(a, b);
      case SINGLE -> single(toSingle(a) / toSingle(b), "/", a, b);
      case DOUBLE -> wide(toDouble(a) / toDouble(b), "/", a, b);
      default -> Complex.divide((Number) a, (Number) b);
    };
  }

  private static Object single(float result, String operation, Object a, Object b) {
    if (Float.isFinite(result)) {
      return result;
    }
    return Floats.result(result, FloatFormat.SINGLE, operation, a, b);
  }

  private static Object wide(double result, String operation, Object a, Object b) {
    if (Double.isFinite(result)) {
      return result;
    }
    return Floats.result(result, FloatFormat.DOUBLE, operation, a, b);
  }

  private static float toSingle(Object real) {
    if (real instanceof Float value) {
      return value;
    }
    return real instanceof Long small ? (float) small : (float) FloatFormat.SINGLE.valueOf(real);
  }

  private static double toDouble(Object real) {
    if (real instanceof Double value) {
      return value;
    }
    return real instanceof Long small ? (double) small : FloatFormat.DOUBLE.valueOf(real);
  }

  private static int kindOf(Object a, Object b) {
    return Math.max(kindOf(a), kindOf(b));
  }

  private static int kindOf(Object number) {
    if (number instanceof Long || number instanceof BigInteger) {
      return INTEGER;
    } else if (number instanceof Double) {
      return DOUBLE;
    } else if (number instanceof Float) {
      return SINGLE;
    } else if (number instanceof Ratio) {
      return RATIO;
    } else if (number instanceof Complex) {
      return COMPLEX;
    }
    throw Errors.wrongType(number, "number");
  }
}
