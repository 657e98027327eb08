package conslab.engine.bytecode;

import static org.objectweb.asm.Opcodes.ACONST_NULL;

import conslab.builtin.Bindings;
import conslab.builtin.Primitive;
import conslab.builtin.PrimitiveFunction;
import conslab.engine.flow.Routine;
import conslab.values.LispFunction;
import conslab.values.Signature;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Calls a built-in's Java method, with its keywords matched to parameters while compiling. */
final class BridgeCalls {
  private BridgeCalls() {}

  static Rep resultOf(PrimitiveFunction function, int[] arguments, Routine routine) {
    return switch (kindOfResult(function, arguments, routine)) {
      case LONG -> Rep.LONG;
      case DOUBLE -> Rep.DOUBLE;
      default -> Rep.OBJECT;
    };
  }

  static boolean isPredicate(Plan plan, Routine routine) {
    return kindOfResult(plan.function(), plan.arguments(), routine) == Bindings.Result.BOOLEAN;
  }

  static void write(Frame frame, Plan plan) {
    Bindings.Result result = writeCall(frame, plan);
    if (result == Bindings.Result.VOID) {
      frame.code.constant(plan.function().truth().unspecified());
    } else if (result == Bindings.Result.NULLABLE) {
      frame.code.constant(plan.function().truth().no());
      frame.code.callStatic(Support.class, "orElse", Object.class, Object.class, Object.class);
    }
    if (result == Bindings.Result.RAW || result == Bindings.Result.NULLABLE) {
      frame.deliverRaw();
    } else {
      frame.deliver(plan.result());
    }
  }

  /** Leaves on the stack what the method returns. */
  static Bindings.Result writeCall(Frame frame, Plan plan) {
    Assembler code = frame.code;
    int[] arguments = plan.arguments();
    PrimitiveFunction.Bridge bridge = plan.function().bridge(arguments.length);
    Signature signature = bridge.signature();
    int[] sources = sources(signature, arguments, frame.analysis.routine);
    frame.storePosition();
    code.constant(plan.function(), Primitive.class);
    if (sources == null) {
      frame.loadArray(arguments);
      code.callVirtual(LispFunction.class, "invoke", Object.class, Object[].class);
      return Bindings.Result.RAW;
    }
    for (int i = 0; i < sources.length; i++) {
      if (signature.rest() && i == signature.positional()) {
        frame.loadArray(
            Arrays.copyOfRange(arguments, Math.min(i, arguments.length), arguments.length));
      } else if (sources[i] < 0) {
        code.op(ACONST_NULL);
      } else {
        frame.load(arguments[sources[i]]);
      }
    }
    code.callStatic(
        bridge.owner(),
        bridge.name(),
        javaType(bridge.result()),
        Assembler.thenObjects(sources.length, Primitive.class));
    return bridge.result();
  }

  private static Bindings.Result kindOfResult(
      PrimitiveFunction function, int[] arguments, Routine routine) {
    PrimitiveFunction.Bridge bridge = function.bridge(arguments.length);
    return sources(bridge.signature(), arguments, routine) == null
        ? Bindings.Result.RAW
        : bridge.result();
  }

  /** For each parameter the index of its argument, or -1; null if only the run can tell. */
  private static int @Nullable [] sources(Signature signature, int[] arguments, Routine routine) {
    int[] sources = new int[signature.parameterCount()];
    for (int i = 0; i < sources.length; i++) {
      sources[i] = i < Math.min(signature.positional(), arguments.length) ? i : -1;
    }
    for (int i = signature.positional(); signature.keys() != null && i < arguments.length; i += 2) {
      Object keyword = arguments[i] < 0 ? routine.constants[~arguments[i]] : null;
      int parameter = keyword == null ? -1 : signature.indexOfKey(keyword);
      if (parameter < 0 || sources[parameter] >= 0 || i + 1 == arguments.length) {
        return null;
      }
      sources[parameter] = i + 1;
    }
    return sources;
  }

  private static Class<?> javaType(Bindings.Result result) {
    return switch (result) {
      case BOOLEAN -> boolean.class;
      case LONG -> long.class;
      case DOUBLE -> double.class;
      case VOID -> void.class;
      case RAW, VALUE, NULLABLE -> Object.class;
    };
  }
}
