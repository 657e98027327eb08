package conslab.commonlisp.sequences;

import static conslab.values.Symbols.NIL;

import conslab.values.Cons;
import conslab.values.Interrupts;
import conslab.values.LispArray;
import conslab.values.Lists;
import org.jspecify.annotations.Nullable;

/**
 * A walk over part of a list or vector, in either direction. It starts before the first element. A
 * list is not measured unless the bounds or the direction call for it.
 */
public final class Cursor {
  private static final int UNBOUNDED = Integer.MAX_VALUE;

  private final @Nullable LispArray vector;

  /** For a walk backwards along a list: the conses that are still to come. */
  private final Cons @Nullable [] cells;

  private final int step;
  private int remaining;
  private int index;
  private Cons cell;

  private Cursor(Object sequence, int start, int end, boolean backwards) {
    vector = Lists.isList(sequence) ? null : Sequences.vector(sequence);
    step = backwards ? -1 : 1;
    remaining = end - start;
    index = backwards ? end : start - 1;
    cell = new Cons(NIL, vector == null ? Sequences.tail(sequence, start) : NIL);
    cells = backwards && vector == null ? cellsOf(cell.cdr, remaining) : null;
  }

  static Cursor over(Object sequence) {
    return over(sequence, 0, null, false);
  }

  static Cursor over(Object sequence, int start, @Nullable Object end, boolean backwards) {
    if (sequence instanceof Cons && !backwards && (end == null || end == NIL)) {
      if (start > 0 && !hasAtLeast(sequence, start)) {
        throw Sequences.badBounds(sequence, Sequences.length(sequence), start, end);
      }
      return new Cursor(sequence, start, UNBOUNDED, false);
    }
    return new Cursor(sequence, start, Sequences.end(sequence, start, end), backwards);
  }

  /** The first conses of a list that has at least so many. */
  public static Cons[] cellsOf(Object list, int count) {
    Cons[] cells = new Cons[count];
    Object rest = list;
    for (int i = 0; i < count; i++) {
      cells[i] = (Cons) rest;
      rest = cells[i].cdr;
    }
    return cells;
  }

  /** Moves to the next element, or returns false if there is none. */
  boolean advance() {
    if (remaining == 0) {
      return false;
    }
    remaining--;
    index += step;
    Interrupts.poll();
    if (cells != null) {
      cell = cells[remaining];
    } else if (vector == null) {
      if (!(cell.cdr instanceof Cons next)) {
        Lists.end(cell.cdr);
        return false;
      }
      cell = next;
    }
    return true;
  }

  /** The position of the current element in the whole sequence. */
  int index() {
    return index;
  }

  Object get() {
    return vector == null ? cell.car : vector.get(index);
  }

  void set(Object element) {
    if (vector == null) {
      cell.car = element;
    } else {
      vector.set(index, element);
    }
  }

  private static boolean hasAtLeast(Object list, int count) {
    int seen = 0;
    for (Object rest = list; seen < count && rest instanceof Cons cell; rest = cell.cdr) {
      seen++;
      Interrupts.poll(); // the list may be circular
    }
    return seen == count;
  }
}
