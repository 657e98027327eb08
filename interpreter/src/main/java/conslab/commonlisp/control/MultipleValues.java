package conslab.commonlisp.control;

import static conslab.values.Symbols.NIL;

import conslab.builtin.Builtin;
import conslab.builtin.Global;
import conslab.builtin.Macro;
import conslab.builtin.Shortcut;
import conslab.values.Errors;
import conslab.values.Lists;
import conslab.values.Template;
import conslab.values.Values;

/** Returning and receiving several values. */
final class MultipleValues {
  private MultipleValues() {}

  @Builtin(name = "values", args = "&rest objects", doc = "Returns OBJECTS as multiple values.")
  static Object values(Object[] objects) {
    return Values.ofAll(objects);
  }

  @Shortcut("values")
  static Object oneValue(Object only) {
    return only;
  }

  @Shortcut("values")
  static Values twoValues(Object first, Object second) {
    return Values.of(first, second);
  }

  @Builtin(
      name = "values-list",
      args = "list",
      doc = "Returns the elements of LIST as multiple values.")
  static Object valuesList(Object list) {
    return Values.ofAll(Lists.toArray(list));
  }

  @Macro(
      name = "multiple-value-bind",
      args = "variables form &body body",
      doc = "Evaluates BODY with VARIABLES bound to the values of FORM.")
  static Object multipleValueBind(Object variables, Object form, Object body) {
    if (!Lists.isProper(variables)) {
      throw Errors.badSyntax(
          variables, "MULTIPLE-VALUE-BIND needs a list of variables, not ~S.", variables);
    }
    return Template.of(
        "(multiple-value-call #'(lambda (&optional ,@0 &rest #:ignored) (declare (ignore #:ignored)) ,@2) ,1)",
        variables,
        form,
        body);
  }

  @Macro(name = "multiple-value-list", args = "form", doc = "A list of the values of FORM.")
  static Object multipleValueList(Object form) {
    return Template.of("(multiple-value-call #'list ,0)", form);
  }

  @Macro(
      name = "multiple-value-setq",
      args = "variables form",
      doc = "Assigns the values of FORM to VARIABLES and returns the first.")
  static Object multipleValueSetq(Object variables, Object form) {
    return Template.of(
        variables == NIL ? "(values ,1)" : "(values (setf (values ,@0) ,1))", variables, form);
  }

  @Macro(name = "nth-value", args = "n form", doc = "Value number N of FORM, counting from zero.")
  static Object nthValue(Object n, Object form) {
    if (n instanceof Long index && (index == 0 || index == 1)) {
      return Template.of(
          index == 0 ? "(values ,0)" : "(multiple-value-bind (#:first #:second) ,0 #:second)",
          form);
    }
    return Template.of("(nth ,0 (multiple-value-list ,1))", n, form);
  }

  @Global(
      name = "multiple-values-limit",
      constant = true,
      doc = "An upper bound on the number of values that a form can return.")
  static long multipleValuesLimit() {
    return Functions.MOST_ARGUMENTS;
  }
}
