package conslab.engine.flow;

/** The few points on which the dialects' evaluation rules differ. */
public enum Semantics {
  /** A symbol may be called in place of its function; frames are never copied. */
  LISP,

  /**
   * Continuations may copy a frame, so assigned variables live in boxes. Programs must not use the
   * nodes that undo something on exit: LetSpecial, Catch, Protect, or a Block left from a closure.
   */
  SCHEME
}
