package conslab.commonlisp.conditions;

import static conslab.values.Symbols.NIL;

import conslab.commonlisp.objects.Classes;
import conslab.commonlisp.objects.LispClass;
import conslab.commonlisp.objects.Slot;
import conslab.values.Instance;
import conslab.values.Layout;
import conslab.values.LispString;
import conslab.values.Lists;
import conslab.values.Problem;
import java.util.Locale;
import java.util.Objects;

/** A condition for an error that the implementation found. It reports the problem's message. */
public final class ProblemCondition extends Instance {
  final Problem problem;

  private ProblemCondition(Layout layout, Problem problem) {
    super(layout, new Object[layout.slotNames().size()]);
    this.problem = problem;
  }

  /** Runs no Lisp code, since the stack or the heap may be nearly exhausted. */
  public static ProblemCondition of(Problem problem) {
    boolean both = problem.kind() == Problem.Kind.READER && problem.detail("package") != null;
    LispClass type =
        Classes.standard(both ? "reader-package-error" : problem.kind().conditionName());
    ProblemCondition condition = new ProblemCondition(type.instanceLayout(), problem);
    for (Slot slot : type.effectiveSlots()) {
      String key = slot.name().name().substring(1).toLowerCase(Locale.ROOT);
      slot.set(condition, valueFor(problem, key));
    }
    return condition;
  }

  public Problem problem() {
    return problem;
  }

  private static Object valueFor(Problem problem, String key) {
    return switch (key) {
      case "format-control" -> LispString.of(problem.template());
      case "format-arguments" -> Lists.from(problem.arguments());
      default -> Objects.requireNonNullElse(problem.detail(key), NIL);
    };
  }
}
