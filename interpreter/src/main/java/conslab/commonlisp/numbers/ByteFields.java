package conslab.commonlisp.numbers;

import conslab.builtin.Arguments;
import conslab.builtin.Builtin;
import conslab.values.Cons;
import conslab.values.numbers.Arithmetic;
import conslab.values.numbers.Integers;
import conslab.values.numbers.Reals;

/**
 * Runs of bits within integers. As in SBCL, a byte specifier is the cons of a size and a position.
 */
final class ByteFields {
  private ByteFields() {}

  @Builtin(
      name = "byte",
      args = "size position",
      doc = "A specifier for SIZE bits, of which the lowest is bit POSITION.")
  static Cons byteSpecifier(Object size, Object position) {
    return new Cons(Integers.checkNatural(size), Integers.checkNatural(position));
  }

  @Builtin(name = "byte-size", args = "bytespec", doc = "The number of bits that BYTESPEC covers.")
  static Object size(Cons bytespec) {
    return Integers.checkNatural(bytespec.car);
  }

  @Builtin(
      name = "byte-position",
      args = "bytespec",
      doc = "The number of the lowest bit that BYTESPEC covers.")
  static Object position(Cons bytespec) {
    return Integers.checkNatural(bytespec.cdr);
  }

  @Builtin(
      name = "ldb",
      args = "bytespec integer",
      doc = "The bits of INTEGER that BYTESPEC covers, moved to the low end.")
  static Object ldb(Cons bytespec, Object integer) {
    Object shifted = Integers.shift(integer, Arithmetic.negate(position(bytespec)));
    boolean fits =
        Reals.sign(shifted) >= 0 && Integers.length(shifted) <= Arguments.index(bytespec.car);
    return fits ? shifted : Integers.and(shifted, ones(bytespec));
  }

  @Builtin(
      name = "ldb-test",
      args = "bytespec integer",
      doc = "True if any bit of INTEGER that BYTESPEC covers is set.")
  static boolean ldbTest(Cons bytespec, Object integer) {
    return !Reals.isZero(ldb(bytespec, integer));
  }

  @Builtin(
      name = "mask-field",
      args = "bytespec integer",
      doc = "The bits of INTEGER that BYTESPEC covers, left where they are.")
  static Object maskField(Cons bytespec, Object integer) {
    return Integers.shift(ldb(bytespec, integer), position(bytespec));
  }

  @Builtin(
      name = "dpb",
      args = "newbyte bytespec integer",
      doc = "INTEGER with the low bits of NEWBYTE in the place that BYTESPEC covers.")
  static Object dpb(Object newbyte, Cons bytespec, Object integer) {
    return depositField(Integers.shift(newbyte, position(bytespec)), bytespec, integer);
  }

  @Builtin(
      name = "deposit-field",
      args = "newbyte bytespec integer",
      doc = "INTEGER with the bits that BYTESPEC covers taken from NEWBYTE.")
  static Object depositField(Object newbyte, Cons bytespec, Object integer) {
    return Integers.xor(integer, maskField(bytespec, Integers.xor(integer, newbyte)));
  }

  private static Object ones(Cons bytespec) {
    return Integers.not(Integers.shift(-1L, size(bytespec)));
  }
}
