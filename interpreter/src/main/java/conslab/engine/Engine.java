package conslab.engine;

import conslab.engine.bytecode.BytecodeCompiler;
import conslab.engine.run.Tiers;
import static conslab.values.Symbols.NIL;
import conslab.engine.run.Closure;
import conslab.engine.run.Continuation;
import conslab.engine.run.Frames;
import conslab.ir.Heading;
import conslab.values.LispFunction;
import java.util.List;
import conslab.ir.Node;
import conslab.engine.run.Procedure;
import conslab.engine.flow.Semantics;
import conslab.values.Signature;
import conslab.engine.flow.Unit;

/** Evaluates expanded forms. */
public final class Engine {
  static {
    Tiers.setCompiler(new BytecodeCompiler());
  }

  private Engine() {}

  /** Evaluates a node that has no free variables, for one value or several {@link Values}. */
  public static Object evaluate(Node node, Semantics semantics) {
    if (node instanceof Node.Constant constant) {
      return constant.value();
    }
    Heading heading = new Heading(Frames.TOP_LEVEL, NIL, null);
    Closure form =
        close(new Node.Lambda(node.site(), heading, Signature.fixed(0), List.of(), node), semantics);
    return semantics == Semantics.SCHEME ? Continuation.delimit(form) : form.callForValues();
  }

  /** Makes the function of a lambda that has no free variables. */
  public static Closure close(Node.Lambda lambda, Semantics semantics) {
    Procedure procedure = new Procedure(new Unit(lambda, List.of(), null, semantics));
    return new Closure(procedure, LispFunction.NO_ARGUMENTS);
  }
}
