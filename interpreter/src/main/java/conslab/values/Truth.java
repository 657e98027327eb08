package conslab.values;

import static conslab.values.Symbols.NIL;
import static conslab.values.Symbols.T;

/** How a dialect says yes, no, and "this returns nothing of interest". */
public record Truth(Object yes, Object no, Object unspecified) {
  public static final Truth LISP = new Truth(T, NIL, NIL);

  public Object of(boolean condition) {
    return condition ? yes : no;
  }
}
