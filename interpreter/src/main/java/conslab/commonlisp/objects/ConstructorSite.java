package conslab.commonlisp.objects;

import conslab.builtin.Builtin;
import conslab.builtin.Macro;
import conslab.builtin.Role;
import conslab.commonlisp.generics.Protocol;
import conslab.values.CallStack;
import conslab.values.Instance;
import conslab.values.Layout;
import conslab.values.LispFunction;
import conslab.values.LispObject;
import conslab.values.LispType;
import conslab.values.ListBuilder;
import conslab.values.Lists;
import conslab.values.Symbol;
import conslab.values.Template;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A call of MAKE-INSTANCE whose keys are constant. Unless a program has methods that change how
 * slots are filled, the values go straight into the instance.
 */
@LispType("%constructor-site")
final class ConstructorSite implements LispObject {
  private static final int NO_SOURCE = -1;

  /** How many calls an initialization counts as: unwinding through its Java frames is slow. */
  private static final int WEIGHT = 8;

  /**
   * How to make one class's instances.
   *
   * @param keys those of the call, and then those of the default initargs that it omits
   * @param defaults the functions for the omitted initargs
   * @param sources for each slot, the index of the key that fills it
   * @param inOrder true if the values are exactly the slots
   * @param afters the :AFTER methods of INITIALIZE-INSTANCE, in order
   */
  @SuppressWarnings("ArrayRecordComponent") // a plan is never compared, and arrays are faster
  private record Plan(
      Layout layout,
      Object[] keys,
      LispFunction[] defaults,
      int[] sources,
      @Nullable LispFunction[] initfunctions,
      boolean inOrder,
      LispFunction[] afters) {}

  private final Object[] keys;
  private @Nullable Object designator;
  private @Nullable Plan plan;
  private int epoch;

  private ConstructorSite(Object[] keys) {
    this.keys = keys;
  }

  @Macro(
      name = "make-instance",
      role = Role.COMPILER_MACRO,
      args = "&whole form class &rest initargs",
      doc = "Gives a call with constant keys a cache.")
  static Object cache(Object form, Object type, Object initargs) {
    Object[] parts = Lists.toArray(initargs);
    Object[] keys = new Object[parts.length / 2];
    ListBuilder values = new ListBuilder();
    for (int i = 0; i < parts.length; i += 2) {
      if (!(parts[i] instanceof Symbol key && key.isKeyword()) || i + 1 == parts.length) {
        return form;
      }
      keys[i / 2] = key;
      values.add(parts[i + 1]);
    }
    return Template.of(
        "(%make-instance ',0 ,1 ,@2)", new ConstructorSite(keys), type, values.build());
  }

  @Builtin(
      name = "%make-instance",
      args = "site class &rest values",
      doc = "MAKE-INSTANCE, cached.")
  static Object make(ConstructorSite site, Object designator, Object[] values) {
    if (site.designator != designator || site.epoch != Classes.epoch()) {
      site.prepare(designator);
    }
    Plan plan = site.plan;
    if (plan == null) {
      return Protocol.MAKE_INSTANCE
          .function()
          .callForValues(Initargs.after(pairs(site.keys, values), designator));
    }
    return plan.inOrder ? new Instance(plan.layout, values) : follow(plan, values);
  }

  private static Object follow(Plan plan, Object[] supplied) {
    int depth = CallStack.enter(WEIGHT);
    Object[] values = plan.defaults.length == 0 ? supplied : withDefaults(plan, supplied);
    @Nullable Object[] slots = new Object[plan.sources.length];
    for (int i = 0; i < slots.length; i++) {
      LispFunction initfunction = plan.initfunctions[i];
      if (plan.sources[i] != NO_SOURCE) {
        slots[i] = values[plan.sources[i]];
      } else if (initfunction != null) {
        slots[i] = initfunction.call();
      }
    }
    Instance instance = new Instance(plan.layout, slots);
    if (plan.afters.length > 0) {
      Object[] arguments = Initargs.after(pairs(plan.keys, values), instance);
      for (LispFunction after : plan.afters) {
        after.apply(arguments);
      }
    }
    CallStack.leave(depth);
    return instance;
  }

  private static Object[] withDefaults(Plan plan, Object[] supplied) {
    Object[] values = Arrays.copyOf(supplied, plan.keys.length);
    for (int i = 0; i < plan.defaults.length; i++) {
      values[supplied.length + i] = plan.defaults[i].call();
    }
    return values;
  }

  private static Object[] pairs(Object[] keys, Object[] values) {
    Object[] pairs = new Object[2 * keys.length];
    for (int i = 0; i < keys.length; i++) {
      pairs[2 * i] = keys[i];
      pairs[2 * i + 1] = values[i];
    }
    return pairs;
  }

  private void prepare(Object newDesignator) {
    Object found = newDesignator instanceof Symbol name ? Classes.find(name) : newDesignator;
    plan =
        found instanceof LispClass type
                && isOrdinary(type)
                && !Protocol.MAKE_INSTANCE.isCustomizedFor(newDesignator)
            ? planFor(type)
            : null;
    designator = newDesignator;
    epoch = Classes.epoch();
  }

  private static boolean isOrdinary(LispClass type) {
    return type.kind() == LispClass.Kind.STANDARD
        && type.isFinalized()
        && !type.isSubclassOf(Classes.standard("mop:metaobject"))
        && !Slots.isIntercepted(type)
        && !Protocol.MAKE_INSTANCE.isCustomizedFor(type)
        && !Protocol.ALLOCATE_INSTANCE.isCustomizedFor(type)
        && Protocol.SHARED_INITIALIZE.addedMethodsForInstanceOf(type).isEmpty();
  }

  private @Nullable Plan planFor(LispClass type) {
    List<Object> allKeys = new ArrayList<>(Arrays.asList(keys));
    List<LispFunction> defaults = new ArrayList<>();
    for (Object entry : type.defaults()) {
      if (!allKeys.contains(Lists.car(entry))) {
        allKeys.add(Lists.car(entry));
        defaults.add(LispFunction.designated(Lists.third(entry)));
      }
    }
    Object[] initargs = pairs(allKeys.toArray(), allKeys.toArray());
    LispFunction[] afters = Protocol.INITIALIZE_INSTANCE.onlyAfterMethodsFor(type);
    if (afters == null
        || Initargs.firstInvalid(type, initargs, Initargs.methodsForCreation(type)) != null) {
      return null;
    }
    int[] sources = new int[type.instanceLayout().slotNames().size()];
    @Nullable LispFunction[] initfunctions = new LispFunction[sources.length];
    boolean inOrder = afters.length == 0 && defaults.isEmpty() && sources.length == keys.length;
    for (Slot slot : type.effectiveSlots()) {
      int index = Initargs.indexFor(slot, initargs);
      if (slot.isLocal()) {
        sources[slot.location()] = index < 0 ? NO_SOURCE : index / 2;
        initfunctions[slot.location()] = slot.initfunction();
        inOrder &= index == 2 * slot.location();
      } else if (index >= 0 || slot.lacksSharedValue()) {
        return null;
      }
    }
    return new Plan(
        type.instanceLayout(),
        allKeys.toArray(),
        defaults.toArray(new LispFunction[0]),
        sources,
        initfunctions,
        inOrder,
        afters);
  }

  @Override
  public String typeName() {
    return "%constructor-site";
  }
}
