package conslab.commonlisp.sequences;

import static conslab.values.Symbols.NIL;

import conslab.builtin.Builtin;
import conslab.builtin.Shortcut;
import conslab.values.Identity;
import conslab.values.LispChar;
import conslab.values.LispFunction;
import conslab.values.LispString;
import org.jspecify.annotations.Nullable;

/** Looking for single elements. */
final class Finding {
  private Finding() {}

  @Builtin(
      name = "find",
      args = "item sequence &key from-end (start 0) end key test test-not",
      doc = "The first element of SEQUENCE that matches ITEM, or NIL.")
  static Object find(
      Object item,
      Object sequence,
      boolean fromEnd,
      int start,
      @Nullable Object end,
      @Nullable LispFunction key,
      @Nullable LispFunction test,
      @Nullable LispFunction testNot) {
    return element(
        Criterion.item(item, test, testNot, key), Cursor.over(sequence, start, end, fromEnd));
  }

  @Builtin(
      name = "find-if",
      args = "predicate sequence &key from-end (start 0) end key",
      doc = "The first element of SEQUENCE that satisfies PREDICATE, or NIL.")
  static Object findIf(
      LispFunction predicate,
      Object sequence,
      boolean fromEnd,
      int start,
      @Nullable Object end,
      @Nullable LispFunction key) {
    return element(
        Criterion.satisfying(predicate, key), Cursor.over(sequence, start, end, fromEnd));
  }

  @Builtin(
      name = "find-if-not",
      args = "predicate sequence &key from-end (start 0) end key",
      doc = "The first element of SEQUENCE that fails PREDICATE, or NIL.")
  static Object findIfNot(
      LispFunction predicate,
      Object sequence,
      boolean fromEnd,
      int start,
      @Nullable Object end,
      @Nullable LispFunction key) {
    return element(Criterion.failing(predicate, key), Cursor.over(sequence, start, end, fromEnd));
  }

  @Shortcut("find")
  static Object find(Object item, Object sequence) {
    return position(item, sequence) == NIL ? NIL : item;
  }

  @Builtin(
      name = "position",
      args = "item sequence &key from-end (start 0) end key test test-not",
      doc = "The index of the first element of SEQUENCE that matches ITEM, or NIL.")
  static Object position(
      Object item,
      Object sequence,
      boolean fromEnd,
      int start,
      @Nullable Object end,
      @Nullable LispFunction key,
      @Nullable LispFunction test,
      @Nullable LispFunction testNot) {
    return index(
        Criterion.item(item, test, testNot, key), Cursor.over(sequence, start, end, fromEnd));
  }

  @Builtin(
      name = "position-if",
      args = "predicate sequence &key from-end (start 0) end key",
      doc = "The index of the first element of SEQUENCE that satisfies PREDICATE, or NIL.")
  static Object positionIf(
      LispFunction predicate,
      Object sequence,
      boolean fromEnd,
      int start,
      @Nullable Object end,
      @Nullable LispFunction key) {
    return index(Criterion.satisfying(predicate, key), Cursor.over(sequence, start, end, fromEnd));
  }

  @Builtin(
      name = "position-if-not",
      args = "predicate sequence &key from-end (start 0) end key",
      doc = "The index of the first element of SEQUENCE that fails PREDICATE, or NIL.")
  static Object positionIfNot(
      LispFunction predicate,
      Object sequence,
      boolean fromEnd,
      int start,
      @Nullable Object end,
      @Nullable LispFunction key) {
    return index(Criterion.failing(predicate, key), Cursor.over(sequence, start, end, fromEnd));
  }

  @Shortcut("position")
  static Object position(Object item, Object sequence) {
    if (sequence instanceof LispString string && item instanceof LispChar character) {
      for (int i = 0; i < string.codes.length; i++) {
        if (string.codes[i] == character.code) {
          return (long) i;
        }
      }
      return NIL;
    }
    for (Cursor cursor = Cursor.over(sequence); cursor.advance(); ) {
      if (Identity.eql(item, cursor.get())) {
        return (long) cursor.index();
      }
    }
    return NIL;
  }

  @Builtin(
      name = "count",
      args = "item sequence &key from-end (start 0) end key test test-not",
      doc = "How many elements of SEQUENCE match ITEM.")
  static long count(
      Object item,
      Object sequence,
      boolean fromEnd,
      int start,
      @Nullable Object end,
      @Nullable LispFunction key,
      @Nullable LispFunction test,
      @Nullable LispFunction testNot) {
    return tally(
        Criterion.item(item, test, testNot, key), Cursor.over(sequence, start, end, fromEnd));
  }

  @Builtin(
      name = "count-if",
      args = "predicate sequence &key from-end (start 0) end key",
      doc = "How many elements of SEQUENCE satisfy PREDICATE.")
  static long countIf(
      LispFunction predicate,
      Object sequence,
      boolean fromEnd,
      int start,
      @Nullable Object end,
      @Nullable LispFunction key) {
    return tally(Criterion.satisfying(predicate, key), Cursor.over(sequence, start, end, fromEnd));
  }

  @Builtin(
      name = "count-if-not",
      args = "predicate sequence &key from-end (start 0) end key",
      doc = "How many elements of SEQUENCE fail PREDICATE.")
  static long countIfNot(
      LispFunction predicate,
      Object sequence,
      boolean fromEnd,
      int start,
      @Nullable Object end,
      @Nullable LispFunction key) {
    return tally(Criterion.failing(predicate, key), Cursor.over(sequence, start, end, fromEnd));
  }

  private static Object element(Criterion criterion, Cursor cursor) {
    while (cursor.advance()) {
      Object element = cursor.get();
      if (criterion.accepts(element)) {
        return element;
      }
    }
    return NIL;
  }

  private static Object index(Criterion criterion, Cursor cursor) {
    while (cursor.advance()) {
      if (criterion.accepts(cursor.get())) {
        return (long) cursor.index();
      }
    }
    return NIL;
  }

  private static long tally(Criterion criterion, Cursor cursor) {
    long count = 0;
    while (cursor.advance()) {
      count += criterion.accepts(cursor.get()) ? 1 : 0;
    }
    return count;
  }
}
