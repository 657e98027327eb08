package conslab.session;

import static org.junit.jupiter.api.Assertions.assertEquals;

import conslab.host.Display;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;

class SuccessionTest {
  @Test
  void aNewSessionWaitsForTheCleanUpOfOneThatWasClosed() {
    Semaphore started = new Semaphore(0);
    CompletableFuture<Outcome> stopped;
    try (Session first = Session.start("common-lisp")) {
      String code =
          "(unwind-protect (progn (princ 1) (loop)) (sleep 1) (defparameter *cleaned* t))";
      stopped =
          CompletableFuture.supplyAsync(
              () -> first.evaluate("cell", code, (channel, text) -> started.release()));
      started.acquireUninterruptibly();
    }
    try (Session second = Session.start("common-lisp")) {
      assertEquals(
          new Outcome.Done(Display.ofText("T")),
          second.evaluate("cell", "*cleaned*", (channel, text) -> {}));
    }
    assertEquals("INTERRUPT", ((Outcome.Failed) stopped.join()).name());
  }
}
