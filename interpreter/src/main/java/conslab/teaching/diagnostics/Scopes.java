package conslab.teaching.diagnostics;

import conslab.values.Abort;
import conslab.values.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Names that are bound somewhere, but not where they are used. */
final class Scopes {
  private Scopes() {}

  static @Nullable Hint explain(Failure failure) {
    Form name = failure.missing();
    if (!name.exists()) {
      return null;
    }
    Hint hint = nearby(failure);
    hint = hint == null ? inEarlierForm(name, failure) : hint;
    return hint == null ? inCaller(name, failure) : hint;
  }

  /** Looks for the binding in the same top-level form. */
  static @Nullable Hint nearby(Failure failure) {
    Form name = failure.missing();
    for (Form binder : name.ancestors()) {
      Form bound = boundBy(binder, failure);
      String sequential = Vocabulary.find("sequential", binder.operator());
      if (bound.exists() && sequential != null && Grammar.headOf(binder).contains(name)) {
        Hint hint = sameBinder(name, bound, binder, sequential);
        if (hint != null) {
          return hint;
        }
      }
      if (bound.exists()
          && name.ancestors().stream()
              .anyMatch(list -> list.operator().equals("eval") && binder.contains(list))) {
        return Hint.of("`eval` sees only global variables.")
            .at(name, "")
            .see(bound.span(), "this binding is local");
      }
    }
    List<Form> forms = name.top().all();
    for (int i = forms.size() - 1; i >= 0; i--) {
      Form binder = forms.get(i);
      if (binder.isList() && binder.end() <= name.start() && boundBy(binder, failure).exists()) {
        return ended(name, boundBy(binder, failure), binder);
      }
    }
    return null;
  }

  private static @Nullable Hint sameBinder(Form name, Form bound, Form binder, String sequential) {
    Form own = bound.parent();
    boolean recursive =
        Grammar.styleOf(binder).equals("functions")
            || name.ancestors().stream()
                .anyMatch(list -> list.operator().equals("lambda") && own.contains(list));
    if (own.end() > name.start() && !recursive) {
      return null;
    }
    String instead =
        own.contains(name) && !Grammar.styleOf(binder).equals("functions")
            ? Vocabulary.word("recursive-binder")
            : sequential;
    return Hint.of(
            "The bindings of one `$1` cannot see "
                + (own.contains(name) ? "themselves" : "each other")
                + ".",
            binder.get(0))
        .and(instead.equals("none") ? "Bind it in a `let` outside." : "Use `$1`.", instead)
        .at(name, "`$1` is not bound yet", name.bare())
        .see(bound.span(), "bound by the same `$1`", binder.get(0));
  }

  private static Hint ended(Form name, Form bound, Form binder) {
    return Hint.of(
            "`$1` exists only inside the `$2` that binds it. Move this code inside, before the `)` that closes the `$2`.",
            name.bare(),
            binder.get(0))
        .at(name, "used outside the `$1`", binder.get(0))
        .see(bound.span(), "bound here")
        .see(binder.closer(), "the `$1` closed here", binder.get(0));
  }

  private static @Nullable Hint inEarlierForm(Form name, Failure failure) {
    Form top = name.top();
    Form before = top.previous();
    while (Indentation.seemsInsidePrevious(before)
        || (before.exists()
            && Indentation.column(before) > 0
            && Indentation.startsLine(before)
            && before.previous().exists())) {
      before = before.previous();
    }
    for (Form binder : before.all()) {
      Form bound = boundBy(binder, failure);
      boolean continues =
          Indentation.column(top) > Indentation.column(before) && Indentation.startsLine(top);
      if (bound.exists()
          && (continues || (!Grammar.isDefinition(before) && !Grammar.isDefinition(top)))) {
        return ended(name, bound, binder);
      }
      if (bound.exists() && !Grammar.isDefinition(top)) {
        return Hint.of(
                "`$1` is local to `$2`, and does not exist outside it.",
                name.bare(),
                Grammar.definedName(before))
            .at(name, "")
            .see(bound.span(), "bound here")
            .see(before.closer(), "the `$1` closed here", before.get(0));
      }
    }
    return null;
  }

  private static @Nullable Hint inCaller(Form name, Failure failure) {
    for (Abort.Frame frame : failure.frames().stream().skip(1).limit(4).toList()) {
      Form call = name.find(frame.site().span());
      Grammar.Binding binding = Grammar.variable(name.name(), call);
      if (binding != null
          && name.isName()
          && failure.is(Problem.Kind.UNBOUND_VARIABLE)
          && !binding.binder().contains(name)) {
        return Hint.of(
                "A $1 cannot see the local variables of its caller. Pass `$2` as an argument.",
                Vocabulary.word("function"),
                name)
            .at(name, "")
            .see(binding.name().span(), "this `$1` is local to the caller", name);
      }
    }
    return null;
  }

  private static Form boundBy(Form binder, Failure failure) {
    for (Grammar.Binding binding : Grammar.bindingsOf(binder)) {
      boolean sameNamespace =
          !Vocabulary.hasTwoNamespaces()
              || binding.isFunction() == failure.is(Problem.Kind.UNDEFINED_FUNCTION);
      if (sameNamespace && binding.name().name().equals(failure.missingName())) {
        return binding.name();
      }
    }
    return binder.get(-1);
  }
}
