package conslab.commonlisp.objects;

import static conslab.values.Symbols.T;

import conslab.values.Errors;
import conslab.values.Instance;
import conslab.values.Layout;
import conslab.values.LispType;
import conslab.values.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** A class of any kind. As an instance it has the layout and the slots of its metaclass. */
@LispType("class")
public final class LispClass extends Instance {
  /** The families of metaclass, each with the name of its most general member. */
  public enum Kind {
    BUILT_IN("built-in-class"),
    STANDARD("standard-class"),
    FUNCALLABLE("mop:funcallable-standard-class"),
    STRUCTURE("structure-class"),
    CONDITION("condition-class"),
    FORWARD("mop:forward-referenced-class");

    private final String metaclassName;

    Kind(String metaclassName) {
      this.metaclassName = metaclassName;
    }

    public LispClass metaclass() {
      return Classes.standard(metaclassName);
    }
  }

  private static final LispClass[] UNFINALIZED = {};

  private Symbol name;
  private Kind kind;
  private List<LispClass> directSuperclasses = List.of();
  private final List<LispClass> directSubclasses = new ArrayList<>();
  private List<Slot> directSlots = List.of();
  private List<Object> directDefaults = List.of();
  private LispClass[] precedence = UNFINALIZED;
  private List<Slot> effectiveSlots = List.of();
  private List<Object> defaults = List.of();
  private Layout instanceLayout;

  /** The slots that go with each layout that instances may still have. */
  private final Map<Layout, List<Slot>> slotsByLayout = new WeakHashMap<>();

  public LispClass(Symbol name, Kind kind, Layout metaclassLayout) {
    super(metaclassLayout, new Object[metaclassLayout.slotNames().size()]);
    this.name = name;
    this.kind = kind;
    this.instanceLayout = new Layout(Layout.Kind.OBJECT, name, List.of(), this, null);
  }

  public Symbol name() {
    return name;
  }

  public Kind kind() {
    return kind;
  }

  public List<LispClass> directSuperclasses() {
    return directSuperclasses;
  }

  public List<LispClass> directSubclasses() {
    if (StandardClasses.isStandard(name)) {
      StandardClasses.makeAll();
    }
    return directSubclasses;
  }

  public List<Slot> directSlots() {
    return directSlots;
  }

  /** The class's own default initargs, each a list of a name, a form and a function. */
  public List<Object> directDefaults() {
    return directDefaults;
  }

  /** Like {@link #directDefaults}, with the inherited ones. */
  public List<Object> defaults() {
    return defaults;
  }

  public List<Slot> effectiveSlots() {
    return effectiveSlots;
  }

  public Layout instanceLayout() {
    return instanceLayout;
  }

  public boolean isFinalized() {
    return precedence.length > 0;
  }

  /** The class precedence list; it is an error to ask while a superclass is undefined. */
  public List<LispClass> precedence() {
    requireFinalized();
    return List.of(precedence);
  }

  /** The position of a class in this one's precedence list, or -1. */
  public int rankOf(LispClass other) {
    LispClass[] classes = precedence;
    for (int i = 0; i < classes.length; i++) {
      if (classes[i] == other) {
        return i;
      }
    }
    return -1;
  }

  public boolean isSubclassOf(LispClass other) {
    if (isFinalized()) {
      return rankOf(other) >= 0;
    }
    return Inheritance.ancestors(this).contains(other) || other.name == T;
  }

  public @Nullable Slot findSlot(Object slotName) {
    for (int i = 0; i < effectiveSlots.size(); i++) {
      if (effectiveSlots.get(i).name() == slotName) {
        return effectiveSlots.get(i);
      }
    }
    return null;
  }

  public void requireFinalized() {
    if (!isFinalized()) {
      LispClass missing = Inheritance.undefinedAncestor(this);
      if (missing != null) {
        throw Errors.simple(
            "The class ~S cannot be used until the class ~S is defined.", name, missing.name);
      }
      inherit();
    }
  }

  /** Gives the class its definition, and brings it and its subclasses up to date. */
  public void define(List<LispClass> superclasses, List<Slot> ownSlots, List<Object> ownDefaults) {
    for (LispClass superclass : directSuperclasses) {
      superclass.directSubclasses.remove(this);
    }
    for (LispClass superclass : superclasses) {
      superclass.directSubclasses.add(0, this);
    }
    directSuperclasses = List.copyOf(superclasses);
    directSlots = List.copyOf(ownSlots);
    directDefaults = List.copyOf(ownDefaults);
    List<LispClass> affected = withSubclasses();
    for (LispClass each : affected) {
      each.precedence = UNFINALIZED;
    }
    for (LispClass each : affected) {
      if (Inheritance.undefinedAncestor(each) == null) {
        each.inherit();
      }
    }
  }

  /** This class and all that inherit from it. */
  List<LispClass> withSubclasses() {
    List<LispClass> found = new ArrayList<>(List.of(this));
    for (int i = 0; i < found.size(); i++) {
      for (LispClass subclass : found.get(i).directSubclasses) {
        if (!found.contains(subclass)) {
          found.add(subclass);
        }
      }
    }
    return found;
  }

  void rename(Symbol newName) {
    name = newName;
    Classes.definitionsChanged();
  }

  void setKind(Kind newKind) {
    kind = newKind;
  }

  List<Slot> slotsOf(Layout someLayout) {
    return slotsByLayout.getOrDefault(someLayout, List.of());
  }

  /** Makes existing instances obsolete: each is updated when it is next used. */
  void renewLayout() {
    instanceLayout.makeObsolete();
    boolean structure = kind == Kind.STRUCTURE && !directSuperclasses.isEmpty();
    instanceLayout =
        new Layout(
            structure ? Layout.Kind.STRUCTURE : Layout.Kind.OBJECT,
            name,
            localNames(effectiveSlots),
            this,
            structure ? directSuperclasses.get(0).instanceLayout : null);
    slotsByLayout.put(instanceLayout, effectiveSlots);
  }

  private void inherit() {
    List<LispClass> order = Inheritance.precedence(this);
    precedence = order.toArray(UNFINALIZED);
    effectiveSlots = Inheritance.effectiveSlots(order);
    defaults = Inheritance.defaults(order);
    if (slotsByLayout.containsKey(instanceLayout)
        && localNames(effectiveSlots).equals(instanceLayout.slotNames())) {
      slotsByLayout.put(instanceLayout, effectiveSlots);
    } else {
      renewLayout();
    }
  }

  private static List<Symbol> localNames(List<Slot> all) {
    List<Symbol> names = new ArrayList<>();
    for (Slot slot : all) {
      if (slot.isLocal()) {
        names.add(slot.name());
      }
    }
    return names;
  }
}
