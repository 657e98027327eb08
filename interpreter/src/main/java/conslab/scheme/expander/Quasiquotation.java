package conslab.scheme.expander;

import static conslab.values.Symbols.NIL;

import conslab.builtin.Macro;
import conslab.builtin.Role;
import conslab.ir.Node;
import conslab.values.CallStack;
import conslab.values.Cons;
import conslab.values.Lists;
import conslab.values.SimpleVector;
import java.util.List;

/** Templates for data (R7RS 4.2.8). Parts without an unquote stay constant. */
final class Quasiquotation {
  private Quasiquotation() {}

  @Macro(
      name = "quasiquote",
      args = "&environment context template",
      doc = "Like quote, but ,x in TEMPLATE inserts a value and ,@x the elements of a list.",
      role = Role.SPECIAL_OPERATOR)
  static Node quasiquote(Context context, Object template) {
    return build(context, template, 0);
  }

  @Macro(
      name = "unquote",
      args = "&environment context &rest expression",
      doc = "Inside a quasiquote, ,x stands for the value of x and ,@x for its elements.")
  static Object unquote(Context context, Object unusedExpression) {
    throw context.error("A comma has a meaning only inside a quasiquote: ~S.", context.form());
  }

  private static Node build(Context context, Object template, int level) {
    if (template instanceof SimpleVector vector) {
      Node items = build(context, Lists.of(vector.items), level);
      return items instanceof Node.Constant
          ? context.constant(Renames.strip(vector))
          : context.call("list->vector", items);
    }
    if (!(template instanceof Cons cell)) {
      return context.constant(Renames.strip(template));
    } else if (level == 0 && isForm(cell, "unquote", context)) {
      // The sequence keeps a literal from passing for a part of the template.
      return new Node.Sequence(context.inner(), List.of(context.atCar(cell.cdr).expand()));
    }
    int depth = CallStack.enter();
    Node node = pair(context, cell, level);
    CallStack.leave(depth);
    return node;
  }

  private static Node pair(Context context, Cons cell, int level) {
    if (level == 0 && isForm(cell.car, "unquote-splicing", context)) {
      Node spliced = context.atCar(Lists.cdr(cell.car)).expand();
      return cell.cdr == NIL
          ? new Node.Sequence(context.inner(), List.of(spliced))
          : context.call("append", spliced, build(context, cell.cdr, level));
    }
    int inner = level;
    if (isForm(cell, "quasiquote", context)) {
      inner++;
    } else if (isForm(cell, "unquote", context) || isForm(cell, "unquote-splicing", context)) {
      inner--;
    }
    if (inner < 0) {
      throw context.at(cell).error(",@ must stand for elements of a list or vector.");
    }
    Node first = build(context, cell.car, level);
    Node rest = build(context, cell.cdr, inner);
    return first instanceof Node.Constant a && rest instanceof Node.Constant b
        ? context.constant(new Cons(a.value(), b.value()))
        : context.call("cons", first, rest);
  }

  private static boolean isForm(Object form, String word, Context context) {
    return form instanceof Cons cell
        && cell.cdr instanceof Cons operands
        && operands.cdr == NIL
        && context.isWord(cell.car, word);
  }
}
