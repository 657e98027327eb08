package conslab.teaching.diagnostics;

import conslab.source.Span;
import conslab.values.Abort;
import conslab.values.Problem;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The report of a cell that failed. It stays short whatever the size of the data or of the stack.
 *
 * @param message the condition's own words
 */
public record ErrorReport(String message, List<String> lines) {
  private static final int LONGEST_MESSAGE = 4000;

  public static ErrorReport of(Abort abort) {
    String message = shortened(abort.report(), LONGEST_MESSAGE);
    List<String> lines = new ArrayList<>();
    lines.add(Colour.ALARM.of(abort.conditionName()) + ": " + message);
    Span span = placeOf(abort);
    if (span != null) {
      lines.add("");
      lines.add("In " + Colour.PLACE.of(Excerpt.position(span)) + ":");
      lines.addAll(Excerpt.of(span));
    }
    List<String> calls = Backtrace.of(abort);
    if (!calls.isEmpty()) {
      lines.add("");
      lines.add("Calls, innermost first:");
      lines.addAll(calls);
    }
    return new ErrorReport(message, lines);
  }

  static String shortened(String text, int longest) {
    if (text.length() <= longest) {
      return text;
    }
    return text.substring(0, Character.isLowSurrogate(text.charAt(longest)) ? longest - 1 : longest)
        + "...";
  }

  private static @Nullable Span placeOf(Abort abort) {
    Problem problem = abort.problem();
    if (problem != null && problem.detail("span") instanceof Span span) {
      return span;
    }
    for (Abort.Frame frame : abort.frames()) {
      if (frame.site().span() != null) {
        return frame.site().span();
      }
    }
    return null;
  }
}
