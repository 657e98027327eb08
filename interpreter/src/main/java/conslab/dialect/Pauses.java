package conslab.dialect;

import conslab.values.Abort;
import org.jspecify.annotations.Nullable;

/** How a dialect hands control to the debugger, before anything unwinds. */
public final class Pauses {
  /**
   * A debugger. Each method returns when the program is to go on, unless control is transferred.
   */
  public interface Listener {
    void failed(Abort error);

    void requested(String message);

    /** Pauses at the next form. */
    void step();
  }

  private static @Nullable Listener listener;

  private Pauses() {}

  /** Installs a listener, or with null none. */
  public static void listen(@Nullable Listener newListener) {
    listener = newListener;
  }

  /** The debugger, if one is watching this cell. */
  public static @Nullable Listener listener() {
    return listener;
  }

  /** Lets a debugger see an error that no handler took, and returns it to be thrown. */
  public static Abort unhandled(Abort error) {
    if (listener != null) {
      listener.failed(error);
    }
    return error;
  }
}
