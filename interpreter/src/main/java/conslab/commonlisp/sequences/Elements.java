package conslab.commonlisp.sequences;

import conslab.builtin.Builtin;
import conslab.values.Cons;
import conslab.values.Errors;
import conslab.values.Interrupts;
import conslab.values.LispArray;
import conslab.values.ListBuilder;
import conslab.values.Lists;
import conslab.values.SimpleArray;
import org.jspecify.annotations.Nullable;

/** Reading, copying and overwriting the elements of sequences. */
final class Elements {
  private Elements() {}

  @Builtin(
      name = "length",
      args = "sequence",
      doc = "The number of elements in a list, vector or string.")
  static int length(Object sequence) {
    return sequence instanceof SimpleArray vector ? vector.length() : Sequences.length(sequence);
  }

  @Builtin(
      name = "elt",
      args = "sequence index",
      doc = "The element of SEQUENCE at INDEX, counting from 0.")
  static Object elt(Object sequence, Object index) {
    if (Lists.isList(sequence)) {
      return cellAt(sequence, index).car;
    }
    LispArray vector = Sequences.vector(sequence);
    return vector.get(activeIndex(vector, index));
  }

  @Builtin(
      name = "(setf elt)",
      args = "value sequence index",
      doc = "Sets the element of SEQUENCE at INDEX.")
  static Object setElt(Object value, Object sequence, Object index) {
    if (Lists.isList(sequence)) {
      cellAt(sequence, index).car = value;
    } else {
      LispArray vector = Sequences.vector(sequence);
      vector.set(activeIndex(vector, index), value);
    }
    return value;
  }

  @Builtin(name = "copy-seq", args = "sequence", doc = "A new sequence with the same elements.")
  static Object copySeq(Object sequence) {
    return subseq(sequence, 0, null);
  }

  @Builtin(
      name = "subseq",
      args = "sequence start &optional end",
      doc = "A copy of the part of SEQUENCE from START up to END.")
  static Object subseq(Object sequence, int start, @Nullable Object end) {
    int limit = Sequences.end(sequence, start, end);
    if (sequence instanceof LispArray vector) {
      return Vectors.slice(vector, start, limit);
    }
    ListBuilder copy = new ListBuilder();
    Object rest = Sequences.tail(sequence, start);
    for (int i = start; i < limit && rest instanceof Cons cell; i++, rest = cell.cdr) {
      copy.add(cell.car);
    }
    return copy.build();
  }

  @Builtin(
      name = "(setf subseq)",
      args = "value sequence start &optional end",
      doc = "Overwrites part of SEQUENCE with the elements of VALUE.")
  static Object setSubseq(Object value, Object sequence, int start, @Nullable Object end) {
    replace(sequence, value, start, end, 0, null);
    return value;
  }

  @Builtin(
      name = "fill",
      args = "sequence item &key (start 0) end",
      doc = "Makes every element of SEQUENCE be ITEM.")
  static Object fill(Object sequence, Object item, int start, @Nullable Object end) {
    if (sequence instanceof LispArray vector) {
      Vectors.fill(vector, start, Sequences.end(vector, start, end), item);
      return vector;
    }
    for (Cursor cursor = Cursor.over(sequence, start, end, false); cursor.advance(); ) {
      cursor.set(item);
    }
    return sequence;
  }

  @Builtin(
      name = "replace",
      args = "sequence-1 sequence-2 &key (start1 0) end1 (start2 0) end2",
      doc = "Overwrites SEQUENCE-1 with elements of SEQUENCE-2, as many as both have.")
  static Object replace(
      Object target,
      Object source,
      int start1,
      @Nullable Object end1,
      int start2,
      @Nullable Object end2) {
    if (target instanceof LispArray to && source instanceof LispArray from) {
      int room = Sequences.end(to, start1, end1) - start1;
      int count = Math.min(room, Sequences.end(from, start2, end2) - start2);
      Vectors.copy(from, start2, to, start1, count);
      return target;
    }
    Cursor to = Cursor.over(target, start1, end1, false);
    Cursor from =
        source == target
            ? Cursor.over(subseq(source, start2, end2))
            : Cursor.over(source, start2, end2, false);
    while (to.advance() && from.advance()) {
      to.set(from.get());
    }
    return target;
  }

  private static int activeIndex(LispArray vector, Object index) {
    if (index instanceof Long i && i >= 0 && i < vector.length()) {
      return i.intValue();
    }
    throw Errors.badIndex(index, vector, vector.length());
  }

  private static Cons cellAt(Object list, Object index) {
    if (index instanceof Long wanted && wanted >= 0) {
      long i = 0;
      for (Object rest = list; rest instanceof Cons cell; rest = cell.cdr) {
        if (i++ == wanted) {
          return cell;
        }
        Interrupts.poll(); // the list may be circular
      }
    }
    throw Errors.badIndex(index, list, Sequences.length(list));
  }
}
