package conslab.commonlisp.objects;

import conslab.builtin.Builtin;
import conslab.commonlisp.generics.GenericFunction;
import conslab.commonlisp.generics.Method;
import conslab.commonlisp.generics.Protocol;
import conslab.values.Errors;
import conslab.values.Instance;
import conslab.values.ListBuilder;
import conslab.values.Lists;
import conslab.values.Symbol;
import java.util.ArrayList;
import java.util.List;

/** Instances that change their class (CLHS 7.2), or whose class has changed (4.3.6). */
final class ClassChanges {
  private static final String KEYS = " &rest initargs &key &allow-other-keys";

  private ClassChanges() {}

  /** Gives an instance with an obsolete layout the present layout of its class. */
  static void update(Object object, Instance state) {
    LispClass type = Classes.of(object);
    type.requireFinalized();
    Instance old = new Instance(state.layout, state.slots);
    List<Slot> oldSlots = type.slotsOf(old.layout);
    Object added = reshape(state, type, old, oldSlots);
    ListBuilder discarded = new ListBuilder();
    ListBuilder properties = new ListBuilder();
    for (Slot slot : oldSlots) {
      Slot kept = type.findSlot(slot.name());
      if (slot.isLocal() && (kept == null || !kept.isLocal())) {
        discarded.add(slot.name());
        Object value = slot.get(old);
        if (value != null) {
          properties.addAll(Lists.of(slot.name(), value));
        }
      }
    }
    Protocol.UPDATE_FOR_REDEFINED_CLASS.call(object, added, discarded.build(), properties.build());
  }

  /** Moves the values into new storage, and returns the names of the local slots that are new. */
  private static Object reshape(Instance state, LispClass type, Instance old, List<Slot> oldSlots) {
    state.layout = type.instanceLayout();
    state.slots = new Object[state.layout.slotNames().size()];
    for (Slot former : oldSlots) {
      Slot slot = type.findSlot(former.name());
      if (slot != null && slot.isLocal()) {
        slot.set(state, former.get(old));
      }
    }
    return addedNames(type, oldSlots);
  }

  private static Object addedNames(LispClass type, List<Slot> oldSlots) {
    List<Symbol> names = new ArrayList<>(type.instanceLayout().slotNames());
    for (Slot former : oldSlots) {
      names.remove(former.name());
    }
    return Lists.from(names);
  }

  @Builtin(
      name = "change-class",
      args = "instance new-class" + KEYS,
      doc = "Makes INSTANCE an instance of NEW-CLASS, keeping the slots that both classes have.")
  static Object changeClass(Object object, Object designator, Object[] initargs) {
    if (!(designator instanceof LispClass type)) {
      return Protocol.CHANGE_CLASS.call(
          Initargs.after(initargs, object, Classes.resolve(designator)));
    }
    Instance state = Slots.stateOf(object);
    LispClass former = Classes.of(object);
    type.requireFinalized();
    boolean standard =
        type.kind() == LispClass.Kind.STANDARD || type.kind() == LispClass.Kind.FUNCALLABLE;
    if (state == null
        || !standard
        || type.kind() != former.kind()
        || Initialization.allocate(type, initargs).getClass() != object.getClass()) {
      throw Errors.simple("~S cannot become an instance of the class ~S.", object, type.name());
    }
    Instance previous = new Instance(state.layout, state.slots);
    reshape(state, type, previous, former.effectiveSlots());
    Protocol.UPDATE_FOR_DIFFERENT_CLASS.call(Initargs.after(initargs, previous, object));
    return object;
  }

  @Builtin(
      name = "update-instance-for-different-class",
      args = "previous current" + KEYS,
      doc = "Initializes the slots that CHANGE-CLASS has added; PREVIOUS is a copy from before.")
  static Object updateForDifferentClass(Object previous, Object current, Object[] initargs) {
    LispClass type = Classes.of(current);
    List<Method> methods = Protocol.UPDATE_FOR_DIFFERENT_CLASS.addedMethodsFor(previous, current);
    methods.addAll(Protocol.SHARED_INITIALIZE.addedMethodsFor(current));
    Initargs.check(type, initargs, methods);
    Object added = addedNames(type, Classes.of(previous).effectiveSlots());
    return Protocol.SHARED_INITIALIZE.call(Initargs.after(initargs, current, added));
  }

  @Builtin(
      name = "update-instance-for-redefined-class",
      args = "instance added-slots discarded-slots property-list" + KEYS,
      doc = "Initializes the slots that an instance gains when its class is redefined.")
  static Object updateForRedefinedClass(
      Object object, Object added, Object unusedDiscarded, Object unusedValues, Object[] initargs) {
    List<Method> methods = Protocol.UPDATE_FOR_REDEFINED_CLASS.addedMethodsFor(object);
    methods.addAll(Protocol.SHARED_INITIALIZE.addedMethodsFor(object));
    Initargs.check(Classes.of(object), initargs, methods);
    return Protocol.SHARED_INITIALIZE.call(Initargs.after(initargs, object, added));
  }

  @Builtin(
      name = "make-instances-obsolete",
      args = "class",
      doc = "Has each instance of CLASS updated, as after a redefinition, when it is next used.")
  static Object makeInstancesObsolete(Object designator) {
    if (!(designator instanceof LispClass type)) {
      Protocol.MAKE_INSTANCES_OBSOLETE.call(Classes.resolve(designator));
      return designator;
    }
    ClassDefinition.checkRedefinable(type);
    for (LispClass each : type.withSubclasses()) {
      each.renewLayout();
    }
    Classes.definitionsChanged();
    GenericFunction.forgetAllDispatch();
    return type;
  }
}
