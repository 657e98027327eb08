package conslab.scheme.expander;

import static conslab.values.Symbols.NIL;

import conslab.builtin.Macro;
import conslab.builtin.Role;
import conslab.ir.Heading;
import conslab.ir.Node;
import conslab.ir.Nodes;
import conslab.ir.Variable;
import conslab.values.Cons;
import conslab.values.Interrupts;
import conslab.values.LispString;
import conslab.values.Lists;
import conslab.values.Signature;
import conslab.values.Site;
import conslab.values.Symbol;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Procedures, and the forms that receive several values. */
public final class Lambdas {
  private Lambdas() {}

  @Macro(
      name = "lambda",
      args = "&environment context formals &body body",
      doc = "A procedure. FORMALS is (a b), or (a . rest), or one name for all the arguments.",
      role = Role.SPECIAL_OPERATOR)
  static Node.Lambda lambda(Context context, Object formals, Object body) {
    for (Object rest = formals; rest instanceof Cons cell; rest = cell.cdr) {
      context.identifier(cell.car);
      Interrupts.poll();
    }
    return withOptionals(context, formals, body);
  }

  @Macro(
      name = "%lambda",
      args = "&environment context formals &body body",
      doc = "Like lambda, but a formal (name default) is optional.",
      role = Role.SPECIAL_OPERATOR)
  static Node.Lambda withOptionals(Context context, Object formals, Object body) {
    Context inside = context.nested();
    List<Variable> parameters = new ArrayList<>();
    List<Variable> optionals = new ArrayList<>();
    List<Node> defaults = new ArrayList<>();
    Site site = context.inner();
    Object rest = formals;
    for (; rest instanceof Cons cell; rest = cell.cdr) {
      if (cell.car instanceof Cons optional) {
        context.parts(optional, 2, 2, "[name default]");
        Node fallback = inside.atCar(optional.cdr).expand();
        Variable given = Variable.temporary("given");
        parameters.add(given);
        optionals.add(inside.declare(optional.car).variable);
        defaults.add(new Node.Supplied(site, given, new Node.LocalRef(site, given), fallback));
      } else if (optionals.isEmpty()) {
        parameters.add(inside.declare(cell.car).variable);
      } else {
        throw context.error("~S follows an optional parameter, so it needs a default.", cell.car);
      }
    }
    Signature signature =
        new Signature(
            parameters.size() - optionals.size(), optionals.size(), rest != NIL, null, false);
    if (rest != NIL) {
      parameters.add(inside.declare(rest).variable);
    }
    Node code = inside.expandBody(body);
    return new Node.Lambda(
        context.site(),
        new Heading(NIL, formals, documentationOf(body)),
        signature,
        parameters,
        optionals.isEmpty() ? code : new Node.Let(site, optionals, defaults, code));
  }

  @Macro(
      name = "case-lambda",
      args = "&environment context &rest clauses",
      doc = "A procedure that runs the first clause (formals body ...) that fits its arguments.",
      role = Role.SPECIAL_OPERATOR)
  static Node caseLambda(Context context, Object clauses) {
    List<Node> procedures = new ArrayList<>();
    for (Object clause : Lists.toArray(clauses)) {
      context.parts(clause, 2, Integer.MAX_VALUE, "(formals body ...)");
      procedures.add(lambda(context.rewritten(), Lists.car(clause), Lists.cdr(clause)));
    }
    return context.call("%case-lambda", procedures.toArray(new Node[0]));
  }

  @Macro(
      name = "receive",
      args = "&environment context formals expression &body body",
      doc = "Binds FORMALS to the values of EXPRESSION, as lambda would, and runs BODY.",
      role = Role.SPECIAL_OPERATOR)
  static Node receive(Context context, Object formals, Object expression, Object body) {
    Node producer = context.at(expression).expand();
    Context inside = context.nested();
    List<Variable> variables = new ArrayList<>();
    Object rest = formals;
    for (; rest instanceof Cons cell; rest = cell.cdr) {
      variables.add(inside.declare(cell.car).variable);
    }
    Variable others = rest == NIL ? null : inside.declare(rest).variable;
    Node code = inside.expandBody(body);
    Site site = context.inner();
    if (variables.isEmpty() && others != null) {
      return new Node.LetValues(context.site(), variables, others, producer, code);
    }
    Node direct = others == null ? WrittenValues.bind(context, variables, producer, code) : null;
    if (direct != null) {
      return direct;
    }
    Variable all = Variable.temporary("values");
    Node list = new Node.LocalRef(site, all);
    Node least = context.constant((long) variables.size());
    Node most = others == null ? least : context.constant((long) Integer.MAX_VALUE);
    if (others != null) {
      code = Nodes.let(site, others, context.call("list-tail", list, least), code);
    }
    Node checked =
        new Node.Sequence(site, List.of(context.call("%check-values", list, least, most), code));
    return new Node.LetValues(context.site(), variables, all, producer, checked);
  }

  @Macro(
      name = "%keep",
      args = "&environment context expression &rest after",
      doc = "The values of EXPRESSION, after running the other forms.",
      role = Role.SPECIAL_OPERATOR)
  static Node keep(Context context, Object expression, Object after) {
    Node values = context.at(expression).expand();
    return new Node.Keep(context.site(), values, null, context.expandBody(after));
  }

  /** True for a form whose node will be a lambda. Its head must have been expanded. */
  static boolean isLambda(Context context) {
    return context.coreName().equals("lambda") || context.coreName().equals("%lambda");
  }

  /** Gives a name to an anonymous procedure, or to one that a built-in only wraps. */
  static Node named(Node node, Symbol name) {
    if (node instanceof Node.Written written) {
      Node inner = named(written.body(), name);
      return inner == written.body() ? node : inner;
    } else if (node instanceof Node.Lambda lambda && lambda.heading().name() == NIL) {
      Heading old = lambda.heading();
      Heading heading = new Heading(name, old.lambdaList(), old.documentation());
      return new Node.Lambda(
          lambda.site(), heading, lambda.signature(), lambda.parameters(), lambda.body());
    } else if (node instanceof Node.Call call && isWrapper(call.callee())) {
      List<Node> arguments = new ArrayList<>();
      for (Node argument : call.arguments()) {
        arguments.add(named(argument, name));
      }
      return new Node.Call(call.site(), call.callee(), arguments);
    }
    return node;
  }

  private static boolean isWrapper(Node callee) {
    if (callee instanceof Node.GlobalRef global) {
      return global.symbol().name().equals("%keyword-lambda");
    }
    return callee instanceof Node.Constant constant
        && constant.value() == Prelude.SCHEME.value("%case-lambda");
  }

  private static @Nullable String documentationOf(Object body) {
    return body instanceof Cons first && first.car instanceof LispString text && first.cdr != NIL
        ? text.toString()
        : null;
  }
}
