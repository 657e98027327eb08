package conslab.commonlisp.iteration;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** How a group of FOR clauses joined by AND gets from one iteration to the next. */
final class Stepping {
  /** Statements that run before the variables are assigned, usually end tests. */
  final List<Object> before = new ArrayList<>();

  /** Statements that run after the variables are assigned. */
  final List<Object> after = new ArrayList<>();

  private final List<Object> first = new ArrayList<>();
  private final List<Object> later = new ArrayList<>();
  private boolean alike = true;

  void assign(Object pattern, Object form) {
    Collections.addAll(first, pattern, form);
    Collections.addAll(later, pattern, form);
  }

  void assignFirstTime(Object pattern, Object form) {
    Collections.addAll(first, pattern, form);
    alike = false;
  }

  void assignLater(Object pattern, Object form) {
    Collections.addAll(later, pattern, form);
    alike = false;
  }

  void addTo(LoopPlan plan) {
    for (Object statement : before) {
      plan.step(statement);
    }
    if (alike) {
      plan.step(LoopVariables.assignment(first));
    } else {
      if (!first.isEmpty()) {
        plan.stepFirstTime(LoopVariables.assignment(first));
      }
      plan.stepLater(LoopVariables.assignment(later));
    }
    for (Object statement : after) {
      plan.step(statement);
    }
  }
}
