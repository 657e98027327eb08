package conslab.teaching.diagnostics;

import conslab.values.Cons;
import conslab.values.Problem;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Assignments to things that cannot be changed. */
final class Places {
  private Places() {}

  static @Nullable Hint explain(Failure failure) {
    Form blamed = failure.form();
    boolean isPlace =
        failure.isMalformed()
            && !Meanings.isMacro(blamed.operator())
            && Vocabulary.number("places", blamed.parent().operator()) == blamed.index();
    Form form = isPlace ? blamed.parent() : blamed;
    int index = Vocabulary.number("places", form.operator());
    Form place = form.get(index);
    boolean noSetter =
        failure.is(Problem.Kind.UNDEFINED_FUNCTION)
            && failure.problem().detail("name") instanceof Cons;
    if (!place.exists() || !(noSetter || failure.isMalformed())) {
      return null;
    }
    String advice = Objects.requireNonNull(Vocabulary.find("places", form.operator())).substring(2);
    if (place.isList() && place.size() > 0) {
      if (!Grammar.hasKnownOperator(place)) {
        List<String> near = Spelling.near(place.get(0), true);
        return place.size() == 1 && Grammar.isVariable(place.operator(), place)
            ? Hint.of("Write the variable without parentheses: `$1`.", place.get(0)).at(place, "")
            : near.isEmpty() ? null : Spelling.suggest(near).at(place.get(0), "");
      }
      if (Vocabulary.isOneOf("variable-setters", form.operator())) {
        return Hint.of(Vocabulary.word("set-part"), place, form.get(index + 1))
            .at(place, "this is not a variable");
      }
      if (!noSetter) {
        return null;
      }
      if (Vocabulary.isOneOf("setters", form.operator())) {
        return Hint.of(
                "`$1` computes a value, and cannot be assigned to. Places are variables, and accessors such as `car`, `aref` and `gethash`.",
                place.get(0))
            .at(place, "this is not a place");
      }
    } else if (Vocabulary.isOneOf("constants", place.name()) && index == 1) {
      return Hint.of("Choose another name for the variable.").at(place, "this is a constant");
    } else if (place.isName() && !Vocabulary.isOneOf("constants", place.name())) {
      return null;
    }
    return Hint.of("`$1` stores into a variable or another place.", form.get(0))
        .and(advice, form.from(1).toArray())
        .at(place, "this is a value, not a place to store one");
  }
}
