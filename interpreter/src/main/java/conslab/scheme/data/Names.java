package conslab.scheme.data;

import static conslab.values.Symbols.NIL;

import conslab.values.Errors;
import conslab.values.LispPackage;
import conslab.values.Symbol;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Scheme's symbols, which keep their case, and its keywords, which are Common Lisp's. */
public final class Names {
  private static final LispPackage HOME = unlisted();

  public static final Symbol QUOTE = intern("quote");
  public static final Symbol QUASIQUOTE = intern("quasiquote");
  public static final Symbol UNQUOTE = intern("unquote");
  public static final Symbol UNQUOTE_SPLICING = intern("unquote-splicing");

  private Names() {}

  public static Symbol intern(String name) {
    return HOME.intern(name);
  }

  public static @Nullable Symbol find(String name) {
    return HOME.findPresent(name);
  }

  /** False for the empty list and for keywords, which Java also holds as symbols. */
  public static boolean isSymbol(Object object) {
    return object instanceof Symbol symbol && symbol != NIL && !symbol.isKeyword();
  }

  public static boolean isKeyword(Object object) {
    return object instanceof Symbol symbol && symbol.isKeyword();
  }

  public static Symbol symbol(Object object) {
    if (!isSymbol(object)) {
      throw Errors.wrongType(object, "symbol");
    }
    return (Symbol) object;
  }

  /** The keyword written {@code #:name}. Its case is inverted, to match built-ins' lambda lists. */
  public static Symbol keyword(String name) {
    return LispPackage.KEYWORD.intern(invertCase(name));
  }

  /** The name as a Scheme program sees it; shared code supplies some symbols in upper case. */
  public static String text(Symbol symbol) {
    LispPackage home = symbol.home();
    return home == null || home == HOME ? symbol.name() : invertCase(symbol.name());
  }

  private static String invertCase(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    String upper = name.toUpperCase(Locale.ROOT);
    if (name.equals(upper)) {
      return lower.toUpperCase(Locale.ROOT).equals(name) ? lower : name;
    }
    return name.equals(lower) && upper.toLowerCase(Locale.ROOT).equals(name) ? upper : name;
  }

  private static LispPackage unlisted() {
    LispPackage home = LispPackage.make("SCHEME");
    home.unregister();
    return home;
  }
}
