package conslab.commonlisp.sequences;

import static conslab.values.Symbols.NIL;

import conslab.builtin.Builtin;
import conslab.values.Interrupts;
import conslab.values.LispArray;
import conslab.values.LispFunction;
import conslab.values.SimpleVector;
import org.jspecify.annotations.Nullable;

/** Comparing one run of elements with another. */
final class Matching {
  private static final String TWO_RUNS =
      "sequence-1 sequence-2 &key from-end (start1 0) end1 (start2 0) end2 key test test-not";

  private Matching() {}

  @Builtin(
      name = "mismatch",
      args = TWO_RUNS,
      doc = "The index in SEQUENCE-1 where the sequences first differ, or NIL.")
  static Object mismatch(
      Object first,
      Object second,
      boolean fromEnd,
      int start1,
      @Nullable Object end1,
      int start2,
      @Nullable Object end2,
      @Nullable LispFunction key,
      @Nullable LispFunction test,
      @Nullable LispFunction testNot) {
    Sameness sameness = Sameness.of(test, testNot, key);
    Cursor left = Cursor.over(first, start1, end1, fromEnd);
    Cursor right = Cursor.over(second, start2, end2, fromEnd);
    long boundary = fromEnd ? left.index() : start1;
    while (left.advance()) {
      if (!right.advance()
          || !sameness.test(sameness.keyOf(left.get()), sameness.keyOf(right.get()))) {
        return boundary;
      }
      boundary += fromEnd ? -1 : 1;
    }
    return right.advance() ? (Object) boundary : NIL;
  }

  @Builtin(
      name = "search",
      args = TWO_RUNS,
      doc = "The index at which SEQUENCE-1 first occurs within SEQUENCE-2, or NIL.")
  static Object search(
      Object pattern,
      Object sequence,
      boolean fromEnd,
      int start1,
      @Nullable Object end1,
      int start2,
      @Nullable Object end2,
      @Nullable LispFunction key,
      @Nullable LispFunction test,
      @Nullable LispFunction testNot) {
    Sameness sameness = Sameness.of(test, testNot, key);
    int size = Sequences.end(pattern, start1, end1) - start1;
    int last = Sequences.end(sequence, start2, end2) - size;
    LispArray wanted = asVector(pattern);
    LispArray text = asVector(sequence);
    for (int tried = 0; tried <= last - start2; tried++) {
      int at = fromEnd ? last - tried : start2 + tried;
      int matched = 0;
      while (matched < size
          && sameness.test(
              sameness.keyOf(wanted.get(start1 + matched)),
              sameness.keyOf(text.get(at + matched)))) {
        matched++;
      }
      if (matched == size) {
        return (long) at;
      }
      Interrupts.poll();
    }
    return NIL;
  }

  private static LispArray asVector(Object sequence) {
    return sequence instanceof LispArray vector
        ? vector
        : new SimpleVector(Sequences.toArray(sequence));
  }
}
