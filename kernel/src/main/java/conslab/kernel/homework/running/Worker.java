package conslab.kernel.homework.running;

import static java.nio.charset.StandardCharsets.UTF_8;

import conslab.host.FileAccess;
import conslab.kernel.json.Fields;
import conslab.kernel.json.Json;
import conslab.session.Outcome;
import conslab.session.Session;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * The program that runs one student's cells, confined to the folder that it starts in. Each line of
 * its input is a request, and gets one line in reply.
 */
public final class Worker {
  /** The exit status after a cell that could not be stopped. */
  static final int STUCK = 3;

  private static final int INTERRUPTS_BEFORE_HALTING = 10;
  private static final long MILLIS_BETWEEN_INTERRUPTS = 200;

  private final Session session;
  private volatile boolean timedOut;

  private Worker(Session session) {
    this.session = session;
  }

  /** The one argument is the dialect. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    FileAccess.confineTo(Path.of("").toAbsolutePath());
    Worker worker = new Worker(Session.start(arguments[0]));
    BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line = requests.readLine(); line != null; line = requests.readLine()) {
      Fields request = Json.parseObject(line);
      Object reply = request.has("code") ? worker.run(request) : worker.prepare(request);
      System.out.writeBytes((Json.write(reply) + "\n").getBytes(UTF_8));
      System.out.flush();
    }
  }

  private Map<String, Object> prepare(Fields request) {
    session.prepareShield(texts(request.array("answers")), texts(request.array("given")));
    return Map.of();
  }

  private Map<String, Object> run(Fields request) throws InterruptedException {
    int count = request.integer("count");
    String code = request.string("code");
    Transcript transcript = new Transcript();
    timedOut = false;
    Thread watch = new Thread(() -> enforce(request.integer("millis")));
    watch.setDaemon(true);
    watch.start();
    Outcome outcome =
        request.flag("shielded", false)
            ? session.evaluateShielded("cell " + count, code, transcript)
            : session.evaluate("cell " + count, code, transcript);
    watch.interrupt();
    watch.join();
    boolean spoilt = !(outcome instanceof Outcome.Done) && isHeapClogged();
    Attempt.Mishap mishap = mishapOf(outcome, spoilt);
    if (mishap != Attempt.Mishap.NONE) {
      transcript.add(mishap.error());
    } else if (outcome instanceof Outcome.Failed failure) {
      transcript.add(Outputs.error(failure.name(), failure.message(), failure.report()));
    } else if (outcome instanceof Outcome.Done done && done.result() != null) {
      transcript.addResult(done.result(), count);
    }
    return Json.object("outputs", transcript.finish(), "mishap", mishap.name(), "spoilt", spoilt);
  }

  private Attempt.Mishap mishapOf(Outcome outcome, boolean spoilt) {
    if (timedOut) {
      return Attempt.Mishap.TIME;
    } else if (outcome instanceof Outcome.Quit) {
      return Attempt.Mishap.QUIT;
    }
    return spoilt ? Attempt.Mishap.MEMORY : Attempt.Mishap.NONE;
  }

  /** Each further interrupt breaks a clean-up form that is stuck. */
  private void enforce(long millis) {
    try {
      Thread.sleep(millis);
      timedOut = true;
      for (int i = 0; i < INTERRUPTS_BEFORE_HALTING; i++) {
        session.interrupt();
        Thread.sleep(MILLIS_BETWEEN_INTERRUPTS);
      }
    } catch (InterruptedException finished) {
      return;
    }
    Runtime.getRuntime().halt(STUCK);
  }

  /** What a failed cell left in a global variable would make later cells fail too. */
  private static boolean isHeapClogged() {
    if (isHalfFull()) {
      System.gc();
    }
    return isHalfFull();
  }

  private static boolean isHalfFull() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.totalMemory() - runtime.freeMemory() > runtime.maxMemory() / 2;
  }

  private static List<String> texts(List<?> strings) {
    return strings.stream().map(String::valueOf).toList();
  }
}
