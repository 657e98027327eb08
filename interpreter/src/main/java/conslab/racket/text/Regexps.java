package conslab.racket.text;

import conslab.builtin.Builtin;
import conslab.racket.data.Regexp;
import conslab.scheme.data.Checks;
import conslab.scheme.data.Special;
import conslab.values.Cons;
import conslab.values.LispString;
import conslab.values.ListBuilder;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/** Matching with regular expressions; text.rkt builds the other procedures on these. */
final class Regexps {
  private Regexps() {}

  @Builtin(name = "regexp", args = "string", doc = "A regular expression, as #rx\"...\" is.")
  static Regexp regexp(String source) {
    return new Regexp(source, false);
  }

  @Builtin(name = "pregexp", args = "string", doc = "A regular expression with \\d, \\w and {n}.")
  static Regexp pregexp(String source) {
    return new Regexp(source, true);
  }

  @Builtin(name = "regexp?", args = "value", doc = "True for a regular expression of either kind.")
  static boolean isRegexp(Object value) {
    return value instanceof Regexp;
  }

  @Builtin(name = "pregexp?", args = "value", doc = "True for what pregexp or #px makes.")
  static boolean isPregexp(Object value) {
    return value instanceof Regexp regexp && regexp.isPerl();
  }

  @Builtin(
      name = "regexp-match-positions",
      args = "pattern string &optional start end",
      doc = "The (start . end) of the first match and of each group in it, or #f.")
  static @Nullable Object positions(
      Regexp pattern, LispString string, @Nullable Object start, @Nullable Object end) {
    return matches(pattern, string, start, end, 1) instanceof Cons first ? first.car : null;
  }

  @Builtin(name = "%matches", args = "pattern string start end most", doc = "Matches' positions.")
  static Object matches(
      Regexp pattern, LispString string, @Nullable Object start, @Nullable Object end, int most) {
    Checks.Range range =
        Checks.range(string, start, end != null && Special.isTrue(end) ? end : null);
    String text = new String(string.codes, range.start(), range.length());
    boolean simple = text.length() == range.length();
    Matcher matcher = pattern.matcher(text);
    ListBuilder matches = new ListBuilder();
    for (int count = 0; count < most && matcher.find(); count++) {
      ListBuilder groups = new ListBuilder();
      for (int group = 0; group <= matcher.groupCount(); group++) {
        int from = matcher.start(group);
        int to = matcher.end(group);
        if (from < 0) {
          groups.add(false);
          continue;
        }
        long offset = range.start();
        groups.add(
            new Cons(
                offset + (simple ? from : text.codePointCount(0, from)),
                offset + (simple ? to : text.codePointCount(0, to))));
      }
      matches.add(groups.build());
    }
    return matches.build();
  }
}
