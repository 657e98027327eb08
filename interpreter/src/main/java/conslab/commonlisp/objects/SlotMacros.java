package conslab.commonlisp.objects;

import conslab.builtin.Macro;
import conslab.values.Errors;
import conslab.values.ListBuilder;
import conslab.values.Lists;
import conslab.values.Symbol;
import conslab.values.Template;

/** Using slots as if they were variables. */
final class SlotMacros {
  private SlotMacros() {}

  @Macro(
      name = "with-slots",
      args = "slot-entries instance &body body",
      doc = "Runs BODY with variables that stand for slots; an entry is a name or (variable name).")
  static Object withSlots(Object entries, Object instance, Object body) {
    return aliases(
        entries, instance, body, "(,0 (slot-value ,2 ',1))", "a name or (variable name)");
  }

  @Macro(
      name = "with-accessors",
      args = "slot-entries instance &body body",
      doc =
          "Runs BODY with variables that stand for accessor calls; an entry is (variable accessor).")
  static Object withAccessors(Object entries, Object instance, Object body) {
    return aliases(entries, instance, body, "(,0 (,1 ,2))", "(variable accessor)");
  }

  private static Object aliases(
      Object entries, Object instance, Object body, String template, String expected) {
    Symbol object = new Symbol("INSTANCE");
    ListBuilder macros = new ListBuilder();
    for (Object entry : Lists.toArray(entries)) {
      Object pair = entry instanceof Symbol ? Lists.of(entry, entry) : entry;
      if (!Lists.isProper(pair) || Lists.length(pair) != 2) {
        throw Errors.badSyntax(entries, "The slot entry ~S should be ~A.", entry, expected);
      }
      macros.add(Template.of(template, Lists.car(pair), Lists.second(pair), object));
    }
    return Template.of(
        "(let ((,0 ,1)) (symbol-macrolet ,2 ,@3))", object, instance, macros.build(), body);
  }
}
