package conslab.commonlisp.numbers;

import conslab.builtin.Builtin;
import conslab.builtin.Global;
import conslab.values.Errors;
import conslab.values.numbers.BitOperation;
import java.util.Arrays;

/** BOOLE, and the constants that name its operations. */
final class Boole {
  private Boole() {}

  @Builtin(
      name = "boole",
      args = "op integer-1 integer-2",
      doc = "The bitwise operation that a constant such as BOOLE-AND names.")
  static Object boole(Object op, Object a, Object b) {
    BitOperation[] operations = BitOperation.values();
    if (!(op instanceof Long number && number >= 0 && number < operations.length)) {
      throw Errors.wrongType(op, "(integer 0 15)");
    }
    return operations[number.intValue()].apply(a, b);
  }

  @Global(name = "boole-clr", constant = true, doc = "Makes BOOLE return all zeros.")
  static Object booleClr() {
    return numberOf(BitOperation.CLEAR);
  }

  @Global(name = "boole-set", constant = true, doc = "Makes BOOLE return all ones.")
  static Object booleSet() {
    return numberOf(BitOperation.SET);
  }

  @Global(name = "boole-1", constant = true, doc = "Makes BOOLE return the first integer.")
  static Object boole1() {
    return numberOf(BitOperation.FIRST);
  }

  @Global(name = "boole-2", constant = true, doc = "Makes BOOLE return the second integer.")
  static Object boole2() {
    return numberOf(BitOperation.SECOND);
  }

  @Global(
      name = "boole-c1",
      constant = true,
      doc = "Makes BOOLE return the complement of the first integer.")
  static Object booleC1() {
    return numberOf(BitOperation.NOT_FIRST);
  }

  @Global(
      name = "boole-c2",
      constant = true,
      doc = "Makes BOOLE return the complement of the second integer.")
  static Object booleC2() {
    return numberOf(BitOperation.NOT_SECOND);
  }

  @Global(name = "boole-and", constant = true, doc = "Makes BOOLE return the same as LOGAND.")
  static Object booleAnd() {
    return numberOf(BitOperation.AND);
  }

  @Global(name = "boole-ior", constant = true, doc = "Makes BOOLE return the same as LOGIOR.")
  static Object booleIor() {
    return numberOf(BitOperation.IOR);
  }

  @Global(name = "boole-xor", constant = true, doc = "Makes BOOLE return the same as LOGXOR.")
  static Object booleXor() {
    return numberOf(BitOperation.XOR);
  }

  @Global(name = "boole-eqv", constant = true, doc = "Makes BOOLE return the same as LOGEQV.")
  static Object booleEqv() {
    return numberOf(BitOperation.EQV);
  }

  @Global(name = "boole-nand", constant = true, doc = "Makes BOOLE return the same as LOGNAND.")
  static Object booleNand() {
    return numberOf(BitOperation.NAND);
  }

  @Global(name = "boole-nor", constant = true, doc = "Makes BOOLE return the same as LOGNOR.")
  static Object booleNor() {
    return numberOf(BitOperation.NOR);
  }

  @Global(name = "boole-andc1", constant = true, doc = "Makes BOOLE return the same as LOGANDC1.")
  static Object booleAndc1() {
    return numberOf(BitOperation.ANDC1);
  }

  @Global(name = "boole-andc2", constant = true, doc = "Makes BOOLE return the same as LOGANDC2.")
  static Object booleAndc2() {
    return numberOf(BitOperation.ANDC2);
  }

  @Global(name = "boole-orc1", constant = true, doc = "Makes BOOLE return the same as LOGORC1.")
  static Object booleOrc1() {
    return numberOf(BitOperation.ORC1);
  }

  @Global(name = "boole-orc2", constant = true, doc = "Makes BOOLE return the same as LOGORC2.")
  static Object booleOrc2() {
    return numberOf(BitOperation.ORC2);
  }

  private static long numberOf(BitOperation operation) {
    return Arrays.asList(BitOperation.values()).indexOf(operation);
  }
}
