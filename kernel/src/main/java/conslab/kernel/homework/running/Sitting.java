package conslab.kernel.homework.running;

import conslab.kernel.json.Fields;
import conslab.kernel.json.Json;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One student's run. If a cell ends the process or clogs its memory, a new one is started and the
 * other cells so far are run again, so that only that cell is lost.
 */
public final class Sitting implements AutoCloseable {
  /** Beyond a cell's limit, for a process that cannot even stop itself. */
  private static final long GRACE_MILLIS = 10_000;

  private final Rules rules;
  private final int millis;
  private final List<Object> history = new ArrayList<>();
  private @Nullable WorkerProcess worker;

  public Sitting(Rules rules) {
    this.rules = rules;
    millis = (int) Math.min(rules.cellLimit().toMillis(), Integer.MAX_VALUE);
  }

  /**
   * Runs code as the cell with a number.
   *
   * @param shielded true for the instructor's code
   * @throws IOException if no process can be started
   */
  public Attempt run(int count, String code, boolean shielded) throws IOException {
    Object request =
        Json.object("count", count, "code", code, "shielded", shielded, "millis", millis);
    WorkerProcess current = restored();
    Fields reply = current.ask(request, millis + GRACE_MILLIS);
    if (isSound(reply)) {
      history.add(request);
    } else {
      close();
    }
    if (reply == null) {
      Attempt.Mishap mishap = current.wasStuck() ? Attempt.Mishap.TIME : Attempt.Mishap.CRASH;
      return new Attempt(List.of(mishap.error()), mishap);
    }
    return new Attempt(reply.array("outputs"), Attempt.Mishap.valueOf(reply.string("mishap")));
  }

  @Override
  public void close() {
    if (worker != null) {
      worker.close();
      worker = null;
    }
  }

  /** Each failed replay drops the cell that failed it, so this ends. */
  private WorkerProcess restored() throws IOException {
    while (worker == null) {
      WorkerProcess fresh = WorkerProcess.start(rules);
      worker = fresh;
      for (int i = 0; i < history.size() && worker != null; i++) {
        if (!isSound(fresh.ask(history.get(i), millis + GRACE_MILLIS))) {
          history.subList(i, i + 1).clear();
          close();
        }
      }
    }
    return worker;
  }

  private static boolean isSound(@Nullable Fields reply) {
    return reply != null && !reply.flag("spoilt", false);
  }
}
