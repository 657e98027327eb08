package conslab.scheme.expander;

import static conslab.values.Symbols.NIL;

import conslab.builtin.Macro;
import conslab.builtin.Role;
import conslab.ir.Node;
import conslab.ir.Variable;
import conslab.scheme.data.Names;
import conslab.scheme.data.Special;
import conslab.values.Cons;
import conslab.values.ListBuilder;
import conslab.values.Lists;
import conslab.values.Site;
import conslab.values.Symbol;
import java.util.ArrayList;
import java.util.List;

/** The forms that bind variables, and iteration (R7RS 4.2.2 and 4.2.4). */
final class BindingForms {
  private static final Prelude SCHEME = Prelude.SCHEME;

  private BindingForms() {}

  @Macro(
      name = "let",
      args = "&environment context bindings &body body",
      doc = "Runs BODY with each (name value) bound. (let loop (...) ...) also names BODY.",
      role = Role.SPECIAL_OPERATOR)
  static Node let(Context context, Object bindings, Object body) {
    if (Names.isSymbol(bindings) && body instanceof Cons rest) {
      return namedLet(context, (Symbol) bindings, rest.car, rest.cdr);
    }
    Context inside = context.nested();
    List<Variable> variables = new ArrayList<>();
    List<Node> values = new ArrayList<>();
    for (Cons binding : pairs(context, bindings)) {
      values.add(valueOf(binding, context));
      variables.add(inside.declare(binding.car).variable);
    }
    Node code = inside.expandBody(body);
    return variables.isEmpty() ? code : new Node.Let(context.site(), variables, values, code);
  }

  @Macro(
      name = "let*",
      args = "&environment context bindings &body body",
      doc = "Like let, but each value can use the variables before it.",
      role = Role.SPECIAL_OPERATOR)
  static Node letInTurn(Context context, Object bindings, Object body) {
    Context inside = context;
    List<Variable> variables = new ArrayList<>();
    List<Node> values = new ArrayList<>();
    for (Cons binding : pairs(context, bindings)) {
      values.add(valueOf(binding, inside));
      inside = inside.nested();
      variables.add(inside.declare(binding.car).variable);
    }
    return new Node.Let(context.site(), variables, values, inside.expandBody(body));
  }

  @Macro(
      name = "letrec*",
      args = "&environment context bindings &body body",
      doc = "Like let, but the values, which are evaluated in order, can use all the variables.")
  static Object letrec(Context context, Object bindings, Object body) {
    List<Object> definitions = new ArrayList<>();
    for (Cons binding : pairs(context, bindings)) {
      definitions.add(SCHEME.form("(%define . ,0)", binding));
    }
    return SCHEME.form("(let () ,@0 (let () . ,1))", definitions, body);
  }

  @Macro(
      name = "let*-values",
      args = "&environment context bindings &body body",
      doc = "Binds each (formals expression) to the expression's values, one after another.")
  static Object letValuesInTurn(Context context, Object bindings, Object body) {
    Object form = SCHEME.form("(let () . ,0)", body);
    Object[] all = Lists.toArray(context.properList(bindings));
    for (int i = all.length - 1; i >= 0; i--) {
      context.parts(all[i], 2, 2, "((name ...) expression)");
      form = SCHEME.form("(receive ,@0 ,1)", all[i], form);
    }
    return form;
  }

  @Macro(
      name = "let-values",
      args = "&environment context bindings &body body",
      doc = "Runs BODY with each (formals expression) bound to the expression's values.")
  static Object letValues(Context context, Object bindings, Object body) {
    if (Lists.length(context.properList(bindings)) < 2) {
      return letValuesInTurn(context, bindings, body);
    }
    List<Object> hidden = new ArrayList<>();
    List<Object> copies = new ArrayList<>();
    for (Object binding : Lists.toArray(bindings)) {
      List<Object> parts = context.parts(binding, 2, 2, "((name ...) expression)");
      hidden.add(Lists.of(standIns(parts.get(0), copies), parts.get(1)));
    }
    return SCHEME.form("(let*-values (,@0) (let (,@1) . ,2))", hidden, copies, body);
  }

  @Macro(
      name = "do",
      args = "&environment context variables (test &rest results) &body body",
      doc = "Repeats BODY until TEST is true, stepping each (variable initial step) in between.")
  static Object loop(Context context, Object variables, Object test, Object results, Object body) {
    List<Object> bindings = new ArrayList<>();
    List<Object> steps = new ArrayList<>();
    for (Object variable : Lists.toArray(context.properList(variables))) {
      List<Object> parts = context.parts(variable, 2, 3, "(variable initial step)");
      bindings.add(Lists.of(parts.get(0), parts.get(1)));
      steps.add(parts.get(parts.size() == 3 ? 2 : 0));
    }
    Object finish = results == NIL ? Lists.of(Special.UNSPECIFIED) : results;
    return SCHEME.form(
        "(let do-loop (,@0) (if ,1 (begin . ,2) (let () ,@3 (do-loop ,@4))))",
        bindings,
        test,
        finish,
        body,
        steps);
  }

  @Macro(
      name = "parameterize",
      args = "&environment context bindings &body body",
      doc = "Runs BODY with each (parameter value) in force.")
  static Object parameterize(Context context, Object bindings, Object body) {
    List<Object> operands = new ArrayList<>();
    for (Object binding : Lists.toArray(context.properList(bindings))) {
      operands.addAll(context.parts(binding, 2, 2, "(parameter value)"));
    }
    return SCHEME.form("(%within (%setting ,@0) (lambda () . ,1))", operands, body);
  }

  private static Node namedLet(Context context, Symbol name, Object bindings, Object body) {
    ListBuilder formals = new ListBuilder();
    List<Node> values = new ArrayList<>();
    for (Cons binding : pairs(context, bindings)) {
      formals.add(binding.car);
      values.add(valueOf(binding, context));
    }
    Context inside = context.rewritten().nested();
    Variable loop = inside.declare(name).variable;
    Node lambda =
        Lambdas.named(Lambdas.lambda(inside, formals.build(), body), Renames.original(name));
    Site site = context.inner();
    Node start = new Node.Call(site, new Node.LocalRef(site, loop), values);
    return new Node.LetRec(context.site(), List.of(loop), List.of((Node.Lambda) lambda), start);
  }

  private static List<Cons> pairs(Context context, Object bindings) {
    List<Cons> pairs = new ArrayList<>();
    for (Object binding : context.parts(bindings, 0, Integer.MAX_VALUE, "((name value) ...)")) {
      if (Names.isSymbol(binding)) {
        throw context
            .at(bindings)
            .error(
                "Malformed ~S: each binding needs parentheses of its own, as in ((~S value)).",
                context.operator(),
                binding);
      }
      context.identifier(context.parts(binding, 2, 2, "(name value)").get(0));
      pairs.add((Cons) binding);
    }
    return pairs;
  }

  private static Node valueOf(Cons binding, Context context) {
    return context.atCar(binding.cdr).expandNamed((Symbol) binding.car);
  }

  /** Formals of the same shape that no expression can see, with bindings to copy them back. */
  private static Object standIns(Object formals, List<Object> copies) {
    if (formals instanceof Cons cell) {
      return new Cons(standIns(cell.car, copies), standIns(cell.cdr, copies));
    } else if (!Names.isSymbol(formals)) {
      return formals;
    }
    Symbol standIn = new Symbol(((Symbol) formals).name());
    copies.add(Lists.of(formals, standIn));
    return standIn;
  }
}
