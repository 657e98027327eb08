package conslab.commonlisp.conditions;

import static conslab.values.Symbols.NIL;

import conslab.builtin.Macro;
import conslab.values.Errors;
import conslab.values.ListBuilder;
import conslab.values.Lists;
import conslab.values.Symbol;
import conslab.values.Symbols;
import conslab.values.Template;
import java.util.ArrayList;
import java.util.List;

/** The macros that establish handlers. */
final class HandlerMacros {
  private HandlerMacros() {}

  @Macro(
      name = "handler-bind",
      args = "bindings &body forms",
      doc = "Runs FORMS; each (type function) is called with a condition before anything unwinds.")
  static Object handlerBind(Object bindings, Object forms) {
    List<Object> clauses = Lists.toList(bindings);
    ListBuilder functions = new ListBuilder();
    for (Object binding : clauses) {
      if (!Lists.isProper(binding) || Lists.length(binding) != 2) {
        throw Errors.badSyntax(
            bindings, "The handler ~S should look like (type function).", binding);
      }
      functions.add(Lists.second(binding));
    }
    return Template.of(
        "(let ((%handlers (%make-handlers ,0 ,@1))) (progn ,@2))",
        types(clauses), functions.build(), forms);
  }

  @Macro(
      name = "handler-case",
      args = "form &rest clauses",
      doc =
          "Evaluates FORM; a condition ends it and runs the clause (type ([variable]) . body) that fits.")
  static Object handlerCase(Object form, Object allClauses) {
    List<Object> clauses = new ArrayList<>();
    Object noError = null;
    for (Object clause : Lists.toArray(allClauses)) {
      boolean normal = Lists.startsWith(clause, Symbols.keyword("no-error"));
      if (!Lists.isProper(clause)
          || Lists.length(clause) < 2
          || !Lists.isProper(Lists.second(clause))
          || (!normal && Lists.length(Lists.second(clause)) > 1)) {
        throw Errors.badSyntax(
            allClauses, "The clause ~S should look like (type ([variable]) form...).", clause);
      }
      if (normal) {
        noError = noError == null ? Lists.cdr(clause) : noError;
      } else {
        clauses.add(clause);
      }
    }
    Symbol handlers = new Symbol("HANDLERS");
    Symbol index = new Symbol("INDEX");
    Object guarded = Template.of("(let ((%handlers ,0)) (progn ,1))", handlers, form);
    if (noError != null) {
      guarded = Template.of("(multiple-value-call (lambda ,@0) ,1)", noError, guarded);
    }
    return Template.of(
        """
        (block #:done
          (let* ((,0 (%make-handlers ,1)) (,2 (catch ,0 (return-from #:done ,3)))) ,4))""",
        handlers, types(clauses), index, guarded, choice(clauses, handlers, index));
  }

  @Macro(
      name = "ignore-errors",
      args = "&body forms",
      doc = "The values of FORMS or, if they signal an error, NIL and the condition.")
  static Object ignoreErrors(Object forms) {
    return Template.of("(handler-case (progn ,@0) (error (#:c) (values nil #:c)))", forms);
  }

  private static Object choice(List<Object> clauses, Symbol handlers, Symbol index) {
    Object choice = NIL;
    for (int i = clauses.size() - 1; i >= 0; i--) {
      Object variables = Lists.second(clauses.get(i));
      Object bindings =
          variables == NIL
              ? NIL
              : Template.of("((,0 (%caught ,1)))", Lists.car(variables), handlers);
      Object body = Template.of("(let ,0 ,@1)", bindings, Lists.cdr(Lists.cdr(clauses.get(i))));
      choice = choice == NIL ? body : Template.of("(if (eql ,0 ,1) ,2 ,3)", index, i, body, choice);
    }
    return choice;
  }

  private static Object types(List<Object> clauses) {
    ListBuilder types = new ListBuilder();
    for (Object clause : clauses) {
      types.add(Lists.car(clause));
    }
    return Template.of("',0", types.build());
  }
}
