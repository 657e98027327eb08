package conslab.scheme.expander;

import static conslab.values.Symbols.NIL;

import conslab.dialect.CodeLayout;
import conslab.scheme.data.Names;
import conslab.values.Cons;
import conslab.values.Key;
import conslab.values.Symbol;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * A form indented as code. A variable that a macro introduced has a number after its name, since
 * hygiene makes it different from any other of that name.
 */
public final class CodeText extends CodeLayout {
  private static final Key<Integer> NUMBER = new Key<>(Integer.class);
  private static final Set<String> WITH_BODY =
      Set.of("lambda", "when", "unless", "do", "case", "guard", "parameterize", "syntax-rules");

  private int numbered;

  private CodeText(int width) {
    super(width);
  }

  /** The form must not be circular. */
  public static String of(Object form, int width) {
    CodeText text = new CodeText(width);
    text.number(form);
    return text.layOut(form);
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

  @Override
  protected String atom(Object form) {
    Integer number = form instanceof Symbol symbol ? symbol.get(NUMBER) : null;
    return super.atom(form) + (number == null ? "" : "." + number);
  }

  @Override
  protected int leading(List<Object> parts) {
    String head = parts.size() > 2 ? nameOf(parts.get(0)) : "";
    if (head.equals("let") && Names.isSymbol(parts.get(1))) {
      return 2;
    }
    return head.startsWith("let") || head.startsWith("define") || WITH_BODY.contains(head) ? 1 : 0;
  }

  private static String nameOf(Object form) {
    return form instanceof Symbol symbol ? symbol.name() : "";
  }
}
