package conslab.commonlisp.numbers;

import conslab.builtin.Global;
import conslab.values.numbers.Integers;

/** The limits of fixnums and floats. Short floats are single floats, and long floats double. */
final class NumberConstants {
  private NumberConstants() {}

  @Global(
      name = "pi",
      constant = true,
      doc = "The ratio of the circumference of a circle to its diameter, as a double float.")
  static Object pi() {
    return Math.PI;
  }

  @Global(
      name = "most-positive-fixnum",
      constant = true,
      doc = "The greatest fixnum. Greater integers are exact too.")
  static Object mostPositiveFixnum() {
    return Integers.MOST_POSITIVE_FIXNUM;
  }

  @Global(
      name = "most-negative-fixnum",
      constant = true,
      doc = "The least fixnum. Lesser integers are exact too.")
  static Object mostNegativeFixnum() {
    return Integers.MOST_NEGATIVE_FIXNUM;
  }

  @Global(
      name = "most-positive-short-float",
      constant = true,
      doc = "The positive short float farthest from zero.")
  static Object mostPositiveShortFloat() {
    return Float.MAX_VALUE;
  }

  @Global(
      name = "least-positive-short-float",
      constant = true,
      doc = "The positive short float nearest to zero.")
  static Object leastPositiveShortFloat() {
    return Float.MIN_VALUE;
  }

  @Global(
      name = "least-positive-normalized-short-float",
      constant = true,
      doc = "The positive short float of full precision nearest to zero.")
  static Object leastPositiveNormalizedShortFloat() {
    return Float.MIN_NORMAL;
  }

  @Global(
      name = "most-negative-short-float",
      constant = true,
      doc = "The negative short float farthest from zero.")
  static Object mostNegativeShortFloat() {
    return -Float.MAX_VALUE;
  }

  @Global(
      name = "least-negative-short-float",
      constant = true,
      doc = "The negative short float nearest to zero.")
  static Object leastNegativeShortFloat() {
    return -Float.MIN_VALUE;
  }

  @Global(
      name = "least-negative-normalized-short-float",
      constant = true,
      doc = "The negative short float of full precision nearest to zero.")
  static Object leastNegativeNormalizedShortFloat() {
    return -Float.MIN_NORMAL;
  }

  @Global(
      name = "short-float-epsilon",
      constant = true,
      doc = "The least short float that changes 1 when added to it.")
  static Object shortFloatEpsilon() {
    return 0x1.000002p-24f;
  }

  @Global(
      name = "short-float-negative-epsilon",
      constant = true,
      doc = "The least short float that changes 1 when taken from it.")
  static Object shortFloatNegativeEpsilon() {
    return 0x1.000002p-25f;
  }

  @Global(
      name = "most-positive-single-float",
      constant = true,
      doc = "The positive single float farthest from zero.")
  static Object mostPositiveSingleFloat() {
    return Float.MAX_VALUE;
  }

  @Global(
      name = "least-positive-single-float",
      constant = true,
      doc = "The positive single float nearest to zero.")
  static Object leastPositiveSingleFloat() {
    return Float.MIN_VALUE;
  }

  @Global(
      name = "least-positive-normalized-single-float",
      constant = true,
      doc = "The positive single float of full precision nearest to zero.")
  static Object leastPositiveNormalizedSingleFloat() {
    return Float.MIN_NORMAL;
  }

  @Global(
      name = "most-negative-single-float",
      constant = true,
      doc = "The negative single float farthest from zero.")
  static Object mostNegativeSingleFloat() {
    return -Float.MAX_VALUE;
  }

  @Global(
      name = "least-negative-single-float",
      constant = true,
      doc = "The negative single float nearest to zero.")
  static Object leastNegativeSingleFloat() {
    return -Float.MIN_VALUE;
  }

  @Global(
      name = "least-negative-normalized-single-float",
      constant = true,
      doc = "The negative single float of full precision nearest to zero.")
  static Object leastNegativeNormalizedSingleFloat() {
    return -Float.MIN_NORMAL;
  }

  @Global(
      name = "single-float-epsilon",
      constant = true,
      doc = "The least single float that changes 1 when added to it.")
  static Object singleFloatEpsilon() {
    return 0x1.000002p-24f;
  }

  @Global(
      name = "single-float-negative-epsilon",
      constant = true,
      doc = "The least single float that changes 1 when taken from it.")
  static Object singleFloatNegativeEpsilon() {
    return 0x1.000002p-25f;
  }

  @Global(
      name = "most-positive-double-float",
      constant = true,
      doc = "The positive double float farthest from zero.")
  static Object mostPositiveDoubleFloat() {
    return Double.MAX_VALUE;
  }

  @Global(
      name = "least-positive-double-float",
      constant = true,
      doc = "The positive double float nearest to zero.")
  static Object leastPositiveDoubleFloat() {
    return Double.MIN_VALUE;
  }

  @Global(
      name = "least-positive-normalized-double-float",
      constant = true,
      doc = "The positive double float of full precision nearest to zero.")
  static Object leastPositiveNormalizedDoubleFloat() {
    return Double.MIN_NORMAL;
  }

  @Global(
      name = "most-negative-double-float",
      constant = true,
      doc = "The negative double float farthest from zero.")
  static Object mostNegativeDoubleFloat() {
    return -Double.MAX_VALUE;
  }

  @Global(
      name = "least-negative-double-float",
      constant = true,
      doc = "The negative double float nearest to zero.")
  static Object leastNegativeDoubleFloat() {
    return -Double.MIN_VALUE;
  }

  @Global(
      name = "least-negative-normalized-double-float",
      constant = true,
      doc = "The negative double float of full precision nearest to zero.")
  static Object leastNegativeNormalizedDoubleFloat() {
    return -Double.MIN_NORMAL;
  }

  @Global(
      name = "double-float-epsilon",
      constant = true,
      doc = "The least double float that changes 1 when added to it.")
  static Object doubleFloatEpsilon() {
    return 0x1.0000000000001p-53;
  }

  @Global(
      name = "double-float-negative-epsilon",
      constant = true,
      doc = "The least double float that changes 1 when taken from it.")
  static Object doubleFloatNegativeEpsilon() {
    return 0x1.0000000000001p-54;
  }

  @Global(
      name = "most-positive-long-float",
      constant = true,
      doc = "The positive long float farthest from zero.")
  static Object mostPositiveLongFloat() {
    return Double.MAX_VALUE;
  }

  @Global(
      name = "least-positive-long-float",
      constant = true,
      doc = "The positive long float nearest to zero.")
  static Object leastPositiveLongFloat() {
    return Double.MIN_VALUE;
  }

  @Global(
      name = "least-positive-normalized-long-float",
      constant = true,
      doc = "The positive long float of full precision nearest to zero.")
  static Object leastPositiveNormalizedLongFloat() {
    return Double.MIN_NORMAL;
  }

  @Global(
      name = "most-negative-long-float",
      constant = true,
      doc = "The negative long float farthest from zero.")
  static Object mostNegativeLongFloat() {
    return -Double.MAX_VALUE;
  }

  @Global(
      name = "least-negative-long-float",
      constant = true,
      doc = "The negative long float nearest to zero.")
  static Object leastNegativeLongFloat() {
    return -Double.MIN_VALUE;
  }

  @Global(
      name = "least-negative-normalized-long-float",
      constant = true,
      doc = "The negative long float of full precision nearest to zero.")
  static Object leastNegativeNormalizedLongFloat() {
    return -Double.MIN_NORMAL;
  }

  @Global(
      name = "long-float-epsilon",
      constant = true,
      doc = "The least long float that changes 1 when added to it.")
  static Object longFloatEpsilon() {
    return 0x1.0000000000001p-53;
  }

  @Global(
      name = "long-float-negative-epsilon",
      constant = true,
      doc = "The least long float that changes 1 when taken from it.")
  static Object longFloatNegativeEpsilon() {
    return 0x1.0000000000001p-54;
  }
}
