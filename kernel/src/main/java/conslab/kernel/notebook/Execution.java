package conslab.kernel.notebook;

import conslab.kernel.json.Fields;
import conslab.kernel.json.Json;
import conslab.kernel.wire.ClientSockets;
import conslab.kernel.wire.Message;
import conslab.kernel.wire.Prompter;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Runs one piece of code on a kernel and follows it to its end. */
public final class Execution {
  /** How an execution ended. */
  public enum Ending {
    SUCCEEDED,
    FAILED,
    /** It ran out of time and was interrupted; or, if that did not help, its kernel was killed. */
    TIMED_OUT,
    /** The code asked to end the process, with a status of zero. */
    QUIT,
    /** The kernel ended in any other way. */
    DIED
  }

  /** Who sees the output and answers the prompts. */
  public interface Observer {
    /** Receives each message on iopub that the execution causes. */
    void published(Message message);

    /** The user's answer, which may come later; null is the end of input. */
    default CompletableFuture<@Nullable String> ask(String prompt) {
      return CompletableFuture.completedFuture(null);
    }
  }

  private static final int SLICE_MILLIS = 20;
  private static final int REPLY_MILLIS = 10_000;

  /** A second interrupt breaks a clean-up form that is stuck. */
  private static final int INTERRUPTS_BEFORE_KILLING = 3;

  private static final Duration BETWEEN_INTERRUPTS = Duration.ofSeconds(2);

  private final KernelProcess kernel;
  private final ClientSockets sockets;
  private final Observer observer;
  private final Message request;
  private long deadline;
  private int interrupts;
  private @Nullable Message prompt;
  private CompletableFuture<@Nullable String> answer = new CompletableFuture<>();

  private Execution(KernelProcess kernel, String code, Duration limit, Observer observer) {
    this.kernel = kernel;
    this.sockets = kernel.sockets();
    this.observer = observer;
    request =
        sockets.send(
            sockets.shell(),
            "execute_request",
            Json.object(
                "code",
                code,
                "silent",
                false,
                "store_history",
                true,
                "user_expressions",
                Map.of(),
                "allow_stdin",
                true,
                "stop_on_error",
                false));
    deadline = System.nanoTime() + limit.toNanos();
  }

  public static Ending run(KernelProcess kernel, String code, Duration limit, Observer observer) {
    return new Execution(kernel, code, limit, observer).follow();
  }

  private Ending follow() {
    while (true) {
      boolean alive = kernel.process().isAlive();
      Message message = sockets.iopub().receive(SLICE_MILLIS);
      if (message == null) {
        if (!alive) {
          return interrupts > 0 ? Ending.TIMED_OUT : Ending.DIED;
        }
        attendToPrompt();
      } else if (message.answers(request)) {
        if (message.content().string("execution_state", "").equals("idle")) {
          return ending();
        }
        observer.published(message);
      }
      enforceDeadline();
    }
  }

  private void attendToPrompt() {
    Message asked = sockets.stdin().receive(0);
    if (asked != null && asked.answers(request)) {
      prompt = asked;
      answer = observer.ask(asked.content().string("prompt", ""));
    }
    if (prompt != null && answer.isDone()) {
      String line = Objects.requireNonNullElse(answer.join(), Prompter.END_OF_INPUT);
      sockets.stdin().send(sockets.codec().message("input_reply", Map.of("value", line), prompt));
      prompt = null;
    }
  }

  private void enforceDeadline() {
    if (System.nanoTime() - deadline < 0) {
      return;
    }
    if (interrupts++ < INTERRUPTS_BEFORE_KILLING) {
      kernel.interrupt();
    } else {
      kernel.kill();
    }
    deadline = System.nanoTime() + BETWEEN_INTERRUPTS.toNanos();
  }

  private Ending ending() {
    Message reply = sockets.shell().receive(REPLY_MILLIS);
    while (reply != null && !reply.answers(request)) {
      reply = sockets.shell().receive(REPLY_MILLIS);
    }
    if (reply == null) {
      return Ending.DIED;
    }
    if (!reply.content().string("status").equals("ok")) {
      return interrupts > 0 ? Ending.TIMED_OUT : Ending.FAILED;
    }
    for (Object item : reply.content().array("payload")) {
      Fields payload = Fields.of(item, "a payload");
      if (payload.string("source", "").equals("ask_exit")) {
        return payload.integer("status", 0) == 0 ? Ending.QUIT : Ending.DIED;
      }
    }
    return Ending.SUCCEEDED;
  }
}
