package conslab.teaching.pictures;

import conslab.dialect.Dialects;
import conslab.teaching.pictures.drawing.Html;
import conslab.values.Symbol;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A form printed as code, in which parts can be highlighted. */
final class Listing {
  private static final int WIDTH = 76;
  private static final String MARKER = "ZZMARKERZZ";

  private final String text;
  private final boolean[] highlighted;

  /** Where the characters that are not white space stand in the text. */
  private final int[] inked;

  Listing(Object form) {
    text = Dialects.current().printCode(form, WIDTH);
    highlighted = new boolean[text.length()];
    inked = IntStream.range(0, text.length()).filter(i -> text.charAt(i) > ' ').toArray();
  }

  String text() {
    return text;
  }

  /**
   * Turns the highlight of a part on or off. The part is found by printing the form with a marker
   * in its place, which moves only white space in the text before and after it.
   *
   * @param withMarker makes that form from a marker
   */
  void highlight(UnaryOperator<Object> withMarker, boolean on) {
    Symbol marker = new Symbol(MARKER);
    String mark = withoutSpace(Dialects.current().printCode(marker, WIDTH));
    String marked = withoutSpace(Dialects.current().printCode(withMarker.apply(marker), WIDTH));
    int first = marked.indexOf(mark);
    int last = inked.length - (marked.length() - first - mark.length()) - 1;
    if (first >= 0 && first <= last) {
      Arrays.fill(highlighted, inked[first], inked[last] + 1, on);
    }
  }

  void write(Html html) {
    html.open(
        "div",
        Html.CODE
            + "line-height:1.45;padding:2px 0 2px 12px;border-left:2px solid rgba(128,138,150,0.4)");
    boolean indenting = false;
    for (int i = 0; i < text.length(); i++) {
      indenting = text.charAt(i) == '\n' || (indenting && text.charAt(i) == ' ');
      highlighted[i] &= !indenting;
    }
    for (int start = 0, end = 0; start < text.length(); start = end) {
      while (end < text.length() && highlighted[end] == highlighted[start]) {
        end++;
      }
      if (highlighted[start]) {
        html.element("span", "background-color:rgba(255,190,40,0.3)", text.substring(start, end));
      } else {
        html.text(text.substring(start, end));
      }
    }
    html.close();
  }

  private static String withoutSpace(String code) {
    return code.replaceAll("[\\x00- ]", "");
  }
}
