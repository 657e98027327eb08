package conslab.commonlisp.sequences;

import static conslab.values.Symbols.NIL;

import conslab.builtin.Arguments;
import conslab.values.Cons;
import conslab.values.Errors;
import conslab.values.Interrupts;
import conslab.values.LispArray;
import conslab.values.Lists;
import conslab.values.SimpleVector;
import conslab.values.Template;
import conslab.values.numbers.Integers;
import conslab.values.numbers.Reals;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Checking, measuring and converting sequences, for the rest of the library. */
public final class Sequences {
  /** A walk that has gone this far looks whether its list is circular. */
  private static final int SUSPICIOUS_LENGTH = 1 << 22;

  private Sequences() {}

  /** The vector that a sequence is, given that it is no list. */
  public static LispArray vector(Object sequence) {
    if (sequence instanceof LispArray array && array.isVector()) {
      return array;
    }
    throw Errors.wrongType(sequence, "sequence");
  }

  /** The length of a vector or proper list; a circular list is an error too. */
  public static int length(Object sequence) {
    if (!Lists.isList(sequence)) {
      return vector(sequence).length();
    }
    int length = 0;
    Object rest = sequence;
    for (; rest instanceof Cons cell; rest = cell.cdr) {
      if (++length == SUSPICIOUS_LENGTH && Lists.isCircular(cell)) {
        throw Errors.wrongType(
            sequence, "(and list (satisfies list-length))", "The list is circular: it has no end.");
      }
    }
    Lists.end(rest);
    return length;
  }

  /** The elements, in a new array. */
  public static Object[] toArray(Object sequence) {
    return toArray(sequence, 0, length(sequence));
  }

  /** The elements between bounds that have been checked, in a new array. */
  public static Object[] toArray(Object sequence, int start, int end) {
    if (sequence instanceof SimpleVector vector) {
      return Arrays.copyOfRange(vector.items, start, end);
    }
    Object[] items = new Object[end - start];
    if (sequence instanceof LispArray vector) {
      for (int i = 0; i < items.length; i++) {
        items[i] = vector.get(start + i);
      }
      return items;
    }
    Object rest = tail(sequence, start);
    for (int i = 0; i < items.length; i++, rest = Lists.cdr(rest)) {
      items[i] = Lists.car(rest);
    }
    return items;
  }

  /** Checks bounding indices, of which the second may be null or NIL, and returns the end. */
  public static int checkBounds(Object sequence, int length, int start, @Nullable Object end) {
    int limit = end == null || end == NIL ? length : endIndex(end);
    if (start > limit || limit > length) {
      throw badBounds(sequence, length, start, end);
    }
    return limit;
  }

  /** Like {@link #checkBounds}, but walks a list no further than the end. */
  public static int end(Object sequence, int start, @Nullable Object end) {
    if (!(sequence instanceof Cons) || end == null || end == NIL) {
      return checkBounds(sequence, length(sequence), start, end);
    }
    int limit = endIndex(end);
    int reached = 0;
    for (Object rest = sequence; reached < limit && rest instanceof Cons cell; rest = cell.cdr) {
      reached++;
      Interrupts.poll(); // the list may be circular
    }
    if (start > limit || reached < limit) {
      throw badBounds(sequence, length(sequence), start, end);
    }
    return limit;
  }

  static int endIndex(Object end) {
    if (!Integers.isInteger(end) || Reals.sign(end) < 0) {
      throw Errors.wrongType(end, "(or null (integer 0))");
    }
    return Arguments.index(end);
  }

  static RuntimeException badBounds(Object sequence, int length, int start, @Nullable Object end) {
    Object given = end == null ? NIL : end;
    boolean endIsBad = given != NIL && endIndex(given) > length;
    return Errors.wrongType(
        endIsBad ? given : (Object) (long) start,
        Template.of("(integer 0 ,0)", endIsBad || given == NIL ? (Object) length : given),
        "The start ~S and end ~S do not fit ~S, whose length is ~S.",
        start,
        given,
        sequence,
        length);
  }

  /** What follows the first elements of a list. */
  static Object tail(Object list, int count) {
    Object rest = list;
    for (int i = 0; i < count; i++) {
      rest = Lists.cdr(rest);
    }
    return rest;
  }
}
