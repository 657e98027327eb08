package conslab.dialect;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The dialect of this process, which has one Lisp image. */
public final class Dialects {
  private static @Nullable Dialect current;

  private Dialects() {}

  /** Starts a dialect, unless it is the one already running. */
  public static void start(Dialect dialect) {
    if (current == null || !current.name().equals(dialect.name())) {
      current = dialect;
      dialect.start();
    }
  }

  public static Dialect current() {
    return Objects.requireNonNull(current, "No dialect has been started");
  }
}
