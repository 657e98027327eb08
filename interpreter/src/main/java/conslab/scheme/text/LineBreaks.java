package conslab.scheme.text;

import java.util.ArrayList;
import java.util.List;

/** The spaces in printed text at which a line may end, and the choice among them. */
final class LineBreaks {
  private static final int WIDTH = 79;
  private static final int DEEPEST_INDENT = 50;

  /** A space between two elements. The others are offsets into the text too. */
  static final class Gap {
    final int at;
    final int firstElement;
    final int previousElement;
    int nextElementEnd;

    private Gap(int at, int firstElement, int previousElement) {
      this.at = at;
      this.firstElement = firstElement;
      this.previousElement = previousElement;
    }
  }

  private final List<Gap> gaps = new ArrayList<>();

  Gap add(int at, int firstElement, int previousElement) {
    Gap gap = new Gap(at, firstElement, previousElement);
    gaps.add(gap);
    return gap;
  }

  /** Fills lines, and starts a new one after an element that took several. */
  String apply(CharSequence text) {
    StringBuilder lines = new StringBuilder();
    int[] columns = new int[text.length()];
    int column = 0;
    int lastBreak = -1;
    int next = 0;
    for (int i = 0; i < text.length(); i++) {
      columns[i] = column;
      Gap gap = next < gaps.size() && gaps.get(next).at == i ? gaps.get(next++) : null;
      if (gap != null
          && (lastBreak >= gap.previousElement || column + gap.nextElementEnd - i >= WIDTH)) {
        column = Math.min(columns[gap.firstElement], DEEPEST_INDENT);
        lines.append('\n').append(" ".repeat(column));
        lastBreak = i;
      } else {
        lines.append(text.charAt(i));
        column = text.charAt(i) == '\n' ? 0 : column + 1;
      }
    }
    return lines.toString();
  }
}
