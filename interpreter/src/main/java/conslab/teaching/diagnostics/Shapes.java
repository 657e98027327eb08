package conslab.teaching.diagnostics;

import conslab.values.LispString;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Standard operators written in the wrong shape. */
final class Shapes {
  private Shapes() {}

  static @Nullable Hint explain(Failure failure) {
    Form form = failure.form();
    if (form.operator().equals("return") && form.size() <= 2 && failure.isMalformed()) {
      return returnOutsideLoop(form);
    }
    if (!failure.isMalformed()) {
      return null;
    }
    // Some expanders blame a part, and others the whole form.
    for (int up = 0;
        up < 2
            && !Vocabulary.hasTwoNamespaces()
            && form.exists()
            && !Meanings.isMacro(form.operator());
        up++) {
      form = form.parent();
    }
    Hint hint = Grammar.styleOf(form).equals("bindings") ? bindings(form) : null;
    hint = hint == null ? constantBound(form) : hint;
    hint = hint == null ? misplacedParenthesis(form) : hint;
    hint = hint == null ? shape(form) : hint;
    Form part = offendingPart(failure);
    if (hint == null && part.isName() && form.operator().equals("loop")) {
      List<String> near =
          Spelling.among(part.name(), List.of(Vocabulary.word("loop-words").split(" ", -1)), true);
      hint = near.isEmpty() ? null : Spelling.suggest(near);
    }
    return part.exists() ? (hint == null ? Hint.NONE : hint).orAt(part.span()) : hint;
  }

  /** The part of the form that the message names first, if it is written just once. */
  private static Form offendingPart(Failure failure) {
    Form form = failure.form();
    for (Object named : failure.problem().arguments()) {
      if (!LispString.isString(named)) {
        String text = Failure.print(named);
        List<Form> parts =
            form.all().stream()
                .filter(
                    part ->
                        part.index() > 0 && !part.is(form) && part.text().equalsIgnoreCase(text))
                .toList();
        return parts.size() == 1 ? parts.get(0) : form.get(-1);
      }
    }
    return form.get(-1);
  }

  /** For a form with the wrong number of parts, whose indentation shows another number. */
  static @Nullable Hint misplacedParenthesis(Form form) {
    Form outdented = Indentation.firstOutdented(form);
    if (outdented.exists()
        && (outdented.parent().is(form) || outdented.parent().parent().is(form))) {
      return Parentheses.closeBefore(
          Hint.of(
              "Line $1 is indented as if the list before it had ended. A `)` further on probably belongs earlier.",
              outdented.span().line()),
          outdented);
    }
    if (Indentation.seemsInsidePrevious(form.next()) && form.size() <= 2) {
      return Hint.of(
              "Line $1 is indented as if it were part of this form.", form.next().span().line())
          .see(form.closer(), "probably one `)` too many here");
    }
    return null;
  }

  /** For bindings such as (x 1) or (x 1 y 2), which lack parentheses of their own. */
  static @Nullable Hint bindings(Form binder) {
    Form head = Grammar.headOf(binder);
    if (!head.isList() || !head.get(0).isName() || head.size() < 2) {
      return null;
    }
    String fixed = "(" + head.textFrom(0) + ")";
    if (head.size() % 2 == 0) {
      List<String> pairs = new ArrayList<>();
      for (int i = 0; i < head.size(); i += 2) {
        if (!head.get(i).isName()) {
          return null;
        }
        pairs.add("(" + head.get(i) + " " + head.get(i + 1) + ")");
      }
      fixed = String.join(" ", pairs);
    } else if (!binder.operator().startsWith("do")) {
      return null;
    }
    return Hint.of(
            "Each binding has parentheses of its own, inside the list of them all: `($1 ($2) ...)`.",
            binder.get(0),
            fixed)
        .at(head, "this is read as $1", Prose.count(head.size(), "separate binding"));
  }

  private static @Nullable Hint constantBound(Form binder) {
    for (Grammar.Binding binding : Grammar.bindingsOf(binder)) {
      if (Vocabulary.isOneOf("constants", binding.name().name())) {
        return Hint.of("Choose another name for the variable.")
            .at(binding.name(), "this is a constant");
      }
    }
    return null;
  }

  private static @Nullable Hint shape(Form form) {
    if (form.operator().equals("if") && form.size() > 4) {
      Hint hint = Hint.of("`if` takes a test and at most two branches.");
      if (ForeignSyntax.isInfixOperator(form.get(2))) {
        return Hint.of(
                "The test is one form, with its operator first: `($1 $2 $3)`.",
                form.get(2),
                form.get(1),
                form.get(3))
            .at(form.get(2), "the operator is in the middle");
      }
      boolean worded = form.get(2).name().equals("then") || form.get(3).name().equals("else");
      return worded
          ? hint.and("Leave out the words `then` and `else`.")
          : hint.and(
                  "Put several forms of one branch in `($1 ...)`, or use `cond`.",
                  Vocabulary.word("sequence"))
              .at(form.get(4), "this is one part too many");
    }
    String shape = Vocabulary.find("shapes", form.operator());
    return shape == null ? null : Hint.of("The shape is `$1`.", shape);
  }

  private static Hint returnOutsideLoop(Form form) {
    Hint hint = Hint.of("`return` leaves a loop, and there is none around it.");
    for (Form outer : form.ancestors()) {
      if (Grammar.isDefinition(outer)) {
        hint =
            hint.and(
                    "To leave the function early, write `(return-from $1)`.",
                    (Grammar.definedName(outer) + " " + form.get(1)).strip())
                .and("A function returns the value of its last form anyway.");
        break;
      }
    }
    return hint.at(form, "not inside a loop");
  }
}
