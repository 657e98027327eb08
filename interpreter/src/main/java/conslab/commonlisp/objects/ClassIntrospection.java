package conslab.commonlisp.objects;

import static conslab.values.Symbols.NIL;

import conslab.builtin.Builtin;
import conslab.values.Errors;
import conslab.values.LispFunction;
import conslab.values.Lists;
import conslab.values.Symbol;
import conslab.values.Symbols;
import java.util.List;

/** The readers of the metaobject protocol for classes and slots. */
final class ClassIntrospection {
  private ClassIntrospection() {}

  @Builtin(name = "mop:classp", args = "object", doc = "True if OBJECT is a class.")
  static boolean isClass(Object object) {
    return object instanceof LispClass;
  }

  @Builtin(name = "mop:class-direct-superclasses", args = "class", doc = "The parents of CLASS.")
  static Object superclasses(LispClass type) {
    return Lists.from(type.directSuperclasses());
  }

  @Builtin(name = "mop:class-direct-subclasses", args = "class", doc = "The children of CLASS.")
  static Object subclasses(LispClass type) {
    return Lists.from(type.directSubclasses());
  }

  @Builtin(
      name = "mop:class-precedence-list",
      args = "class",
      doc = "CLASS and its superclasses, most specific first.")
  static Object precedence(LispClass type) {
    return Lists.from(type.precedence());
  }

  @Builtin(
      name = "mop:compute-class-precedence-list",
      args = "class",
      doc = "Works out the order of the superclasses of CLASS.")
  static Object computePrecedence(LispClass type) {
    return Lists.from(type.precedence());
  }

  @Builtin(
      name = "mop:class-direct-slots",
      args = "class",
      doc = "The slots that CLASS itself defines.")
  static Object directSlots(LispClass type) {
    return Lists.from(type.directSlots());
  }

  @Builtin(
      name = "mop:class-slots",
      args = "class",
      doc = "All the slots of CLASS, inherited ones too.")
  static Object slots(LispClass type) {
    type.requireFinalized();
    return Lists.from(type.effectiveSlots());
  }

  @Builtin(
      name = "mop:class-direct-default-initargs",
      args = "class",
      doc = "The default initargs of CLASS itself, each as (name form function).")
  static Object directDefaults(LispClass type) {
    return Lists.from(type.directDefaults());
  }

  @Builtin(
      name = "mop:class-default-initargs",
      args = "class",
      doc = "All the default initargs of CLASS, each as (name form function).")
  static Object defaults(LispClass type) {
    type.requireFinalized();
    return Lists.from(type.defaults());
  }

  @Builtin(
      name = "mop:class-finalized-p",
      args = "class",
      doc = "True if what CLASS inherits is known.")
  static boolean isFinalized(LispClass type) {
    return type.isFinalized();
  }

  @Builtin(
      name = "mop:finalize-inheritance",
      args = "class",
      doc = "Works out what CLASS inherits.")
  static void finalizeInheritance(LispClass type) {
    type.requireFinalized();
  }

  @Builtin(name = "mop:ensure-finalized", args = "class", doc = "Finalizes CLASS and returns it.")
  static Object ensureFinalized(LispClass type) {
    type.requireFinalized();
    return type;
  }

  @Builtin(
      name = "mop:class-prototype",
      args = "class",
      doc = "An instance of CLASS that has not been initialized.")
  static Object prototype(LispClass type) {
    return Initialization.allocate(type, LispFunction.NO_ARGUMENTS);
  }

  @Builtin(name = "mop:slot-definition-name", args = "slot", doc = "The name of SLOT.")
  static Object name(Slot slot) {
    return slot.name();
  }

  @Builtin(
      name = "mop:slot-definition-initargs",
      args = "slot",
      doc = "The initargs that fill SLOT.")
  static Object initargs(Slot slot) {
    return slot.option("INITARGS");
  }

  @Builtin(
      name = "mop:slot-definition-initform",
      args = "slot",
      doc = "The initform of SLOT, or NIL.")
  static Object initform(Slot slot) {
    return slot.option("INITFORM");
  }

  @Builtin(
      name = "mop:slot-definition-initfunction",
      args = "slot",
      doc = "The function that evaluates the initform of SLOT, or NIL.")
  static Object initfunction(Slot slot) {
    return slot.option("INITFUNCTION");
  }

  @Builtin(name = "mop:slot-definition-type", args = "slot", doc = "The declared type of SLOT.")
  static Object type(Slot slot) {
    return slot.type();
  }

  @Builtin(name = "mop:slot-definition-allocation", args = "slot", doc = ":INSTANCE or :CLASS.")
  static Object allocation(Slot slot) {
    return Symbols.keyword(slot.isLocal() ? "instance" : "class");
  }

  @Builtin(
      name = "mop:slot-definition-readers",
      args = "slot",
      doc = "The names of the readers of SLOT.")
  static Object readers(Slot slot) {
    return slot.option("READERS");
  }

  @Builtin(
      name = "mop:slot-definition-writers",
      args = "slot",
      doc = "The names of the writers of SLOT.")
  static Object writers(Slot slot) {
    return slot.option("WRITERS");
  }

  @Builtin(
      name = "mop:slot-definition-location",
      args = "slot",
      doc = "The index of SLOT in an instance, or NIL if it is shared.")
  static Object location(Slot slot) {
    return slot.location() < 0 ? NIL : (Object) (long) slot.location();
  }

  @Builtin(
      name = "mop:standard-instance-access",
      args = "instance location",
      doc = "The value of the slot at LOCATION.")
  static Object access(Object instance, int location) {
    return Slots.value(instance, nameAt(instance, location));
  }

  @Builtin(
      name = "(setf mop:standard-instance-access)",
      args = "value instance location",
      doc = "Stores VALUE in the slot at LOCATION.")
  static Object store(Object value, Object instance, int location) {
    return Slots.setValue(value, instance, nameAt(instance, location));
  }

  private static Symbol nameAt(Object instance, int location) {
    List<Symbol> names = Classes.of(instance).instanceLayout().slotNames();
    if (location >= names.size()) {
      throw Errors.badIndex((long) location, instance, names.size());
    }
    return names.get(location);
  }
}
