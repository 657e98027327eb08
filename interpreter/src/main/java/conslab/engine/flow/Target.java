package conslab.engine.flow;

import org.jspecify.annotations.Nullable;

/**
 * What is to become of an expression's result. The code for the expression falls through, unless it
 * returns or, as a test, is false.
 */
record Target(Use use, int slot, @Nullable Object falsity, Emitter.@Nullable Mark ifFalse) {
  enum Use {
    EFFECT,
    FIRST,
    ALL,
    TEST,
    TAIL
  }

  static final Target EFFECT = new Target(Use.EFFECT, Instruction.NONE, null, null);
  static final Target TAIL = new Target(Use.TAIL, Instruction.NONE, null, null);

  static Target first(int slot) {
    return new Target(Use.FIRST, slot, null, null);
  }

  static Target all(int slot) {
    return new Target(Use.ALL, slot, null, null);
  }

  static Target test(Object falsity, Emitter.Mark ifFalse) {
    return new Target(Use.TEST, Instruction.NONE, falsity, ifFalse);
  }

  /** A target that keeps in a slot as much of the result as this one needs. */
  Target heldIn(int temporary) {
    return use == Use.ALL || use == Use.TAIL ? all(temporary) : first(temporary);
  }
}
