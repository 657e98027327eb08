package conslab.kernel.handlers;

import conslab.kernel.wire.Log;

/**
 * Catches SIGINT. The JDK's only way is {@code sun.misc.Signal}, which it exports but which cannot
 * be named in source without a warning that no annotation suppresses.
 */
public final class InterruptSignal {
  private InterruptSignal() {}

  /** Runs {@code action} on each SIGINT, instead of ending the process. */
  public static void handle(Runnable action) {
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handler = Class.forName("sun.misc.SignalHandler");
      Object proxy =
          java.lang.reflect.Proxy.newProxyInstance(
              InterruptSignal.class.getClassLoader(),
              new Class<?>[] {handler},
              (self, method, arguments) -> {
                if (method.getDeclaringClass() == Object.class) {
                  return method.invoke(action, arguments);
                }
                action.run();
                return null;
              });
      signal
          .getMethod("handle", signal, handler)
          .invoke(null, signal.getConstructor(String.class).newInstance("INT"), proxy);
    } catch (ReflectiveOperationException unavailable) {
      Log.warn("this Java runtime cannot catch SIGINT; interrupt by message instead");
    }
  }
}
