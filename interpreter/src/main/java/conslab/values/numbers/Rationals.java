package conslab.values.numbers;

import java.math.BigInteger;

/**
 * Exact arithmetic on fractions. Small ones are worked in longs. Large ones cancel early, as in
 * Knuth's 4.5.1, so that common divisors are sought among the shortest numbers possible.
 */
final class Rationals {
  /** The sum of two products of integers of this many bits fits a long. */
  private static final int SMALL_BITS = 30;

  private Rationals() {}

  static Object add(Object a, Object b) {
    if (isSmall(a) && isSmall(b)) {
      return fraction(top(a) * bottom(b) + top(b) * bottom(a), bottom(a) * bottom(b));
    }
    BigInteger left = Reals.denominator(a);
    BigInteger right = Reals.denominator(b);
    BigInteger common = Bignums.gcd(left, right);
    BigInteger leftOnly = cancel(left, common);
    BigInteger sum =
        Reals.numerator(a)
            .multiply(cancel(right, common))
            .add(Reals.numerator(b).multiply(leftOnly));
    BigInteger more = Bignums.gcd(sum, common);
    return reduced(cancel(sum, more), leftOnly.multiply(cancel(right, more)));
  }

  static Object multiply(Object a, Object b) {
    if (isSmall(a) && isSmall(b)) {
      return fraction(top(a) * top(b), bottom(a) * bottom(b));
    }
    return multiply(a, Reals.numerator(b), Reals.denominator(b));
  }

  static Object divide(Object a, Object b) {
    int sign = Reals.sign(b);
    if (sign == 0) {
      throw Arithmetic.divisionByZero("/", a, b);
    }
    if (isSmall(a) && isSmall(b)) {
      return fraction(sign * top(a) * bottom(b), bottom(a) * Math.abs(top(b)));
    }
    BigInteger inverse = sign < 0 ? Reals.denominator(b).negate() : Reals.denominator(b);
    return multiply(a, inverse, Reals.numerator(b).abs());
  }

  /** The rational whose parts are known to have no common divisor. */
  static Object reduced(BigInteger numerator, BigInteger denominator) {
    return denominator.equals(BigInteger.ONE)
        ? Arithmetic.normalize(numerator)
        : new Ratio(numerator, denominator);
  }

  private static Object multiply(Object a, BigInteger numerator, BigInteger denominator) {
    BigInteger first = Bignums.gcd(Reals.numerator(a), denominator);
    BigInteger second = Bignums.gcd(numerator, Reals.denominator(a));
    return reduced(
        Bignums.multiply(cancel(Reals.numerator(a), first), cancel(numerator, second)),
        Bignums.multiply(cancel(Reals.denominator(a), second), cancel(denominator, first)));
  }

  private static BigInteger cancel(BigInteger integer, BigInteger divisor) {
    return divisor.equals(BigInteger.ONE) ? integer : Bignums.divide(integer, divisor)[0];
  }

  private static Object fraction(long numerator, long denominator) {
    long common = Integers.gcd(Math.abs(numerator), denominator);
    if (common == denominator) {
      return numerator / common;
    }
    return new Ratio(
        BigInteger.valueOf(numerator / common), BigInteger.valueOf(denominator / common));
  }

  private static boolean isSmall(Object rational) {
    return rational instanceof Ratio ratio
        ? ratio.numerator().bitLength() <= SMALL_BITS
            && ratio.denominator().bitLength() <= SMALL_BITS
        : Integers.length(rational) <= SMALL_BITS;
  }

  private static long top(Object small) {
    return small instanceof Ratio ratio ? ratio.numerator().longValue() : (Long) small;
  }

  private static long bottom(Object small) {
    return small instanceof Ratio ratio ? ratio.denominator().longValue() : 1;
  }
}
