package conslab.values;

import java.util.Locale;

/** The symbols that Java code names. Names are written in lower case and found in upper case. */
public final class Symbols {
  public static final Symbol NIL = selfEvaluating("nil");
  public static final Symbol T = selfEvaluating("t");
  public static final Symbol QUOTE = cl("quote");
  public static final Symbol FUNCTION = cl("function");
  public static final Symbol LAMBDA = cl("lambda");

  private Symbols() {}

  /** One of the standard's 978 symbols. */
  public static Symbol cl(String name) {
    Symbol symbol = LispPackage.COMMON_LISP.externals().get(upper(name));
    if (symbol == null) {
      throw new IllegalArgumentException(name + " is not a standard symbol");
    }
    return symbol;
  }

  public static Symbol keyword(String name) {
    return LispPackage.KEYWORD.intern(upper(name));
  }

  /**
   * Finds a symbol by the way declarations and templates spell it: {@code car} is standard, {@code
   * :key} a keyword, {@code j:plot} exported from a package that is made if need be, {@code (setf
   * car)} a {@link Symbol#setter}, and any other name is internal to the package CONSLAB.
   */
  public static Symbol named(String name) {
    if (name.startsWith("(setf ")) {
      return named(name.substring("(setf ".length(), name.length() - 1)).setter();
    }
    int colon = name.indexOf(':');
    if (colon == 0) {
      return keyword(name.substring(1));
    }
    if (colon > 0) {
      LispPackage home =
          name.startsWith("j:")
              ? LispPackage.JUPYTER
              : LispPackage.findOrMake(upper(name.substring(0, colon)));
      return home.internExternal(upper(name.substring(colon + 1)));
    }
    String upper = upper(name);
    Symbol standard = LispPackage.COMMON_LISP.externals().get(upper);
    return standard != null ? standard : LispPackage.SYSTEM.intern(upper);
  }

  public static Symbol truth(boolean condition) {
    return condition ? T : NIL;
  }

  private static String upper(String name) {
    return name.toUpperCase(Locale.ROOT);
  }

  private static Symbol selfEvaluating(String name) {
    Symbol symbol = cl(name);
    symbol.setValue(symbol);
    symbol.makeConstant();
    return symbol;
  }
}
