package conslab.teaching.diagnostics;

import conslab.source.Span;
import java.util.ArrayList;
import java.util.List;

/** A few lines of a program, with one form underlined. */
final class Excerpt {
  private static final int MOST_LINES = 3;
  private static final int WIDEST = 120;
  private static final int CONTEXT = 30;
  private static final String ELLIPSIS = "...";

  private Excerpt() {}

  static String position(Span span) {
    return span.source().name() + ", line " + span.line();
  }

  static List<String> of(Span span) {
    String text = span.source().text();
    int number = span.line();
    int gutter = Integer.toString(number + MOST_LINES - 1).length() + 2;
    List<String> lines = new ArrayList<>();
    int lineStart = span.source().lineStart(span.start());
    for (int shown = 0; shown < MOST_LINES && (shown == 0 || lineStart < span.end()); shown++) {
      int newline = text.indexOf('\n', lineStart);
      int lineEnd = newline < 0 ? text.length() : newline;
      int from = Math.max(span.start(), lineStart);
      while (from < lineEnd && shown > 0 && Character.isWhitespace(text.charAt(from))) {
        from++;
      }
      int to = Math.max(from, Math.min(span.end(), lineEnd));
      String label = Integer.toString(number + shown);
      addLine(
          lines,
          " ".repeat(gutter - label.length()) + label,
          text.substring(lineStart, from),
          text.substring(from, to),
          text.substring(to, lineEnd));
      lineStart = lineEnd + 1;
    }
    if (lineStart < span.end()) {
      lines.add(" ".repeat(gutter) + " | " + ELLIPSIS);
    }
    return lines;
  }

  private static void addLine(
      List<String> lines, String label, String before, String form, String after) {
    String lead = before;
    if (before.length() > CONTEXT && before.length() + form.length() > WIDEST) {
      lead = ELLIPSIS + before.substring(before.offsetByCodePoints(before.length(), -CONTEXT / 2));
    }
    lead = printable(lead);
    String marked = printable(ErrorReport.shortened(form, WIDEST));
    String rest =
        form.length() > WIDEST
            ? ""
            : ErrorReport.shortened(
                after, Math.max(CONTEXT, WIDEST - lead.length() - marked.length()));
    lines.add(label + " | " + lead + marked + printable(rest));
    if (!form.isEmpty() || lines.size() == 1) {
      lines.add(
          " ".repeat(label.length())
              + " | "
              + " ".repeat(width(lead))
              + Colour.ALARM.of("^".repeat(Math.max(1, width(marked)))));
    }
  }

  private static String printable(String text) {
    return text.replace("\t", "    ").replace('\u001b', '?').replace('\r', ' ');
  }

  /** Columns in a fixed-width font, where accents take none and ideographs and emoji two. */
  private static int width(String text) {
    int columns = 0;
    for (int code : text.codePoints().toArray()) {
      if (Character.getType(code) != Character.NON_SPACING_MARK) {
        boolean wide =
            (code >= 0x2E80 && code <= 0xD7A3)
                || (code >= 0xFF01 && code <= 0xFF60)
                || code >= 0x1F300;
        columns += wide ? 2 : 1;
      }
    }
    return columns;
  }
}
