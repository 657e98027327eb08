package conslab.values;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The one tail call that has been put off until its caller's frame is gone. */
public final class TailCalls {
  private static @Nullable LispFunction function;
  private static Object[] arguments = LispFunction.NO_ARGUMENTS;

  private TailCalls() {}

  /** Returns the raw result that asks the nearest waiting caller to make the call. */
  public static Object defer(LispFunction callee, Object[] values) {
    function = callee;
    arguments = values;
    return Values.TAIL_CALL;
  }

  public static boolean isDeferred(Object raw) {
    return raw == Values.TAIL_CALL;
  }

  /** Runs an action, which may call Lisp, between the deferring of a call and its return. */
  public static Object keepDuring(Runnable action) {
    LispFunction callee = Objects.requireNonNull(function);
    Object[] values = arguments;
    action.run();
    return defer(callee, values);
  }

  static Object run() {
    Object result;
    do {
      LispFunction callee = Objects.requireNonNull(function);
      Object[] values = arguments;
      arguments = LispFunction.NO_ARGUMENTS;
      Interrupts.poll(); // built-ins alone can make a loop, as in (apply apply ...)
      result = callee.invoke(values);
    } while (result == Values.TAIL_CALL);
    return result;
  }
}
