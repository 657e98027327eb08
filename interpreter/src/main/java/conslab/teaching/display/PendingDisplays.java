package conslab.teaching.display;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Output that is gathered while a cell runs and must be shown by its end, however it ends. */
public final class PendingDisplays {
  private static final Set<Runnable> PENDING = new LinkedHashSet<>();

  private PendingDisplays() {}

  /** Has an action run once at the end of this cell. It must not run Lisp code. */
  public static void add(Runnable show) {
    PENDING.add(show);
  }

  public static void showAll() {
    List<Runnable> due = List.copyOf(PENDING);
    PENDING.clear();
    for (Runnable show : due) {
      show.run();
    }
  }
}
