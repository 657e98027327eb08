package conslab.commonlisp.packages;

import conslab.builtin.Arguments;
import conslab.values.LispFunction;
import conslab.values.Symbols;
import conslab.values.Template;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Signals package errors from which a handler can go on in one of several ways. */
final class Choices {
  /** A restart: its name, as {@link Symbols#named} reads it, and what it does. */
  record Choice(String name, String report) {}

  private Choices() {}

  /** Signals the error, and returns only if the CONTINUE restart is taken. */
  static void continuable(String report, Object culprit, String template, Object... arguments) {
    offer(List.of(new Choice("continue", report)), culprit, template, arguments);
  }

  /** Signals the error, and returns the index of the restart that is taken. */
  static int offer(List<Choice> choices, Object culprit, String template, Object... arguments) {
    LispFunction signal =
        new LispFunction() {
          @Override
          public Object invoke(Object[] none) {
            throw Packages.error(culprit, template, arguments);
          }
        };
    List<Object> clauses = new ArrayList<>();
    for (Choice choice : choices) {
      clauses.add(
          Template.of(
              "(,0 () :report ,1 ,2)", Symbols.named(choice.name), choice.report, clauses.size()));
    }
    Object form = Template.of("(restart-case (funcall ,0) ,@1)", signal, clauses);
    return Arguments.index(Objects.requireNonNull(Symbols.cl("eval").libraryFunction()).call(form));
  }
}
