package conslab.host;

/** The user's end of the debugger. Its methods are called on the thread that runs Lisp. */
public interface DebugClient {
  /** Why the program has paused. */
  enum Reason {
    BREAKPOINT,
    STEP,
    PAUSE,
    ERROR
  }

  /** How a paused program goes on. */
  enum Step {
    CONTINUE,
    NEXT,
    IN,
    OUT
  }

  /** A position in a text; both numbers count from 1. */
  record Position(int line, int column) {}

  /**
   * A call in progress, and the form that it has reached.
   *
   * @param sourceName what error reports call the text, such as "cell 3"
   */
  record Frame(int id, String call, String sourceName, String path, Position start, Position end) {}

  /**
   * A variable, a part of a value, or a group of variables.
   *
   * @param parts the number by which to ask for its parts, or 0 if it has none
   */
  record Item(String name, String value, int parts) {}

  /** The path by which breakpoints and frames refer to the text of a cell or file. */
  String pathOf(String name, String text);

  /** The detail is the message of the error or the break, if there is one. */
  void paused(Reason reason, String detail);

  void resumed();
}
