package conslab.builtin;

import conslab.values.Key;
import conslab.values.LispFunction;

/** What a declaration defines. Those from MACRO on are functions of a form and an environment. */
public enum Role {
  FUNCTION,
  VARIABLE,
  CONSTANT,
  MACRO,
  /** Returns a node of the IR. */
  SPECIAL_OPERATOR,
  /** Returns a faster form, or the same form to decline. A call that does not match is left. */
  COMPILER_MACRO,
  /** Returns the five values of a setf expansion. */
  PLACE,
  /** Returns a type specifier. */
  TYPE,
  /** An {@link Operator} of every dialect, which runs with its operands not yet evaluated. */
  DELAYING,
  /** Like {@link #DELAYING}, but its operands are never evaluated, nor even expanded. */
  QUOTING;

  // The key is an identity with no state of its own.
  @SuppressWarnings("ImmutableEnumChecker")
  private final Key<LispFunction> key = new Key<>(LispFunction.class);

  /** Where a symbol keeps its expander of this role. */
  public Key<LispFunction> key() {
    return key;
  }
}
