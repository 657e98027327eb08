package conslab.commonlisp.sequences;

import conslab.builtin.Builtin;
import conslab.values.LispFunction;
import org.jspecify.annotations.Nullable;

/** Putting one object in place of some of a sequence's elements. */
final class Substituting {
  private Substituting() {}

  @Builtin(
      name = "substitute",
      args = "new old sequence &key from-end (start 0) end count key test test-not",
      doc = "A copy of SEQUENCE with NEW in place of the elements that match OLD.")
  static Object substitute(
      Object replacement,
      Object old,
      Object sequence,
      boolean fromEnd,
      int start,
      @Nullable Object end,
      @Nullable Object count,
      @Nullable LispFunction key,
      @Nullable LispFunction test,
      @Nullable LispFunction testNot) {
    return overwrite(
        replacement,
        Criterion.item(old, test, testNot, key),
        Elements.copySeq(sequence),
        fromEnd,
        start,
        end,
        count);
  }

  @Builtin(
      name = "substitute-if",
      args = "new predicate sequence &key from-end (start 0) end count key",
      doc = "A copy of SEQUENCE with NEW in place of the elements that satisfy PREDICATE.")
  static Object substituteIf(
      Object replacement,
      LispFunction predicate,
      Object sequence,
      boolean fromEnd,
      int start,
      @Nullable Object end,
      @Nullable Object count,
      @Nullable LispFunction key) {
    return overwrite(
        replacement,
        Criterion.satisfying(predicate, key),
        Elements.copySeq(sequence),
        fromEnd,
        start,
        end,
        count);
  }

  @Builtin(
      name = "substitute-if-not",
      args = "new predicate sequence &key from-end (start 0) end count key",
      doc = "A copy of SEQUENCE with NEW in place of the elements that fail PREDICATE.")
  static Object substituteIfNot(
      Object replacement,
      LispFunction predicate,
      Object sequence,
      boolean fromEnd,
      int start,
      @Nullable Object end,
      @Nullable Object count,
      @Nullable LispFunction key) {
    return overwrite(
        replacement,
        Criterion.failing(predicate, key),
        Elements.copySeq(sequence),
        fromEnd,
        start,
        end,
        count);
  }

  @Builtin(
      name = "nsubstitute",
      args = "new old sequence &key from-end (start 0) end count key test test-not",
      doc = "Changes SEQUENCE to have NEW in place of the elements that match OLD.")
  static Object nsubstitute(
      Object replacement,
      Object old,
      Object sequence,
      boolean fromEnd,
      int start,
      @Nullable Object end,
      @Nullable Object count,
      @Nullable LispFunction key,
      @Nullable LispFunction test,
      @Nullable LispFunction testNot) {
    return overwrite(
        replacement, Criterion.item(old, test, testNot, key), sequence, fromEnd, start, end, count);
  }

  @Builtin(
      name = "nsubstitute-if",
      args = "new predicate sequence &key from-end (start 0) end count key",
      doc = "Changes SEQUENCE to have NEW in place of the elements that satisfy PREDICATE.")
  static Object nsubstituteIf(
      Object replacement,
      LispFunction predicate,
      Object sequence,
      boolean fromEnd,
      int start,
      @Nullable Object end,
      @Nullable Object count,
      @Nullable LispFunction key) {
    return overwrite(
        replacement, Criterion.satisfying(predicate, key), sequence, fromEnd, start, end, count);
  }

  @Builtin(
      name = "nsubstitute-if-not",
      args = "new predicate sequence &key from-end (start 0) end count key",
      doc = "Changes SEQUENCE to have NEW in place of the elements that fail PREDICATE.")
  static Object nsubstituteIfNot(
      Object replacement,
      LispFunction predicate,
      Object sequence,
      boolean fromEnd,
      int start,
      @Nullable Object end,
      @Nullable Object count,
      @Nullable LispFunction key) {
    return overwrite(
        replacement, Criterion.failing(predicate, key), sequence, fromEnd, start, end, count);
  }

  private static Object overwrite(
      Object replacement,
      Criterion criterion,
      Object sequence,
      boolean fromEnd,
      int start,
      @Nullable Object end,
      @Nullable Object count) {
    Cursor cursor = Cursor.over(sequence, start, end, fromEnd);
    for (int left = Removing.allowance(count); left > 0 && cursor.advance(); ) {
      if (criterion.accepts(cursor.get())) {
        cursor.set(replacement);
        left--;
      }
    }
    return sequence;
  }
}
