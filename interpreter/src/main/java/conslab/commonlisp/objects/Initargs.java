package conslab.commonlisp.objects;

import static conslab.values.Symbols.NIL;

import conslab.commonlisp.generics.Method;
import conslab.commonlisp.generics.Protocol;
import conslab.values.Errors;
import conslab.values.LispFunction;
import conslab.values.Lists;
import conslab.values.Problem;
import conslab.values.Symbol;
import conslab.values.Symbols;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Defaulting and checking initialization arguments (CLHS 7.1.2 to 7.1.4). */
public final class Initargs {
  private static final Symbol ALLOW_OTHER_KEYS = Symbols.keyword("allow-other-keys");

  private Initargs() {}

  /** The arguments of a call in which the initargs follow the required arguments. */
  public static Object[] after(Object[] initargs, Object... required) {
    Object[] all = Arrays.copyOf(required, required.length + initargs.length);
    System.arraycopy(initargs, 0, all, required.length, initargs.length);
    return all;
  }

  /** The value of the leftmost initarg with this key. */
  public static @Nullable Object find(Object[] initargs, Object key) {
    for (int i = 0; i + 1 < initargs.length; i += 2) {
      if (initargs[i] == key) {
        return initargs[i + 1];
      }
    }
    return null;
  }

  /** The index of the leftmost key that fills a slot, or -1. */
  static int indexFor(Slot slot, Object[] initargs) {
    for (int i = 0; i < initargs.length; i += 2) {
      if (initargs[i] instanceof Symbol && slot.initargs().contains(initargs[i])) {
        return i;
      }
    }
    return -1;
  }

  static Object[] withDefaults(LispClass type, Object[] supplied) {
    Object[] initargs = supplied;
    for (Object entry : type.defaults()) {
      if (find(supplied, Lists.car(entry)) == null) {
        Object value = LispFunction.designated(Lists.third(entry)).call();
        initargs = after(new Object[] {Lists.car(entry), value}, initargs);
      }
    }
    return initargs;
  }

  /** The methods whose keywords are valid initargs when an instance of the class is made. */
  static List<Method> methodsForCreation(LispClass type) {
    List<Method> methods = Protocol.MAKE_INSTANCE.addedMethodsFor(type);
    methods.addAll(Protocol.ALLOCATE_INSTANCE.addedMethodsFor(type));
    methods.addAll(Protocol.INITIALIZE_INSTANCE.addedMethodsForInstanceOf(type));
    methods.addAll(Protocol.SHARED_INITIALIZE.addedMethodsForInstanceOf(type));
    return methods;
  }

  static void check(LispClass type, Object[] initargs, List<Method> methods) {
    Object invalid = firstInvalid(type, initargs, methods);
    Object lenient = find(initargs, ALLOW_OTHER_KEYS);
    if (invalid == null || (lenient != null && lenient != NIL)) {
      return;
    }
    Set<Object> valid = valid(type, methods);
    throw Errors.of(
        Problem.Kind.PROGRAM,
        valid.isEmpty()
            ? "~S is not a valid initarg for the class ~S: none of its slots has an :INITARG."
            : "~S is not a valid initarg for the class ~S, which takes ~S.",
        invalid,
        type.name(),
        Lists.from(valid));
  }

  static @Nullable Object firstInvalid(LispClass type, Object[] initargs, List<Method> methods) {
    if (initargs.length == 0 || type.isSubclassOf(Classes.standard("mop:metaobject"))) {
      return null;
    }
    for (Method method : methods) {
      if (method.parameters().allowsOtherKeys()) {
        return null;
      }
    }
    Set<Object> valid = valid(type, methods);
    for (int i = 0; i < initargs.length; i += 2) {
      if (initargs[i] != ALLOW_OTHER_KEYS && !valid.contains(initargs[i])) {
        return initargs[i];
      }
    }
    return null;
  }

  private static Set<Object> valid(LispClass type, List<Method> methods) {
    Set<Object> valid = new LinkedHashSet<>();
    for (Slot slot : type.effectiveSlots()) {
      valid.addAll(slot.initargs());
    }
    for (Method method : methods) {
      valid.addAll(method.parameters().keywords());
    }
    return valid;
  }
}
