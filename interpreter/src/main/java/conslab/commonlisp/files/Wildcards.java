package conslab.commonlisp.files;

import static conslab.values.Symbols.NIL;

import conslab.builtin.Builtin;
import conslab.values.Cons;
import conslab.values.Errors;
import conslab.values.InterruptibleText;
import conslab.values.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Wildcards within one part of a pathname, and the functions that use patterns (CLHS 19). */
final class Wildcards {
  private Wildcards() {}

  static boolean isWild(Pathname pathname) {
    return isWildPart(pathname.directory())
        || isWildPart(pathname.name())
        || isWildPart(pathname.type())
        || pathname.version() == Pathname.WILD;
  }

  static boolean isWildPart(Object part) {
    if (part instanceof Cons cell) {
      return isWildPart(cell.car) || isWildPart(cell.cdr);
    }
    String text = Namestrings.textOf(part);
    for (int i = 0; i < text.length(); i += text.charAt(i) == '\\' ? 2 : 1) {
      if (text.charAt(i) == '*' || text.charAt(i) == '?') {
        return true;
      }
    }
    return false;
  }

  /** What each wildcard of a pattern stands for in a text, or null if it does not match. */
  static @Nullable List<String> match(String pattern, String text) {
    StringBuilder regex = new StringBuilder();
    for (int i = 0; i < pattern.length(); i++) {
      char c = pattern.charAt(i);
      if (c == '*' || c == '?') {
        regex.append(c == '*' ? "(.*?)" : "(\\\\?.)");
      } else {
        int end = pattern.offsetByCodePoints(i, c == '\\' && i + 1 < pattern.length() ? 2 : 1);
        regex.append(Pattern.quote(pattern.substring(i, end)));
        i = end - 1;
      }
    }
    Matcher matcher =
        Pattern.compile(regex.toString(), Pattern.DOTALL).matcher(new InterruptibleText(text));
    if (!matcher.matches()) {
      return null;
    }
    List<String> pieces = new ArrayList<>();
    for (int group = 1; group <= matcher.groupCount(); group++) {
      pieces.add(matcher.group(group));
    }
    return pieces;
  }

  @Builtin(
      name = "wild-pathname-p",
      args = "pathname &optional field-key",
      doc = "True if PATHNAME has wildcards, anywhere or in the part that FIELD-KEY names.")
  static boolean wildPathnameP(Pathname pathname, @Nullable Object field) {
    if (field == null || field == NIL) {
      return isWild(pathname);
    }
    return switch (field instanceof Symbol key && key.isKeyword() ? key.name() : "") {
      case "HOST" -> false;
      case "DEVICE" -> pathname.device() == Pathname.WILD;
      case "DIRECTORY" -> isWildPart(pathname.directory());
      case "NAME" -> isWildPart(pathname.name());
      case "TYPE" -> isWildPart(pathname.type());
      case "VERSION" -> pathname.version() == Pathname.WILD;
      default ->
          throw Errors.wrongType(
              field, "(member nil :host :device :directory :name :type :version)");
    };
  }

  @Builtin(
      name = "pathname-match-p",
      args = "pathname wildcard",
      doc = "True if PATHNAME fits the pattern WILDCARD, in which a missing part fits anything.")
  static boolean matches(Pathname pathname, Pathname wildcard) {
    return Translation.of(pathname, wildcard) != null;
  }

  @Builtin(
      name = "translate-pathname",
      args = "source from-wildcard to-wildcard &key",
      doc = "Fills TO-WILDCARD with the parts of SOURCE that FROM-WILDCARD's wildcards match.")
  static Pathname translate(Pathname source, Pathname from, Pathname to) {
    Translation translation = Translation.of(source, from);
    if (translation == null) {
      throw source.error("~S does not match ~S.", source, from);
    }
    return translation.into(to);
  }
}
