package conslab.commonlisp.sequences;

import conslab.values.LispFunction;

/** A walk over several sequences at once, which ends with the shortest. */
final class Lockstep {
  private final Cursor[] cursors;

  Lockstep(Object[] sequences) {
    cursors = new Cursor[sequences.length];
    for (int i = 0; i < cursors.length; i++) {
      cursors[i] = Cursor.over(sequences[i]);
    }
  }

  Lockstep(Object first, Object[] more) {
    cursors = new Cursor[more.length + 1];
    for (int i = 0; i < cursors.length; i++) {
      cursors[i] = Cursor.over(i == 0 ? first : more[i - 1]);
    }
  }

  boolean advance() {
    for (Cursor cursor : cursors) {
      if (!cursor.advance()) {
        return false;
      }
    }
    return true;
  }

  /** Calls a function on the current elements. */
  Object call(LispFunction function) {
    if (cursors.length == 1) {
      return function.call(cursors[0].get());
    }
    if (cursors.length == 2) {
      return function.call(cursors[0].get(), cursors[1].get());
    }
    Object[] elements = new Object[cursors.length];
    for (int i = 0; i < elements.length; i++) {
      elements[i] = cursors[i].get();
    }
    return function.apply(elements);
  }
}
