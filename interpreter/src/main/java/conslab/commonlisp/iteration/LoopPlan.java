package conslab.commonlisp.iteration;

import static conslab.values.Symbols.NIL;

import conslab.values.Symbol;
import conslab.values.Symbols;
import conslab.values.Template;
import java.util.ArrayList;
import java.util.List;

/** The pieces of a loop's expansion, gathered while its clauses are read. */
final class LoopPlan {
  /** The tag before the epilogue. LOOP-FINISH jumps to the innermost one. */
  static final Symbol END = Symbols.named("%end-loop");

  final List<Object> prologue = new ArrayList<>();
  final List<Object> body = new ArrayList<>();
  final List<Object> epilogue = new ArrayList<>();
  private final List<Object> firstSteps = new ArrayList<>();
  private final List<Object> laterSteps = new ArrayList<>();
  Symbol name = NIL;
  Object result = NIL;

  static Object endIf(Object test) {
    return Template.of("(if ,0 (go ,1))", test, END);
  }

  static Object endUnless(Object test) {
    return Template.of("(if ,0 nil (go ,1))", test, END);
  }

  /** Adds a statement that runs before every iteration. */
  void step(Object statement) {
    firstSteps.add(statement);
    laterSteps.add(statement);
  }

  void stepFirstTime(Object statement) {
    firstSteps.add(statement);
  }

  void stepLater(Object statement) {
    laterSteps.add(statement);
  }

  Object returning(Object form) {
    return Template.of("(return-from ,0 ,1)", name, form);
  }

  Object assemble(Object bindings) {
    // Steps with which both sequences end are written once, at the head of the loop.
    int first = firstSteps.size();
    int later = laterSteps.size();
    while (first > 0 && later > 0 && firstSteps.get(first - 1) == laterSteps.get(later - 1)) {
      first--;
      later--;
    }
    return Template.of(
        "(block ,0 (let* ,1 (tagbody ,@2 ,@3 #:next ,@4 ,@5 ,@6 (go #:next) ,7 ,@8) ,9))",
        name,
        bindings,
        prologue,
        firstSteps.subList(0, first),
        firstSteps.subList(first, firstSteps.size()),
        body,
        laterSteps.subList(0, later),
        END,
        epilogue,
        result);
  }
}
