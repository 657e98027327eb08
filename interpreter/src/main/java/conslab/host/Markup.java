package conslab.host;

/** Keeps text from being read as markup when it is written into HTML or SVG. */
public final class Markup {
  private Markup() {}

  /** Text that is safe as the content of an element, though not in an attribute. */
  public static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  /** Text that is also safe between the double quotes of an attribute. */
  public static String escapeWithQuotes(String text) {
    return escape(text).replace("\"", "&quot;");
  }
}
