package conslab.values;

import conslab.source.Origins;
import conslab.source.Span;
import org.jspecify.annotations.Nullable;

/** A pair. Lists of every dialect are chains of these that end in NIL. */
@LispType("cons")
public final class Cons {
  public Object car;
  public Object cdr;

  /** See {@link Origins}. The field costs nothing: it fills the object's alignment padding. */
  public int origin;

  public Cons(Object car, Object cdr) {
    this.car = car;
    this.cdr = cdr;
  }

  /** Where the list that this cons begins was written. */
  public @Nullable Span span() {
    return Origins.ofList(origin);
  }

  /** Where the car was written; this is how atoms are located. */
  public @Nullable Span carSpan() {
    return Origins.ofElement(origin);
  }
}
