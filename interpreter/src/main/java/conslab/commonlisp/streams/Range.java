package conslab.commonlisp.streams;

import static conslab.values.Symbols.NIL;

import conslab.values.Errors;
import conslab.values.Template;
import org.jspecify.annotations.Nullable;

/** The checked :START and :END arguments of a function that reads or writes a sequence. */
public record Range(int start, int end) {
  public static Range of(@Nullable Object start, @Nullable Object end, int length) {
    int last = end == null || end == NIL ? length : bound(end, length, ":END");
    return new Range(start == null ? 0 : bound(start, last, ":START"), last);
  }

  private static int bound(Object index, int limit, String name) {
    if (index instanceof Long integer && integer >= 0 && integer <= limit) {
      return integer.intValue();
    }
    throw Errors.wrongType(
        index,
        Template.of("(integer 0 ,0)", limit),
        "~A is ~S, but here it must be an integer from 0 to ~S.",
        name,
        index,
        limit);
  }
}
