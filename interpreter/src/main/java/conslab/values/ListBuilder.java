package conslab.values;

import static conslab.values.Symbols.NIL;

import conslab.source.Origins;

/** Builds a list from front to back. */
public final class ListBuilder {
  private final Cons anchor = new Cons(NIL, NIL);
  private Cons last = anchor;

  public void add(Object item) {
    Cons cell = new Cons(item, NIL);
    last.cdr = cell;
    last = cell;
  }

  /** Adds the elements of a proper list. */
  public void addAll(Object list) {
    Object rest = list;
    for (; rest instanceof Cons cell; rest = cell.cdr) {
      add(cell.car);
      Interrupts.poll(); // the list may be circular
    }
    Lists.end(rest);
  }

  /** Like {@link #addAll}, for forms: each new cons knows where its element was written. */
  public void addKeepingPositions(Object forms) {
    Object rest = forms;
    for (; rest instanceof Cons cell; rest = cell.cdr) {
      add(cell.car);
      last.origin = Math.max(cell.origin, Origins.UNKNOWN);
      Interrupts.poll(); // the list may be circular
    }
    Lists.end(rest);
  }

  public boolean isEmpty() {
    return last == anchor;
  }

  public Object build() {
    return anchor.cdr;
  }

  /** The list so far, ending in the given tail, which is shared. */
  public Object build(Object tail) {
    last.cdr = tail;
    return anchor.cdr;
  }
}
