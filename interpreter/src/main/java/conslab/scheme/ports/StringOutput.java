package conslab.scheme.ports;

import conslab.values.LispType;

/** Collects characters for {@code get-output-string}. */
@LispType("string-output-port")
public final class StringOutput extends TextOutput {
  private final StringBuilder text = new StringBuilder();

  public String contents() {
    return text.toString();
  }

  @Override
  void put(String more) {
    text.append(more);
  }
}
