package conslab.commonlisp.objects;

import static conslab.values.Symbols.NIL;
import static conslab.values.Symbols.T;

import conslab.builtin.Arguments;
import conslab.values.Instance;
import conslab.values.LispFunction;
import conslab.values.LispType;
import conslab.values.Lists;
import conslab.values.Symbol;
import conslab.values.Symbols;
import conslab.values.Template;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A slot as one class defines it, or as all the classes of an instance define it together. */
@LispType("mop:slot-definition")
public final class Slot extends Instance {
  /** The storage of a slot with :CLASS allocation. */
  private static final class Shared {
    @Nullable Object value;
  }

  private static final Symbol CLASS = Symbols.keyword("class");

  private final Symbol name;
  private final Map<String, Object> options;
  private final List<Object> initargs;
  private final @Nullable LispFunction initfunction;
  private final int location;
  private @Nullable Shared shared;

  private Slot(String className, Symbol name, Map<String, Object> options, int location) {
    super(Classes.standard(className).instanceLayout(), LispFunction.NO_ARGUMENTS);
    this.name = name;
    this.options = options;
    this.initargs = Lists.toList(options.getOrDefault("INITARGS", NIL));
    this.initfunction = options.get("INITFUNCTION") instanceof LispFunction f ? f : null;
    this.location = location;
  }

  /** Makes a slot from a property list with the keys of the metaobject protocol. */
  public static Slot direct(Object properties) {
    Map<String, Object> options = new HashMap<>();
    Object[] pairs = Lists.toArray(properties);
    for (int i = 0; i + 1 < pairs.length; i += 2) {
      options.putIfAbsent(Arguments.symbol(pairs[i]).name(), pairs[i + 1]);
    }
    Symbol name = Arguments.symbol(options.getOrDefault("NAME", NIL));
    Slot slot = new Slot("mop:standard-direct-slot-definition", name, options, -1);
    slot.shared = options.get("ALLOCATION") == CLASS ? new Shared() : null;
    return slot;
  }

  /** Combines the definitions of one name, most specific first. */
  static Slot effective(List<Slot> definitions, int location) {
    Map<String, Object> options = new HashMap<>();
    Set<Object> initargs = new LinkedHashSet<>();
    List<Object> types = new ArrayList<>();
    for (int i = definitions.size() - 1; i >= 0; i--) {
      Slot definition = definitions.get(i);
      options.putAll(definition.options);
      initargs.addAll(definition.initargs);
      if (definition.type() != T) {
        types.add(0, definition.type());
      }
    }
    options.put("INITARGS", Lists.from(initargs));
    if (!types.isEmpty()) {
      options.put("TYPE", types.size() == 1 ? types.get(0) : Template.of("(and ,@0)", types));
    }
    Slot first = definitions.get(0);
    Slot slot = new Slot("mop:standard-effective-slot-definition", first.name, options, location);
    slot.shared = first.shared;
    return slot;
  }

  public Symbol name() {
    return name;
  }

  /** An option by the upper-case name of its key, or NIL. */
  public Object option(String key) {
    return options.getOrDefault(key, NIL);
  }

  public Object type() {
    return options.getOrDefault("TYPE", T);
  }

  public boolean isLocal() {
    return shared == null;
  }

  /** The index among an instance's slots, or -1 for a shared slot. */
  public int location() {
    return location;
  }

  public List<Object> initargs() {
    return initargs;
  }

  public @Nullable LispFunction initfunction() {
    return initfunction;
  }

  /** The value in an up-to-date instance, or null if the slot is unbound. */
  public @Nullable Object get(Instance instance) {
    return shared != null ? shared.value : instance.slots[location];
  }

  public void set(Instance instance, @Nullable Object value) {
    if (shared != null) {
      shared.value = value;
    } else {
      instance.slots[location] = value;
    }
  }

  /** A slot that was shared before its class was redefined keeps its value (CLHS 4.3.6). */
  void keepValueOf(Slot former) {
    if (shared != null && former.shared != null) {
      shared = former.shared;
    }
  }

  boolean lacksSharedValue() {
    return shared != null && shared.value == null && initfunction != null;
  }

  void initializeShared() {
    if (shared != null && shared.value == null && initfunction != null) {
      shared.value = initfunction.call();
    }
  }
}
