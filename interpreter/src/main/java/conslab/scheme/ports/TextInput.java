package conslab.scheme.ports;

import conslab.values.LispType;
import org.jspecify.annotations.Nullable;

/** Characters from a string, a file that has been read whole, or the user. */
@LispType("textual-input-port")
public class TextInput extends Port {
  public static final int END = -1;

  private String text;
  private int position;
  private boolean foldingCase;

  public TextInput(String text, int position) {
    this.text = text;
    this.position = position;
  }

  public final int peek() {
    while (position == text.length()) {
      String more = more();
      if (more == null) {
        return END;
      }
      text += more;
    }
    return text.codePointAt(position);
  }

  public final int read() {
    int code = peek();
    position += code == END ? 0 : Character.charCount(code);
    return code;
  }

  /** The offset of the next character, in UTF-16 units. */
  public final int position() {
    return position;
  }

  /** Goes back to a position that has been passed. */
  public final void rewind(int earlier) {
    position = earlier;
  }

  public final boolean isFoldingCase() {
    return foldingCase;
  }

  public final void setFoldingCase(boolean fold) {
    foldingCase = fold;
  }

  final boolean hasBuffered() {
    return position < text.length();
  }

  final void discard() {
    text = "";
    position = 0;
  }

  /** Further text, or null at the end. */
  @Nullable String more() {
    return null;
  }

  @Override
  public final boolean isInput() {
    return true;
  }

  @Override
  public final boolean isTextual() {
    return true;
  }
}
