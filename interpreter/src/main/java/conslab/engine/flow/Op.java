package conslab.engine.flow;

/** What an instruction does. A and B are its operands; the datum is named where there is one. */
public enum Op {
  /** Target = A. */
  MOVE,
  /** Target = the closure's captured value number (datum). */
  CAPTURED,
  /** Target = the running closure. */
  SELF,
  /** Target = a new box holding A. */
  BOX,
  /** Target = the content of box A. */
  UNBOX,
  /** Stores B in box A. */
  SET_BOX,
  /** Target = the value of the symbol (datum). */
  GLOBAL,
  /** Sets the value of the symbol (datum) to A. */
  SET_GLOBAL,
  /** Target = the function of the symbol (datum). */
  FUNCTION,
  /** Target = a closure of the unit (datum) over the operands. */
  CLOSURE,
  /** Stores B as captured value number (datum) of closure A, which was made before B. */
  PATCH,
  /** Target = the result of calling the callee (datum) with the operands. */
  CALL,
  /** Target = value number (datum) of the result A. */
  NTH_VALUE,
  /** Target = a list of the values of the result A. */
  VALUE_LIST,
  JUMP,
  /** Jumps, always forwards, if A and B are the same object. */
  JUMP_IF_SAME,
  /** Returns the result A. */
  RETURN,
  /** Target = the value of the symbol (datum), or null; its value becomes A. */
  BIND,
  /** Puts A back as the value of the symbol (datum). */
  UNBIND,
  /** Target = a new exit point, which is a catch if there is a tag A. */
  OPEN,
  /** Closes the exit point A. */
  CLOSE,
  /** Unwinds to the exit point A with the result B. */
  EXIT,
  /** Unwinds to the innermost catch of the tag A with the result B. */
  THROW,
  /** Starts a handler: target = the pending unwinding. */
  TAKE,
  /** Target = the result of the unwinding A if it is an exit to the point B, and otherwise null. */
  RECEIVE,
  /** Carries on with the unwinding A. */
  RESUME,
  /** Tells the observer of the probe (datum), with the result A if there is one. */
  PROBE
}
