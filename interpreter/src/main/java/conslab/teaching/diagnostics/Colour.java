package conslab.teaching.diagnostics;

/**
 * The ANSI styles of a traceback. No colour is easy to read on the backgrounds of both of
 * JupyterLab's themes, and bold ones are darker still, so only underlines are coloured.
 */
enum Colour {
  PRIMARY("31"),
  SECONDARY("34"),
  BOLD("1");

  private final String code;

  Colour(String code) {
    this.code = code;
  }

  String of(String text) {
    return "\u001b[" + code + "m" + text + "\u001b[0m";
  }

  static String removeFrom(String text) {
    StringBuilder plain = new StringBuilder();
    int at = 0;
    for (int escape; (escape = text.indexOf('\u001b', at)) >= 0; ) {
      plain.append(text, at, escape);
      at = Math.max(escape, text.indexOf('m', escape)) + 1;
    }
    return plain.append(text, at, text.length()).toString();
  }
}
