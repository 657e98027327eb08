package conslab.elisp;

import conslab.commonlisp.conditions.ConditionPolicy;
import conslab.commonlisp.expander.Evaluator;
import conslab.values.Cons;
import conslab.values.Errors;
import conslab.values.Problem;
import conslab.values.Symbols;

/** Signals problems as Common Lisp does, except that a list may stand for a function. */
final class ErrorPolicy implements Errors.Policy {
  private final ConditionPolicy conditions = new ConditionPolicy();

  @Override
  public Object signal(Problem problem) {
    Object datum = problem.detail("datum");
    if (problem.kind() == Problem.Kind.NOT_A_FUNCTION
        && datum instanceof Cons list
        && list.car == Symbols.LAMBDA) {
      return Evaluator.eval(list);
    }
    return conditions.signal(problem);
  }
}
