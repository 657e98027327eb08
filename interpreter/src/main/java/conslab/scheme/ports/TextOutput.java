package conslab.scheme.ports;

import conslab.values.LispType;

/** Characters to a string, a file or the notebook. */
@LispType("textual-output-port")
public abstract class TextOutput extends Port {
  private boolean atLineStart = true;

  public final void write(String text) {
    checkOpen();
    if (!text.isEmpty()) {
      atLineStart = text.endsWith("\n");
      put(text);
    }
  }

  public final boolean isAtLineStart() {
    return atLineStart;
  }

  final void startLine() {
    atLineStart = true;
  }

  abstract void put(String text);

  @Override
  public final boolean isInput() {
    return false;
  }

  @Override
  public final boolean isTextual() {
    return true;
  }
}
