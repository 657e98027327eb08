package conslab.scheme.ports;

import conslab.values.LispType;

/** Collects characters for {@code get-output-string}. */
@LispType("string-output-port")
public final class StringOutput extends TextOutput {
  final StringBuilder text = new StringBuilder();

  @Override
  void put(String more) {
    text.append(more);
  }
}
