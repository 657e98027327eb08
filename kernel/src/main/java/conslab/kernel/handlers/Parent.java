package conslab.kernel.handlers;

import java.io.File;
import java.util.Optional;

/** The process that started the kernel, which the kernel must not outlive. */
final class Parent {
  /** Set by Jupyter for a kernel that is not meant to be independent. */
  static final String VARIABLE = "JPY_PARENT_PID";

  private final Optional<ProcessHandle> process;
  private final boolean direct;
  private final boolean deadAlready;

  Parent() {
    String named = System.getenv(VARIABLE);
    boolean watched = named != null && named.matches("[1-9][0-9]{0,17}");
    Optional<ProcessHandle> actual = ProcessHandle.current().parent();
    // On Windows the number is a handle, and in a container it may mean nothing.
    Optional<ProcessHandle> byNumber =
        watched && File.separatorChar == '/'
            ? ProcessHandle.of(Long.parseLong(named))
            : Optional.empty();
    process = byNumber.isPresent() || !watched ? byNumber : actual;
    direct = process.isPresent() && process.equals(actual);
    deadAlready = watched && byNumber.isEmpty() && actual.isPresent() && actual.get().pid() == 1;
  }

  boolean isAlive() {
    if (deadAlready) {
      return false;
    }
    // A dead process that nobody has reaped still counts as alive, but its children move.
    return direct
        ? process.equals(ProcessHandle.current().parent())
        : process.map(ProcessHandle::isAlive).orElse(true);
  }
}
