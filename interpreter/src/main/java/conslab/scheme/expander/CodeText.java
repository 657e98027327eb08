package conslab.scheme.expander;

import static conslab.values.Symbols.NIL;

import conslab.dialect.Dialects;
import conslab.scheme.data.Names;
import conslab.values.Cons;
import conslab.values.Key;
import conslab.values.Lists;
import conslab.values.Symbol;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A form indented as code. A variable that a macro introduced has a number after its name, since
 * hygiene makes it different from any other of that name.
 */
public final class CodeText {
  private static final Key<Integer> NUMBER = new Key<>(Integer.class);
  private static final Set<String> WITH_BODY =
      Set.of("lambda", "when", "unless", "do", "case", "guard", "parameterize", "syntax-rules");
  private static final Map<String, String> QUOTES =
      Map.of("quote", "'", "quasiquote", "`", "unquote", ",", "unquote-splicing", ",@");

  private final int width;
  private int numbered;

  private CodeText(int width) {
    this.width = width;
  }

  /** The form must not be circular. */
  public static String of(Object form, int width) {
    CodeText text = new CodeText(width);
    text.number(form);
    return text.write(form, 0);
  }

  private void number(Object form) {
    List<Object> parts = elements(form);
    String head = parts.size() > 2 ? nameOf(parts.get(0)) : "";
    if (head.startsWith("let") || head.equals("do") || head.equals("lambda")) {
      boolean named = head.equals("let") && parts.get(1) instanceof Symbol && parts.get(1) != NIL;
      numberVariable(parts.get(1));
      for (Object binding : elements(parts.get(named ? 2 : 1))) {
        numberVariable(binding instanceof Cons list ? list.car : binding);
      }
    }
    parts.forEach(this::number);
  }

  private void numberVariable(Object name) {
    if (name instanceof Symbol symbol && symbol.get(Renames.RENAME) != null) {
      symbol.put(NUMBER, Objects.requireNonNullElse(symbol.get(NUMBER), numbered + 1));
      numbered = Math.max(numbered, Objects.requireNonNull(symbol.get(NUMBER)));
    }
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

  /** How many operands come before the body, or 0 if the form has none. */
  private static int leading(List<Object> parts) {
    String head = parts.size() > 2 ? nameOf(parts.get(0)) : "";
    if (head.equals("let") && Names.isSymbol(parts.get(1))) {
      return 2;
    }
    return head.startsWith("let") || head.startsWith("define") || WITH_BODY.contains(head) ? 1 : 0;
  }

  private static String flat(Object form) {
    if (!(form instanceof Cons)) {
      Integer number = form instanceof Symbol symbol ? symbol.get(NUMBER) : null;
      return Dialects.current().printBriefly(form) + (number == null ? "" : "." + number);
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
    return parts.size() == 2 ? QUOTES.get(nameOf(parts.get(0))) : null;
  }

  private static List<Object> elements(Object form) {
    return Lists.isProper(form) ? Lists.toList(form) : List.of();
  }

  private static String nameOf(Object form) {
    return form instanceof Symbol symbol ? symbol.name() : "";
  }
}
