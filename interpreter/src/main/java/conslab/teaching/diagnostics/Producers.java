package conslab.teaching.diagnostics;

import static conslab.values.Symbols.NIL;

import conslab.dialect.Dialects;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Explains how an argument came to have a value of the wrong kind. */
final class Producers {
  private Producers() {}

  static Hint explain(Hint hint, Form argument, Object datum, Failure failure) {
    Form producer = argument;
    Grammar.Binding binding =
        argument.isName() ? Grammar.variable(argument.name(), argument) : null;
    if (binding != null
        && Grammar.styleOf(binding.binder()).equals("bindings")
        && !isAssigned(binding)) {
      boolean bare = binding.name().parent().is(Grammar.headOf(binding.binder()));
      producer = bare ? argument.get(-1) : binding.name().next();
      hint =
          hint.see(
              (producer.exists() ? producer : binding.name()).span(),
              producer.exists() ? "its value comes from here" : "bound here without a value");
    }
    boolean nothing = datum == NIL || Dialects.current().shownValues(datum).isEmpty();
    String kind = datum != NIL && nothing ? "nothing" : WrongValues.kindOf(datum);
    boolean wantsNumber =
        Vocabulary.isOneOf(
            "numeric-types",
            Failure.nameOf(failure.problem().detail("expected-type")).toLowerCase(Locale.ROOT));
    String advice =
        producer.isList() ? Vocabulary.find("producers", producer.operator() + " " + kind) : null;
    if (advice != null && (wantsNumber || !kind.equals("list"))) {
      return hint.and(advice, producer.from(1).toArray());
    }
    if (!nothing || !producer.isList()) {
      return hint;
    }
    boolean fallsThrough = kind.equals(Vocabulary.word("fall-through"));
    Form definition = definitionOf(producer, failure);
    List<Form> sources = new ArrayList<>();
    findEmptyResults(
        definition.exists() ? definition.last() : producer, fallsThrough, datum == NIL, sources);
    if (sources.size() != 1) {
      return hint;
    }
    Form source = sources.get(0);
    String value = Failure.print(datum);
    if (!source.isList() || source.size() == 0) {
      return hint.see(source.span(), "$1 can come from here", value)
          .and(
              wantsNumber
                  ? "Every branch must give a number here: often 0 for a sum, or 1 for a product."
                  : "");
    }
    hint =
        source.is(argument)
            ? hint
            : hint.see(source.get(0).span(), "$1 can come from this `$2`", value, source.get(0));
    String reason = Vocabulary.find("producers", source.operator() + " " + kind);
    if (reason != null) {
      return hint.and(reason, source.from(1).toArray());
    }
    return Vocabulary.has("clauses", source.operator())
        ? hint.and(
            "`$1` gives $2 when no clause applies. Add a last clause `($3 ...)`.",
            source.get(0),
            value,
            Vocabulary.word("else"))
        : hint.and(
            "`$1` gives $2 when it has no branch to take. Use an `if` with both branches.",
            source.get(0),
            value);
  }

  private static boolean isAssigned(Grammar.Binding binding) {
    return binding.binder().operator().startsWith("do")
        || binding.binder().all().stream()
            .anyMatch(
                form ->
                    Vocabulary.has("places", form.parent().operator())
                        && form.name().equals(binding.name().name()));
  }

  /** The definition of the user's function that a form calls, if it can be found. */
  private static Form definitionOf(Form call, Failure failure) {
    if (Grammar.isDefinition(call.top())
        && Grammar.definedName(call.top()).name().equals(call.operator())) {
      return call.top();
    }
    Form found = Meanings.definitionOf(Dialects.current().functionNamed(call.get(0).text()));
    return Grammar.isDefinition(found) && failure.form().exists() ? found : call.get(-1);
  }

  /** Collects the forms in tail position that give the empty list, or no value. */
  private static void findEmptyResults(
      Form form, boolean fallsThrough, boolean empty, List<Form> found) {
    String operator = form.isList() ? form.operator() : "";
    int firstClause = Vocabulary.number("clauses", operator);
    List<Form> tails = new ArrayList<>();
    boolean open = false;
    if (firstClause > 0) {
      form.from(firstClause).forEach(clause -> tails.add(clause.last()));
      open = !Vocabulary.isOneOf("otherwise", form.last().get(0).name());
    } else if (operator.equals("if")) {
      tails.addAll(form.from(2));
      open = form.size() < 4;
    } else if (Vocabulary.isOneOf("conditionals", operator)) {
      tails.add(form.last());
      open = true;
    } else if (operator.equals(Vocabulary.word("sequence")) || operator.startsWith("let")) {
      tails.add(form.last());
    } else if (empty && (form.name().equals("nil") || form.bare().equals("()"))) {
      found.add(form);
    } else {
      open =
          Vocabulary.has("producers", operator + " " + Vocabulary.word("fall-through"))
              && Vocabulary.isOneOf("statements", operator);
    }
    int before = found.size();
    tails.forEach(tail -> findEmptyResults(tail, fallsThrough, empty, found));
    if (open && fallsThrough && found.size() == before) {
      found.add(form);
    }
  }
}
