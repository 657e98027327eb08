package conslab.teaching.diagnostics;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parts that forms play in the standard operators, and the scopes that these make. */
final class Grammar {
  /** A name where it is bound, and the form that binds it. */
  record Binding(Form name, Form binder, boolean isFunction) {}

  private Grammar() {}

  /** How an operator binds names, as its vocabulary says; empty if it does not. */
  static String styleOf(Form form) {
    String entry = Vocabulary.find("binders", form.operator());
    return entry == null ? "" : entry.substring(2);
  }

  /** The part of a binding form that holds its names. */
  static Form headOf(Form binder) {
    Form head = binder.get(Vocabulary.number("binders", binder.operator()));
    return head.isName() && isNamedLet(binder) ? head.next() : head;
  }

  static List<Binding> bindingsOf(Form binder) {
    List<Binding> bindings = new ArrayList<>();
    Form head = headOf(binder);
    switch (styleOf(binder)) {
      case "bindings", "parameters" -> {
        for (Form part : head.hasParentheses() ? head.from(0) : List.of(head)) {
          bindings.add(new Binding(part.isList() ? part.get(0) : part, binder, false));
        }
        if (isNamedLet(binder)) {
          bindings.add(new Binding(binder.get(1), binder, true));
        }
      }
      case "functions" ->
          head.from(0).forEach(f -> bindings.add(new Binding(f.get(0), binder, true)));
      case "signature" ->
          head.from(1)
              .forEach(p -> bindings.add(new Binding(p.isList() ? p.get(0) : p, binder, false)));
      case "variable" -> bindings.add(new Binding(head.get(0), binder, false));
      case "pattern" -> head.all().forEach(p -> bindings.add(new Binding(p, binder, false)));
      case "loop" -> {
        for (Form part : binder.from(2)) {
          if (Vocabulary.isOneOf("loop-binders", part.previous().name().replace(":", ""))) {
            part.all().forEach(p -> bindings.add(new Binding(p, binder, false)));
          }
        }
      }
      default -> {}
    }
    if (binder.parent().is(headOf(binder.parent().parent()))
        && styleOf(binder.parent().parent()).equals("functions")) {
      binder.get(1).from(0).forEach(p -> bindings.add(new Binding(p, binder, false)));
    }
    for (Form part : binder.from(2)) {
      if (styleOf(part).equals("signature")) {
        bindings.add(new Binding(definedName(part), binder, part.get(1).isList()));
      }
    }
    bindings.removeIf(binding -> binding.name().name().isEmpty() || binding.name().isLiteral());
    return bindings;
  }

  /** The bindings whose bodies a form is in, innermost first. */
  static List<Binding> around(Form form) {
    List<Binding> bindings = new ArrayList<>();
    for (Form binder : form.ancestors()) {
      boolean inHead = headOf(binder).contains(form) && !styleOf(binder).equals("loop");
      boolean parallel = Vocabulary.has("sequential", binder.operator());
      for (Binding binding : bindingsOf(binder)) {
        boolean earlier = binding.name().parent().end() <= form.start();
        if (!inHead || (earlier && !parallel)) {
          bindings.add(binding);
        }
      }
    }
    return bindings;
  }

  /** The local variable that a name would mean at a form, or null. */
  static @Nullable Binding variable(String name, Form form) {
    for (Binding binding : around(form)) {
      if (!binding.isFunction() && binding.name().name().equals(name)) {
        return binding;
      }
    }
    return null;
  }

  static boolean isVariable(String name, Form form) {
    return variable(name, form) != null || Meanings.isVariable(name);
  }

  /** Whether a list starts with a name that could be called there. */
  static boolean hasKnownOperator(Form list) {
    String name = list.operator();
    return Meanings.isOperator(name)
        || around(list).stream()
            .anyMatch(
                binding ->
                    binding.name().name().equals(name)
                        && (binding.isFunction() || !Vocabulary.hasTwoNamespaces()));
  }

  static boolean isDefinition(Form form) {
    return Vocabulary.isOneOf("definers", form.operator());
  }

  static Form definedName(Form definition) {
    return definition.get(1).isList() ? definition.get(1).get(0) : definition.get(1);
  }

  /** Whether a form stands where COND or its kin expects a clause. */
  static boolean isClause(Form form) {
    int first = Vocabulary.number("clauses", form.parent().operator());
    return first > 0 && form.index() >= first;
  }

  /**
   * Whether a form is certainly evaluated. What users' macros do with their operands is unknown.
   */
  static boolean isEvaluated(Form form) {
    Form parent = form.parent();
    if (!parent.isList()) {
      return parent.isRoot() || (parent.prefix().equals("#'") && form.index() > 1);
    }
    if (isClause(parent)) {
      return form.index() > 0 || Vocabulary.number("clauses", parent.parent().operator()) == 1;
    }
    Form binder = parent.parent().parent();
    if (parent.parent().is(headOf(binder))) {
      return form.index() > (styleOf(binder).equals("functions") ? 1 : 0);
    }
    if (parent.is(headOf(parent.parent())) && !styleOf(parent.parent()).equals("loop")) {
      return styleOf(parent.parent()).equals("variable") && form.index() > 0;
    }
    if (!styleOf(parent).isEmpty()) {
      return styleOf(parent).equals("loop")
          ? bindingsOf(parent).stream().noneMatch(binding -> form.contains(binding.name()))
          : form.index() > headOf(parent).index();
    }
    boolean evaluates =
        !Meanings.isMacro(parent.operator()) || Vocabulary.isOneOf("evaluators", parent.operator());
    return evaluates && isEvaluated(parent);
  }

  private static boolean isNamedLet(Form binder) {
    return binder.operator().equals(Vocabulary.word("named-let")) && binder.get(1).isName();
  }
}
