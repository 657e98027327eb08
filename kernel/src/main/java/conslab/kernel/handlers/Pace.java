package conslab.kernel.handlers;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/**
 * Keeps one cell's messages under the rate past which Jupyter Server discards them: 3,000 in three
 * seconds. It also keeps a client from falling so far behind that Stop seems not to work.
 */
final class Pace {
  private static final long NANOS_PER_MESSAGE = 1_000_000_000 / 900;
  private static final long BURST_NANOS = 250 * NANOS_PER_MESSAGE;

  /** When the messages so far would have been sent at the steady rate. */
  private long paidUpAt = System.nanoTime();

  boolean allowsAnotherNow() {
    return paidUpAt - System.nanoTime() <= BURST_NANOS;
  }

  /** Counts a message, and waits a millisecond or so if it comes too soon. */
  void count(AtomicBoolean givenUp) {
    while (!allowsAnotherNow() && !givenUp.get()) {
      LockSupport.parkNanos(NANOS_PER_MESSAGE);
    }
    long now = System.nanoTime();
    paidUpAt = (paidUpAt - now > 0 ? paidUpAt : now) + NANOS_PER_MESSAGE;
  }
}
