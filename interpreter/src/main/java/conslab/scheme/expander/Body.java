package conslab.scheme.expander;

import static conslab.values.Symbols.NIL;

import conslab.ir.Node;
import conslab.ir.Nodes;
import conslab.ir.Variable;
import conslab.scheme.data.Special;
import conslab.values.Site;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/**
 * Expands a body with internal definitions. Each becomes a plain binding where it stands, and
 * procedures that call each other a group. Only a variable that is mentioned before its definition
 * is bound at the start and assigned later.
 */
final class Body {
  /** One binding, group or expression; what follows it is its body. */
  private record Step(List<Variable> variables, List<Node> values, boolean recursive) {}

  private final Context context;
  private final List<Scan.Item> items;
  private final List<Step> steps = new ArrayList<>();
  private final List<Variable> early = new ArrayList<>();

  private Body(Context context, List<Scan.Item> items) {
    this.context = context;
    this.items = items;
  }

  /** The context's scope is the body's own. */
  static Node expand(Context context, Object forms) {
    Scan scan = new Scan();
    scan.addAll(context, forms);
    if (forms == NIL) {
      throw context.error("The body of ~S is empty: it needs an expression.", context.operator());
    } else if (scan.items.isEmpty()) {
      return context.unspecified();
    }
    Scan.Item last = scan.items.get(scan.items.size() - 1);
    if (last.target() != null) {
      throw last.written()
          .error(
              "A body must end with an expression, but this one ends by defining ~S.",
              Objects.requireNonNull(last.name()));
    }
    return new Body(context, scan.items).expand();
  }

  private Node expand() {
    List<Context> values = new ArrayList<>();
    for (Scan.Item item : items) {
      values.add(item.value().expandHead());
    }
    for (int start = 0; start < items.size(); ) {
      int end = start;
      while (items.get(end).target() != null && Lambdas.isLambda(values.get(end))) {
        end++;
      }
      if (end > start) {
        addProcedures(items.subList(start, end), values.subList(start, end));
      } else {
        add(items.get(start), values.get(start));
      }
      start = Math.max(end, start + 1);
    }
    return assemble();
  }

  private void add(Scan.Item item, Context value) {
    if (!(item.target() instanceof Binding.Local local)) {
      addEffect(item.written().written(value.expand()));
      return;
    }
    Node node = item.value().written(value.expandNamed(local.variable.name()));
    local.ready = true;
    if (local.used) {
      early.add(local.variable);
      addEffect(new Node.LocalSet(item.written().site(), local.variable, node));
    } else {
      steps.add(new Step(List.of(local.variable), List.of(node), false));
    }
  }

  /** Groups are kept small, because a group whose every use is a tail call becomes a loop. */
  private void addProcedures(List<Scan.Item> run, List<Context> lambdas) {
    List<Binding.Local> locals = new ArrayList<>();
    for (Scan.Item item : run) {
      Binding.Local local = (Binding.Local) Objects.requireNonNull(item.target());
      local.ready = true;
      locals.add(local);
      if (local.used) {
        early.add(local.variable);
      }
    }
    Step group = new Step(new ArrayList<>(), new ArrayList<>(), true);
    List<Node> assignments = new ArrayList<>();
    for (int i = 0; i < run.size(); i++) {
      Variable variable = locals.get(i).variable;
      Node lambda = lambdas.get(i).expandNamed(variable.name());
      if (early.contains(variable)) {
        assignments.add(new Node.LocalSet(context.inner(), variable, lambda));
      } else {
        group.variables.add(variable);
        group.values.add(lambda);
      }
      if (!group.variables.isEmpty() && !anyUsed(locals.subList(i + 1, locals.size()))) {
        steps.add(group);
        group = new Step(new ArrayList<>(), new ArrayList<>(), true);
      }
    }
    for (Node assignment : assignments) {
      addEffect(assignment);
    }
  }

  private static boolean anyUsed(List<Binding.Local> locals) {
    for (Binding.Local local : locals) {
      if (local.used) {
        return true;
      }
    }
    return false;
  }

  private void addEffect(Node node) {
    if (steps.isEmpty() || !steps.get(steps.size() - 1).variables.isEmpty()) {
      steps.add(new Step(List.of(), new ArrayList<>(), false));
    }
    steps.get(steps.size() - 1).values.add(node);
  }

  private Node assemble() {
    Site site = context.inner();
    Node body = Nodes.sequence(site, steps.get(steps.size() - 1).values, Special.UNSPECIFIED);
    for (int i = steps.size() - 2; i >= 0; i--) {
      Step step = steps.get(i);
      if (step.variables.isEmpty()) {
        step.values.add(body);
        body = new Node.Sequence(site, step.values);
      } else if (step.recursive) {
        List<Node.Lambda> lambdas = new ArrayList<>();
        for (Node value : step.values) {
          lambdas.add((Node.Lambda) value);
        }
        body = new Node.LetRec(site, step.variables, lambdas, body);
      } else {
        body = new Node.Let(site, step.variables, step.values, body);
      }
    }
    Node unassigned = context.constant(Special.UNASSIGNED);
    return early.isEmpty()
        ? body
        : new Node.Let(site, early, Collections.nCopies(early.size(), unassigned), body);
  }
}
