package conslab.dialect;

import conslab.ir.Node;
import conslab.ir.Variable;
import conslab.values.Symbol;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** What the debugger needs of a dialect. */
public interface DebugSupport {
  /** Expands a form with some lexical variables in scope. */
  Node expand(Object form, List<Variable> variables);

  /** Runs a node that has no free variables, for one value or several {@link Values}. */
  Object run(Node node);

  /** Does some work whose errors the paused program's handlers must not see. */
  <R> R withoutHandlers(Supplier<R> work);

  /** The values of the global variables that the user has defined, by name. */
  Map<Symbol, Object> globals();

  void defineGlobal(Symbol name, Object value);

  /** A way to go on from a pause, and what it does. */
  record Restart(Symbol name, String report) {}

  /** The active restarts, innermost first. */
  default List<Restart> restarts() {
    return List.of();
  }
}
