package conslab.commonlisp.iteration;

import conslab.builtin.Builtin;
import conslab.builtin.Macro;
import conslab.commonlisp.packages.Packages;
import conslab.values.Cons;
import conslab.values.Errors;
import conslab.values.Interrupts;
import conslab.values.LispArray;
import conslab.values.LispPackage;
import conslab.values.Lists;
import conslab.values.Template;

/** LOOP, and the few functions that its expansions call. */
final class Loop {
  private Loop() {}

  @Macro(
      name = "loop",
      args = "&whole form &rest clauses",
      doc = "Repeats forms, or iterates as clauses such as FOR, WHILE, DO and COLLECT describe.")
  static Object loop(Object form, Object unusedClauses) {
    return LoopParser.expand(form);
  }

  @Macro(
      name = "loop-finish",
      args = "",
      doc = "Ends the innermost LOOP normally, so that FINALLY runs and its result is returned.")
  static Object loopFinish() {
    return Template.of("(go ,0)", LoopPlan.END);
  }

  @Builtin(
      name = "%loop-attach",
      args = "last list",
      doc = "Puts LIST after the cons LAST, and returns the new last cons.")
  static Object attach(Cons last, Object list) {
    last.cdr = list;
    Cons end = last;
    while (end.cdr instanceof Cons next) {
      end = next;
      Interrupts.poll(); // the list may be circular
    }
    return end;
  }

  @Builtin(name = "%present-symbols", args = "package", doc = "The symbols in PACKAGE itself.")
  static Object presentSymbols(Object designator) {
    LispPackage where = Packages.designated(designator);
    Object[] internals = where.internals().values().toArray();
    return Lists.fromArray(internals, 0, Lists.from(where.externals().values()));
  }

  @Builtin(name = "%loop-vector", args = "object", doc = "OBJECT, which must be a vector.")
  static Object vector(Object object) {
    if (object instanceof LispArray array && array.isVector()) {
      return array;
    }
    throw Errors.wrongType(
        object,
        "vector",
        "The value ~S is not of type VECTOR, as LOOP's ACROSS requires.~A",
        object,
        Lists.isList(object) ? " Use IN for a list." : "");
  }

  @Builtin(name = "%bad-loop-step", args = "step", doc = "Refuses a step that is not positive.")
  static Object badStep(Object step) {
    throw Errors.wrongType(
        step,
        "(real (0))",
        "The step after BY in a LOOP must be positive, not ~S. To count down, use DOWNTO or ABOVE.",
        step);
  }
}
