package conslab.scheme.text;

import conslab.values.LispChar;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The names of characters, as in {@code #\space}. */
public final class CharacterNames {
  /** The first name of a code is the one that is printed. */
  private static final List<String> NAMES =
      List.of(
          "null",
          "alarm",
          "backspace",
          "tab",
          "newline",
          "return",
          "escape",
          "space",
          "delete",
          "nul",
          "linefeed",
          "nl",
          "esc",
          "altmode",
          "rubout",
          "del",
          "vtab",
          "page");

  private static final String CODES = "\0\7\b\t\n\r\33 \177\0\n\n\33\33\177\177\13\f";

  private CharacterNames() {}

  /** The code of a name, or -1. */
  static int codeOf(String name) {
    int index = NAMES.indexOf(name.toLowerCase(Locale.ROOT));
    return index < 0 ? -1 : CODES.charAt(index);
  }

  public static @Nullable String nameOf(int code) {
    int index = CODES.indexOf(code);
    return index < 0 ? null : NAMES.get(index);
  }

  public static boolean isScalar(long code) {
    return code >= 0 && code < LispChar.CODE_LIMIT && (code < 0xD800 || code > 0xDFFF);
  }

  /** True for a character that can be seen, or the space. */
  public static boolean isPrintable(int code) {
    return switch (Character.getType(code)) {
      case Character.CONTROL,
          Character.UNASSIGNED,
          Character.PRIVATE_USE,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          false;
      default -> true;
    };
  }
}
