package conslab.commonlisp.expander;

import conslab.builtin.Library;
import conslab.ir.Node;
import conslab.ir.Nodes;
import conslab.values.Cons;
import conslab.values.LispFunction;
import conslab.values.Symbol;
import java.util.HashSet;
import java.util.Set;

/**
 * Lets a macro that expands into a guarded use of itself work at top level, as it does in SBCL's
 * evaluator. Where no binding is in scope, the inner use can be expanded when it is reached.
 */
final class RecursiveMacros {
  /** Stands in the code for a macro form that is not expanded yet. */
  private static final class Waiting extends LispFunction {
    private final Context context;

    Waiting(Context context) {
      this.context = context;
    }

    @Override
    public Object invoke(Object[] arguments) {
      return Evaluator.eval(context);
    }
  }

  private static final Set<LispFunction> IN_PROGRESS = new HashSet<>();

  private RecursiveMacros() {}

  /** True for a use of a program's own macro that a macro wrote, outside every binding. */
  static boolean mayWait(Symbol operator, Context context) {
    return context.environment() == Environment.GLOBAL
        && !context.inFunction()
        && !context.site().written()
        && operator.get(Library.OPERATOR) == null;
  }

  static Node expand(LispFunction macro, Cons form, Context context) {
    if (!IN_PROGRESS.add(macro)) {
      return Nodes.call(context.site(), new Waiting(context));
    }
    try {
      return Expander.expand(context.at(Macros.run(macro, form, context.environment()), null));
    } finally {
      IN_PROGRESS.remove(macro);
    }
  }
}
