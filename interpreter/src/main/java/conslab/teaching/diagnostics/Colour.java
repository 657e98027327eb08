package conslab.teaching.diagnostics;

/** The ANSI colours that Jupyter shows in a traceback, in both of its themes. */
enum Colour {
  ALARM("1;31"),
  PLACE("1;34");

  private final String code;

  Colour(String code) {
    this.code = code;
  }

  String of(String text) {
    return "\u001b[" + code + "m" + text + "\u001b[0m";
  }
}
