package conslab.commonlisp.conditions;

import static conslab.values.Symbols.NIL;

import conslab.builtin.Builtin;
import conslab.builtin.Macro;
import conslab.builtin.Role;
import conslab.commonlisp.expander.Environment;
import conslab.commonlisp.objects.Classes;
import conslab.commonlisp.types.Types;
import conslab.values.Cons;
import conslab.values.LispString;
import conslab.values.ListBuilder;
import conslab.values.Lists;
import conslab.values.Symbol;
import conslab.values.Symbols;
import conslab.values.Template;
import org.jspecify.annotations.Nullable;

/** ASSERT and CHECK-TYPE. */
final class Assertions {
  private Assertions() {}

  @Macro(
      name = "check-type",
      args = "place type &optional description",
      doc =
          "Signals an error, which STORE-VALUE can correct, unless PLACE holds an object of TYPE.")
  static Object checkType(Object place, Object type, @Nullable Object description) {
    return Template.of(
        """
        (let ((#:value ,0))
          (if (typep #:value ',1)
              nil
              (progn (setf ,0 (%check-type-failed ',0 #:value ',1 ,2)) nil)))""",
        place, type, description == null ? NIL : description);
  }

  @Builtin(
      name = "%check-type-failed",
      args = "place value type description",
      doc = "Signals that VALUE is not of TYPE until STORE-VALUE supplies one that is.")
  static Object checkTypeFailed(Object place, Object first, Object type, Object description) {
    Object value = first;
    do {
      Object initargs =
          Template.of(
              "(:datum ,0 :expected-type ,1 :format-control ,2 :format-arguments (,3 ,0 ,4))",
              value,
              type,
              "The value of ~S is ~S, which is not " + (description == NIL ? "of type ~S." : "~A."),
              place,
              description == NIL ? type : description);
      Object condition =
          Conditions.make(Classes.standard("simple-type-error"), Lists.toArray(initargs));
      value = Offer.error(condition, Offer.value("store-value", "Supply a new value.")).value();
    } while (!Types.typep(value, type));
    return value;
  }

  @Macro(
      name = "assert",
      args = "test &optional places datum &rest arguments &environment environment",
      doc =
          "Signals an error unless TEST is true; after the restart CONTINUE, TEST is tried again.")
  static Object assertion(
      Object test,
      @Nullable Object places,
      @Nullable Object datum,
      Object arguments,
      Environment environment) {
    ListBuilder bindings = new ListBuilder();
    ListBuilder shown = new ListBuilder();
    Object check = test;
    if (datum == null && isFunctionCall(test, environment)) {
      ListBuilder operands = new ListBuilder();
      for (Object form : Lists.toArray(Lists.cdr(test))) {
        boolean varies =
            form instanceof Symbol symbol
                ? !symbol.isConstant()
                : form instanceof Cons call
                    && call.car != Symbols.QUOTE
                    && call.car != Symbols.FUNCTION;
        Object operand = varies ? new Symbol("ARGUMENT") : form;
        if (varies) {
          bindings.add(Lists.of(operand, form));
          shown.addAll(Template.of("(',0 ,1)", form, operand));
        }
        operands.add(operand);
      }
      check = new Cons(Lists.car(test), operands.build());
    }
    Object failure =
        datum != null
            ? new Cons(datum, arguments)
            : Template.of(
                "(,0 ',1 (list ,@2))",
                "The assertion ~S failed~@[ with ~{~S = ~S~^, ~}~].",
                test,
                shown.build());
    Object signalling =
        places instanceof Cons
            ? offeringNewValues(places, failure)
            : Template.of("(%assertion-failed ,@0)", failure);
    return Template.of(
        "(tagbody #:retry (let ,0 (if ,1 nil (progn ,2 (go #:retry)))))",
        bindings.build(),
        check,
        signalling);
  }

  /** Only a person who picks the restart is asked; a handler that calls CONTINUE just retries. */
  private static Object offeringNewValues(Object places, Object failure) {
    ListBuilder questions = new ListBuilder();
    for (Object place : Lists.toArray(places)) {
      questions.add(
          Template.of(
              "(if (y-or-n-p ,0 ',1 ,1) (setf ,1 (car (%ask-for-value))))",
              "The value of ~S is ~S. Supply a new one?", place));
    }
    return Template.of(
        """
        (restart-case (error (%assertion-condition ,@0))
          (continue (&optional #:asking)
            :report "Retry the assertion."
            :interactive (lambda () (list t))
            (if #:asking (progn ,@1))))""",
        failure, questions.build());
  }

  @Builtin(
      name = "%assertion-condition",
      args = "datum &rest arguments",
      doc = "The condition that ASSERT signals.")
  static Object assertionCondition(Object datum, Object[] arguments) {
    return Conditions.designated(datum, arguments, "simple-error");
  }

  @Builtin(
      name = "%assertion-failed",
      args = "datum &rest arguments",
      doc = "Signals the error of ASSERT.")
  static void assertionFailed(Object datum, Object[] arguments) {
    Offer.error(
        assertionCondition(datum, arguments),
        Offer.plain("continue", LispString.of("Retry the assertion.")));
  }

  private static boolean isFunctionCall(Object form, Environment environment) {
    return form instanceof Cons call
        && Lists.isProper(call)
        && call.car instanceof Symbol operator
        && operator.get(Role.SPECIAL_OPERATOR.key()) == null
        && operator.functionOrNull() != null
        && environment.macro(operator) == null;
  }
}
