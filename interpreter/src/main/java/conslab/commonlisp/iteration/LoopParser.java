package conslab.commonlisp.iteration;

import static conslab.values.Symbols.NIL;

import conslab.values.CallStack;
import conslab.values.Cons;
import conslab.values.Lists;
import conslab.values.Symbol;
import conslab.values.Template;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a LOOP form into simpler forms, clause by clause. */
public final class LoopParser {
  private static final String COLLECT = "(rplacd ,0 (setq ,0 (cons ,1 nil)))";
  private static final String APPEND = "(setq ,0 (%loop-attach ,0 (copy-list ,1)))";
  private static final String NCONC = "(setq ,0 (%loop-attach ,0 ,1))";
  private static final String SUM = "(setq ,0 (+ ,0 ,1))";
  private static final String COUNT = "(if ,1 (setq ,0 (+ ,0 1)))";

  private final LoopTokens tokens;
  private final LoopPlan plan = new LoopPlan();
  private final LoopVariables variables;
  private final Accumulations accumulations;

  /** The variable for the value of the test, once the clause after a test has said IT. */
  private @Nullable Symbol it;

  private LoopParser(Object form) {
    tokens = new LoopTokens(form);
    variables = new LoopVariables(tokens);
    accumulations = new Accumulations(tokens, variables, plan);
  }

  /** The expansion of a whole form, simple or extended, whatever its operator is called. */
  public static Object expand(Object form) {
    Object parts = Lists.cdr(form);
    for (Object rest = parts; rest instanceof Cons cell; rest = cell.cdr) {
      if (!(cell.car instanceof Cons)) {
        return new LoopParser(form).extended();
      }
    }
    return Template.of("(block nil (tagbody #:next ,@0 (go #:next)))", parts);
  }

  private Object extended() {
    if (tokens.accept("named")) {
      if (!(tokens.next("a name") instanceof Symbol name)) {
        throw tokens.error("the name must be a symbol.");
      }
      plan.name = name;
    }
    while (!tokens.atEnd()) {
      clause();
    }
    return plan.assemble(variables.bindings());
  }

  private void clause() {
    tokens.beginClause();
    Object word = tokens.next("a clause");
    switch (LoopTokens.wordOf(word)) {
      case "for", "as" -> forClauses();
      case "with" -> with();
      case "repeat" -> repeat();
      case "initially" -> plan.prologue.addAll(tokens.compoundForms());
      case "finally" -> plan.epilogue.addAll(tokens.compoundForms());
      case "while" -> endTest(LoopPlan.endUnless(tokens.nextForm()));
      case "until" -> endTest(LoopPlan.endIf(tokens.nextForm()));
      case "always" -> verdict(word, "(if ,0 nil (return-from ,1 nil))", Accumulations.Kind.ALWAYS);
      case "never" -> verdict(word, "(if ,0 (return-from ,1 nil))", Accumulations.Kind.ALWAYS);
      case "thereis" ->
          verdict(
              word,
              "(let ((#:found ,0)) (if #:found (return-from ,1 #:found)))",
              Accumulations.Kind.THEREIS);
      case "named" -> throw tokens.error("NAMED must come first in the loop.");
      default -> plan.body.add(selectable(word, false));
    }
  }

  private void forClauses() {
    Stepping stepping = new Stepping();
    do {
      new ForClause(tokens, variables, plan, stepping).read();
    } while (tokens.accept("and"));
    if (!plan.body.isEmpty()) {
      throw tokens.error("FOR must come before clauses such as DO, COLLECT and WHEN.");
    }
    variables.release();
    stepping.addTo(plan);
  }

  private void with() {
    do {
      Object pattern = tokens.next("a variable");
      Object type = tokens.optionalType();
      if (tokens.accept("=")) {
        variables.bind(pattern, variables.once("VALUE", tokens.nextForm()));
      } else {
        variables.declare(pattern, type);
      }
    } while (tokens.accept("and"));
    variables.release();
  }

  private void repeat() {
    Symbol count = variables.temporary("COUNT", tokens.nextForm());
    plan.step(Template.of("(if (> ,0 0) (setq ,0 (- ,0 1)) (go ,1))", count, LoopPlan.END));
  }

  // Before the body, a test takes its turn among the FOR clauses, so that one may follow it.
  private void endTest(Object statement) {
    if (plan.body.isEmpty()) {
      plan.step(statement);
    } else {
      plan.body.add(statement);
    }
  }

  private void verdict(Object word, String template, Accumulations.Kind kind) {
    plan.body.add(Template.of(template, tokens.nextForm(), plan.name));
    accumulations.test(kind, word);
  }

  /** A clause that may stand in a conditional, as a statement. */
  private Object selectable(Object word, boolean afterTest) {
    return switch (LoopTokens.wordOf(word)) {
      case "do", "doing" -> progn(tokens.compoundForms());
      case "return" -> plan.returning(value(afterTest));
      case "collect", "collecting" -> accumulations.list(word, COLLECT, value(afterTest));
      case "append", "appending" -> accumulations.list(word, APPEND, value(afterTest));
      case "nconc", "nconcing" -> accumulations.list(word, NCONC, value(afterTest));
      case "sum", "summing" -> accumulations.total(word, SUM, value(afterTest));
      case "count", "counting" -> accumulations.total(word, COUNT, value(afterTest));
      case "maximize", "maximizing" -> accumulations.extreme(word, ">", value(afterTest));
      case "minimize", "minimizing" -> accumulations.extreme(word, "<", value(afterTest));
      case "when", "if" -> conditional(false);
      case "unless" -> conditional(true);
      default -> throw misplaced(word);
    };
  }

  private RuntimeException misplaced(Object word) {
    if (word instanceof Cons) {
      return tokens.error("a loop keyword was expected here. To run this form, put DO before it.");
    }
    return switch (LoopTokens.wordOf(word)) {
      case "for", "as", "with", "repeat", "initially", "finally", "named" ->
          tokens.error("~S cannot depend on a condition.", word);
      case "while", "until", "always", "never", "thereis" ->
          tokens.error("~S cannot depend on a condition; combine the two tests in one form.", word);
      case "else", "end", "and" -> tokens.error("there is no WHEN or IF for this ~S.", word);
      default -> tokens.error("~S is not a word that begins a clause.", word);
    };
  }

  private Object value(boolean afterTest) {
    if (afterTest && tokens.accept("it")) {
      it = new Symbol("IT");
      return it;
    }
    return tokens.nextLocatedForm();
  }

  private Object conditional(boolean negated) {
    int depth = CallStack.enter();
    Object test = tokens.nextForm();
    List<Object> selected = new ArrayList<>();
    selected.add(selectable(tokens.next("a clause such as DO or COLLECT"), true));
    Symbol variable = it;
    it = null;
    Object then = andMore(selected);
    Object otherwise = NIL;
    if (tokens.accept("else")) {
      otherwise = andMore(new ArrayList<>(List.of(selectable(tokens.next("a clause"), false))));
    }
    tokens.accept("end");
    CallStack.leave(depth);
    Object branches = negated ? Lists.of(otherwise, then) : Lists.of(then, otherwise);
    return variable == null
        ? Template.of("(if ,0 ,@1)", test, branches)
        : Template.of("(let ((,0 ,1)) (if ,0 ,@2))", variable, test, branches);
  }

  private Object andMore(List<Object> statements) {
    while (tokens.accept("and")) {
      statements.add(selectable(tokens.next("a clause"), false));
    }
    return progn(statements);
  }

  private static Object progn(List<Object> forms) {
    return forms.size() == 1 ? forms.get(0) : Template.of("(progn ,@0)", forms);
  }
}
