package conslab.engine.bytecode;

import conslab.values.Values;

/** The operations on integers that compiled code calls; each throws rather than overflow. */
final class IntegerOperations {
  private IntegerOperations() {}

  static long truncate(long dividend, long divisor) {
    if (areSmall(dividend, divisor)) {
      return (int) dividend / (int) divisor;
    }
    Guesses.require(dividend != Long.MIN_VALUE);
    return dividend / divisor;
  }

  static long floor(long dividend, long divisor) {
    if (areSmall(dividend, divisor)) {
      return (int) dividend / (int) divisor;
    }
    Guesses.require(dividend != Long.MIN_VALUE);
    return Math.floorDiv(dividend, divisor);
  }

  static long remainder(long dividend, long divisor) {
    return areSmall(dividend, divisor) ? (int) dividend % (int) divisor : dividend % divisor;
  }

  static long modulo(long dividend, long divisor) {
    return areSmall(dividend, divisor)
        ? (int) dividend % (int) divisor
        : Math.floorMod(dividend, divisor);
  }

  /** The quotient, where that is an integer. */
  static long divideExactly(long dividend, long divisor) {
    long quotient = truncate(dividend, divisor);
    Guesses.require(quotient * divisor == dividend);
    return quotient;
  }

  static Object floorValues(long dividend, long divisor) {
    long quotient = floor(dividend, divisor);
    return Values.of(quotient, dividend - quotient * divisor);
  }

  static Object truncateValues(long dividend, long divisor) {
    long quotient = truncate(dividend, divisor);
    return Values.of(quotient, dividend - quotient * divisor);
  }

  // Many processors divide ints several times faster than longs.
  private static boolean areSmall(long dividend, long divisor) {
    return (dividend | divisor) >>> (Integer.SIZE - 1) == 0;
  }

  static long bitCount(long value) {
    return Long.bitCount(value < 0 ? ~value : value);
  }

  static long bitLength(long value) {
    return (long) Long.SIZE - Long.numberOfLeadingZeros(value < 0 ? ~value : value);
  }

  static long shift(long value, long count) {
    if (count <= 0) {
      return value >> (count < 1 - Long.SIZE ? Long.SIZE - 1 : -count);
    }
    Guesses.require(count < Long.SIZE && (value << count) >> count == value);
    return value << count;
  }
}
