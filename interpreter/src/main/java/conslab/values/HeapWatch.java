package conslab.values;

import java.util.concurrent.locks.LockSupport;

/**
 * Signals that the heap is exhausted a little before the JVM would. By then the collector has
 * thrashed for many seconds, and the error might strike a thread that serves the sockets.
 */
public final class HeapWatch implements Runnable {
  private static final long NANOS_BETWEEN_LOOKS = 20_000_000;
  private static final double SUSPECT = 0.85;
  private static final double FULL = 0.75;

  /** What a program may allocate after the condition, if only to drop what it holds. */
  private static final double GRACE = 0.04;

  private static final HeapWatch CHECK = new HeapWatch();
  private static volatile double threshold = SUSPECT;
  private static volatile boolean checking;

  private HeapWatch() {}

  /** Starts to watch, until the returned thread is interrupted. */
  public static Thread start() {
    Thread watcher =
        new Thread("heap-watch") {
          @Override
          public void run() {
            while (!isInterrupted()) {
              LockSupport.parkNanos(NANOS_BETWEEN_LOOKS);
              look();
            }
          }
        };
    watcher.setDaemon(true);
    watcher.start();
    return watcher;
  }

  /** On the Lisp thread: finds out whether it is garbage that fills the heap. */
  @Override
  public void run() {
    System.gc();
    double live = usedShare();
    threshold = Math.max(SUSPECT, live + GRACE);
    checking = false;
    if (live > FULL) {
      Heap.releaseReserve(); // the heap may be all but full by now
      throw Errors.raise(Heap.exhausted());
    }
  }

  private static void look() {
    double used = usedShare();
    if (used < FULL) {
      threshold = SUSPECT;
      Heap.keepReserve();
    } else if (used > threshold && !checking) {
      checking = true;
      Interrupts.submit(CHECK);
    }
  }

  private static double usedShare() {
    Runtime runtime = Runtime.getRuntime();
    return (double) (runtime.totalMemory() - runtime.freeMemory()) / (double) runtime.maxMemory();
  }
}
