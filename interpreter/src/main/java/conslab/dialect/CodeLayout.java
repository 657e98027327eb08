package conslab.dialect;

import static conslab.values.Symbols.NIL;

import conslab.values.Cons;
import conslab.values.Lists;
import conslab.values.Symbol;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Indents a form as code, for a dialect that has no pretty printer. */
public abstract class CodeLayout {
  private static final Map<String, String> QUOTES =
      Map.of("quote", "'", "quasiquote", "`", "unquote", ",", "unquote-splicing", ",@");

  private final int width;

  protected CodeLayout(int width) {
    this.width = width;
  }

  /** The form must not be circular. */
  public final String layOut(Object form) {
    return write(form, 0);
  }

  /** How many operands come before the body, or 0 if the form has none. */
  protected abstract int leading(List<Object> parts);

  protected String atom(Object form) {
    return Dialects.current().printBriefly(form);
  }

  protected static List<Object> elements(Object form) {
    return Lists.isProper(form) ? Lists.toList(form) : List.of();
  }

  private String write(Object form, int column) {
    String flat = flat(form);
    List<Object> parts = elements(form);
    int leading = leading(parts);
    boolean tooLong = column + flat.length() > width;
    if (parts.size() < 2
        || quoteMark(parts) != null
        || !(tooLong || (leading > 0 && flat.length() > 30))) {
      return flat;
    }
    StringBuilder text = new StringBuilder("(").append(write(parts.get(0), column + 1));
    int onFirstLine = leading > 0 ? leading : parts.get(0) instanceof Cons ? 0 : 1;
    int indent = column + (leading > 0 ? 2 : onFirstLine == 0 ? 1 : text.length() + 1);
    for (int i = 1; i < parts.size(); i++) {
      boolean sameLine = i <= onFirstLine;
      text.append(sameLine ? " " : "\n" + " ".repeat(indent));
      text.append(write(parts.get(i), sameLine ? column + text.length() : indent));
    }
    return text.append(')').toString();
  }

  private String flat(Object form) {
    if (!(form instanceof Cons)) {
      return atom(form);
    }
    List<Object> parts = elements(form);
    if (quoteMark(parts) != null) {
      return quoteMark(parts) + flat(parts.get(1));
    }
    StringJoiner text = new StringJoiner(" ", "(", ")");
    Object rest = form;
    for (; rest instanceof Cons cell; rest = cell.cdr) {
      text.add(flat(cell.car));
    }
    return (rest == NIL ? text : text.add(".").add(flat(rest))).toString();
  }

  private static @Nullable String quoteMark(List<Object> parts) {
    return parts.size() == 2
        ? QUOTES.get(
            parts.get(0) instanceof Symbol head ? head.name().toLowerCase(Locale.ROOT) : "")
        : null;
  }
}
