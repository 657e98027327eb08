package conslab.commonlisp.expander;

import conslab.builtin.Library;
import conslab.ir.Node;
import conslab.ir.Nodes;
import conslab.values.CallStack;
import conslab.values.Cons;
import conslab.values.LispFunction;
import conslab.values.Symbol;
import java.util.HashSet;
import java.util.Set;

/**
 * Lets a macro that expands into a guarded use of itself work at top level, as it does in SBCL's
 * evaluator. Where no binding is in scope, the inner use can be expanded when it is reached.
 * Elsewhere such a macro expands for ever, and must be stopped before it fills the heap.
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

  /** The arguments tend to grow at each level, so the work grows as the square of the depth. */
  private static final int MOST_LEVELS = 1_500;

  private static final Set<LispFunction> IN_PROGRESS = new HashSet<>();

  private RecursiveMacros() {}

  /** True for a use of a program's own macro that a macro wrote. */
  static boolean mayRecur(Symbol operator, Context context) {
    return !context.site().written() && operator.get(Library.OPERATOR) == null;
  }

  static Node expand(LispFunction macro, Cons form, Context context) {
    boolean outermost = IN_PROGRESS.add(macro);
    if (!outermost && context.environment() == Environment.GLOBAL && !context.inFunction()) {
      return Nodes.call(context.site(), new Waiting(context));
    }
    int depth = CallStack.depth;
    try {
      CallStack.enter(outermost ? 0 : CallStack.LIMIT / MOST_LEVELS);
      return Expander.expand(context.at(Macros.run(macro, form, context.environment()), null));
    } finally {
      CallStack.leave(depth);
      if (outermost) {
        IN_PROGRESS.remove(macro);
      }
    }
  }
}
