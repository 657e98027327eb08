package conslab.kernel.handlers;

import conslab.host.DebugClient;
import conslab.kernel.json.Json;
import conslab.kernel.wire.Outbox;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;

/** Publishes what the debugger does, as events of the Debug Adapter Protocol. */
final class DebugEvents implements DebugClient {
  /** The number of the one thread that runs Lisp. */
  static final int THREAD = 1;

  private final Outbox outbox;
  private final CellPaths paths;
  private final AtomicInteger sequence = new AtomicInteger();

  DebugEvents(Outbox outbox, CellPaths paths) {
    this.outbox = outbox;
    this.paths = paths;
  }

  @Override
  public String pathOf(String name, String text) {
    return paths.ofSource(name, text);
  }

  @Override
  public void paused(Reason reason, String detail) {
    String name = reason == Reason.ERROR ? "exception" : reason.name().toLowerCase(Locale.ROOT);
    publish(
        "stopped",
        Json.object("reason", name, "text", detail, "threadId", THREAD, "allThreadsStopped", true));
  }

  @Override
  public void resumed() {
    publish("continued", Json.object("threadId", THREAD, "allThreadsContinued", true));
  }

  /** Events and responses are numbered in one sequence. */
  int nextNumber() {
    return sequence.incrementAndGet();
  }

  void publish(String event, Map<String, Object> body) {
    outbox.publish(
        "debug_event",
        Json.object("seq", nextNumber(), "type", "event", "event", event, "body", body),
        null);
  }
}
