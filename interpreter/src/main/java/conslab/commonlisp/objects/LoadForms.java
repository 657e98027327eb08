package conslab.commonlisp.objects;

import conslab.builtin.Builtin;
import conslab.values.Errors;
import conslab.values.ListBuilder;
import conslab.values.Lists;
import conslab.values.Template;
import conslab.values.Values;
import org.jspecify.annotations.Nullable;

/** Forms that rebuild objects, for the file compiler. */
final class LoadForms {
  private LoadForms() {}

  @Builtin(
      name = "make-load-form",
      args = "object &optional environment",
      doc = "A form that makes an object like OBJECT, and perhaps one that initializes it.")
  static Object makeLoadForm(Object object, @Nullable Object unusedEnvironment) {
    if (object instanceof LispClass type && Classes.find(type.name()) == type) {
      return Template.of("(find-class ',0)", type.name());
    }
    throw Errors.simple("There is no MAKE-LOAD-FORM method that says how to rebuild ~S.", object);
  }

  @Builtin(
      name = "make-load-form-saving-slots",
      args = "object &key slot-names environment",
      doc = "Two forms that allocate an object like OBJECT and restore its slots.")
  static Object savingSlots(
      Object object, @Nullable Object slotNames, @Nullable Object unusedEnvironment) {
    if (Slots.stateOf(object) == null) {
      throw Errors.wrongType(object, "(or standard-object structure-object condition)");
    }
    LispClass type = Classes.of(object);
    Object names = slotNames != null ? slotNames : Lists.from(type.instanceLayout().slotNames());
    ListBuilder steps = new ListBuilder();
    for (Object name : Lists.toArray(names)) {
      if (Slots.isBound(object, name)) {
        Object value = Slots.value(object, name);
        steps.add(Template.of("(setf (slot-value ',0 ',1) ',2)", object, name, value));
      } else {
        steps.add(Template.of("(slot-makunbound ',0 ',1)", object, name));
      }
    }
    return Values.of(
        Template.of("(allocate-instance (find-class ',0))", type.name()),
        Template.of("(progn ,@0)", steps.build()));
  }
}
