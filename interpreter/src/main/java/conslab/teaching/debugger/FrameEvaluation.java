package conslab.teaching.debugger;

import static conslab.values.Symbols.NIL;

import conslab.dialect.DebugSupport;
import conslab.dialect.Dialect;
import conslab.dialect.Dialects;
import conslab.engine.run.Activation;
import conslab.ir.Node;
import conslab.ir.Variable;
import conslab.source.Source;
import conslab.values.Identity;
import conslab.values.LispFunction;
import conslab.values.Site;
import conslab.values.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Evaluates forms as if they stood at the place that a paused frame has reached. */
final class FrameEvaluation {
  /** Takes the variables' final values, and stores in the frame those that were assigned. */
  private static final class WriteBack extends LispFunction {
    private final Activation frame;
    private final List<Variable> variables;
    private final List<Object> before;

    WriteBack(Activation frame, List<Variable> variables, List<Object> before) {
      this.frame = frame;
      this.variables = variables;
      this.before = before;
    }

    @Override
    public Object invoke(Object[] after) {
      for (int i = 0; i < after.length; i++) {
        if (!Identity.eql(after[i], before.get(i))) {
          frame.set(variables.get(i), after[i]);
        }
      }
      return NIL;
    }
  }

  private FrameEvaluation() {}

  /** The values of the last form. With no frame, only global names are in scope. */
  static List<Object> evaluate(String code, @Nullable Activation frame) {
    Dialect dialect = Dialects.current();
    DebugSupport support = dialect.debugSupport();
    Dialect.Reader reader = dialect.reader(new Source("the expression", code));
    Object result = Values.NONE;
    for (Dialect.Form form = reader.next(); form != null; form = reader.next()) {
      List<Variable> variables = frame == null ? List.of() : frame.variables();
      Node body = support.expand(form.datum(), variables);
      result = support.run(frame == null ? body : inFrame(body, frame, variables));
    }
    return dialect.shownValues(result);
  }

  private static Node inFrame(Node body, Activation frame, List<Variable> variables) {
    List<Object> values = new ArrayList<>();
    List<Node> initial = new ArrayList<>();
    List<Node> references = new ArrayList<>();
    for (Variable variable : variables) {
      Object value = Objects.requireNonNull(frame.valueOf(variable));
      values.add(value);
      initial.add(new Node.Constant(Site.UNKNOWN, value));
      references.add(new Node.LocalRef(Site.UNKNOWN, variable));
    }
    Node writer = new Node.Constant(Site.UNKNOWN, new WriteBack(frame, variables, values));
    Node writeBack = new Node.Call(Site.UNKNOWN, writer, references);
    return new Node.Let(
        Site.UNKNOWN, variables, initial, new Node.Protect(Site.UNKNOWN, body, writeBack));
  }
}
