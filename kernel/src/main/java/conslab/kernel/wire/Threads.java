package conslab.kernel.wire;

/** Starts the kernel's background threads. */
public final class Threads {
  private Threads() {}

  /** Runs a task on a new thread that does not keep the process alive. */
  public static Thread start(String name, Runnable task) {
    Thread thread = new Thread(task, name);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  /** Waits a while for a thread to end. */
  static void await(Thread thread, long millis) {
    try {
      thread.join(millis);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
