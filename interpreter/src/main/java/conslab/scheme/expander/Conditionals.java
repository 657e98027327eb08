package conslab.scheme.expander;

import static conslab.values.Symbols.NIL;

import conslab.builtin.Macro;
import conslab.builtin.Role;
import conslab.ir.Node;
import conslab.ir.Nodes;
import conslab.ir.Variable;
import conslab.values.CallStack;
import conslab.values.Cons;
import conslab.values.Lists;
import conslab.values.Site;
import conslab.values.Symbol;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The conditional forms (R7RS 4.2.1). Their bodies may hold definitions. */
public final class Conditionals {
  private static final int ANY = Integer.MAX_VALUE;

  private Conditionals() {}

  @Macro(
      name = "if",
      args = "&environment context test consequent &optional alternative",
      doc = "CONSEQUENT unless TEST yields #f, and otherwise ALTERNATIVE.",
      role = Role.SPECIAL_OPERATOR)
  public static Node choose(
      Context context, Object unusedTest, Object unusedThen, @Nullable Object alternative) {
    List<Node> parts = context.expandAll(Lists.cdr(context.form()));
    Node otherwise = alternative == null ? context.unspecified() : parts.get(2);
    return branch(context.site(), parts.get(0), parts.get(1), otherwise);
  }

  @Macro(
      name = "when",
      args = "&environment context test &body body",
      doc = "Runs BODY unless TEST yields #f.",
      role = Role.SPECIAL_OPERATOR)
  static Node when(Context context, Object unusedTest, Object body) {
    Node test = context.atCar(Lists.cdr(context.form())).expand();
    return branch(context.site(), test, context.expandBody(body), context.unspecified());
  }

  @Macro(
      name = "unless",
      args = "&environment context test &body body",
      doc = "Runs BODY if TEST yields #f.",
      role = Role.SPECIAL_OPERATOR)
  static Node unless(Context context, Object unusedTest, Object body) {
    Node test = context.atCar(Lists.cdr(context.form())).expand();
    return branch(context.site(), test, context.unspecified(), context.expandBody(body));
  }

  @Macro(
      name = "and",
      args = "&environment context &rest tests",
      doc = "#f as soon as one of the TESTS yields it, and otherwise the value of the last.",
      role = Role.SPECIAL_OPERATOR)
  static Node and(Context context, Object tests) {
    List<Node> nodes = context.expandAll(tests);
    Node result = nodes.isEmpty() ? context.constant(true) : nodes.remove(nodes.size() - 1);
    for (int i = nodes.size() - 1; i >= 0; i--) {
      result = branch(context.inner(), nodes.get(i), result, context.constant(false));
    }
    return result;
  }

  @Macro(
      name = "or",
      args = "&environment context &rest tests",
      doc = "The first value of the TESTS that is not #f; the rest are not evaluated.",
      role = Role.SPECIAL_OPERATOR)
  static Node or(Context context, Object tests) {
    List<Node> nodes = context.expandAll(tests);
    Node result = nodes.isEmpty() ? context.constant(false) : nodes.remove(nodes.size() - 1);
    for (int i = nodes.size() - 1; i >= 0; i--) {
      result = passing(context.inner(), nodes.get(i), null, result);
    }
    return result;
  }

  @Macro(
      name = "cond",
      args = "&environment context &rest clauses",
      doc = "Runs the first clause (test body ...) whose test is true; the last may be (else ...).",
      role = Role.SPECIAL_OPERATOR)
  static Node cond(Context context, Object clauses) {
    if (!(clauses instanceof Cons first)) {
      return context.unspecified();
    }
    List<Object> parts = context.parts(first.car, 1, ANY, "(test expression ...)");
    Cons clause = (Cons) first.car;
    Context here = context.at(clause);
    if (isElse(clause, first.cdr, here)) {
      return here.expandBody(clause.cdr);
    }
    int depth = CallStack.enter();
    Node test = here.atCar(clause).expand();
    Node node;
    if (parts.size() == 1 || isArrow(parts, here)) {
      Node receiver = parts.size() == 1 ? null : here.at(parts.get(2)).expand();
      node = passing(here.inner(), test, receiver, cond(context, first.cdr));
    } else {
      node = branch(context.inner(), test, here.expandBody(clause.cdr), cond(context, first.cdr));
    }
    CallStack.leave(depth);
    return node;
  }

  @Macro(
      name = "case",
      args = "&environment context key &rest clauses",
      doc = "Runs the first clause ((datum ...) body ...) that lists the value of KEY, by eqv?.")
  static Object select(Context context, Object key, Object clauses) {
    return selection(context, key, clauses, "eqv?");
  }

  /** Rewrites a case form that compares with the named built-in. */
  public static Object selection(Context context, Object key, Object clauses, String test) {
    Prelude scheme = Prelude.SCHEME;
    Symbol value = scheme.identifier("key");
    List<Object> rewritten = new ArrayList<>();
    for (Object clause : Lists.toArray(clauses)) {
      List<Object> parts = context.parts(clause, 2, ANY, "((datum ...) expression ...)");
      Object body =
          isArrow(parts, context) ? Lists.of(Lists.of(parts.get(2), value)) : Lists.cdr(clause);
      if (context.isWord(parts.get(0), "else")) {
        rewritten.add(new Cons(parts.get(0), body));
        continue;
      }
      List<Object> tests = new ArrayList<>();
      for (Object datum : context.parts(parts.get(0), 0, ANY, "(datum ...)")) {
        tests.add(scheme.form("(,0 ,1 ',2)", scheme.identifier(test), value, datum));
      }
      rewritten.add(scheme.form("((or ,@0) . ,1)", tests, body));
    }
    return scheme.form("(let ((,0 ,1)) (cond ,@2))", value, key, rewritten);
  }

  private static boolean isElse(Cons clause, Object later, Context context) {
    if (context.isWord(clause.car, "else") && later != NIL) {
      throw context.error("The else clause must be the last, but ~S follows it.", Lists.car(later));
    }
    return context.isWord(clause.car, "else");
  }

  private static boolean isArrow(List<Object> clause, Context context) {
    return clause.size() == 3 && context.isWord(clause.get(1), "=>");
  }

  /** The test's value if it is true, or what a receiver makes of it. */
  private static Node passing(Site site, Node test, @Nullable Node receiver, Node otherwise) {
    if (receiver == null && isPredicateCall(test)) {
      return branch(site, test, new Node.Constant(site, true), otherwise);
    }
    Variable variable = Variable.temporary("test");
    Node value = new Node.LocalRef(site, variable);
    Node then = receiver == null ? value : new Node.Call(site, receiver, List.of(value));
    return Nodes.let(site, variable, test, branch(site, value, then, otherwise));
  }

  /** Only the library's own variables are sure to keep their values. */
  private static boolean isPredicateCall(Node node) {
    return node instanceof Node.Call call
        && call.callee() instanceof Node.GlobalRef global
        && global.symbol() == ((Binding.Global) Prelude.SCHEME.binding("eqv?")).cell;
  }

  private static Node branch(Site site, Node test, Node then, Node otherwise) {
    return new Node.If(site, test, then, otherwise, false);
  }
}
