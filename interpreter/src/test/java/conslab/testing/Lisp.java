package conslab.testing;

import conslab.dialect.Dialect;
import conslab.dialect.Dialects;
import conslab.engine.run.Tiers;
import conslab.host.Frontend;
import conslab.host.Host;
import conslab.session.Session;
import conslab.source.Source;
import conslab.values.Abort;
import conslab.values.CallStack;
import conslab.values.Values;
import java.util.StringJoiner;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** Runs Lisp for tests, on a thread with a big enough stack and without a session in between. */
public final class Lisp {
  /** What one piece of code did; it has values or an error. */
  public record Result(String values, String output, Abort error) {
    /** The values, or the condition's class and report. */
    public String summary() {
      return error == null ? values : error.getMessage();
    }
  }

  private Lisp() {}

  /** Evaluates Common Lisp forms. */
  public static Result evaluate(String code) {
    return evaluate("common-lisp", code);
  }

  public static Result evaluate(String dialect, String code) {
    return within(dialect, () -> evaluateHere(code));
  }

  /** Evaluates forms from code that {@link #within} is running. */
  public static Result evaluateHere(String code) {
    return capture(
        () -> {
          Dialect.Reader reader = Dialects.current().reader(new Source("test", code));
          Object result = Values.NONE;
          for (Dialect.Form form = reader.next(); form != null; form = reader.next()) {
            result = Dialects.current().evaluate(form);
          }
          return result;
        });
  }

  /** Runs Java code on a Lisp thread, with a dialect started. */
  public static <R> R within(String dialect, Supplier<R> work) {
    try (Session session = Session.start(dialect)) {
      session.isComplete("");
    }
    return CompletableFuture.supplyAsync(
            work, job -> new Thread(null, job, "lisp-test", CallStack.THREAD_STACK_SIZE).start())
        .join();
  }

  /** Runs Java code with functions compiled after that many calls or turns of a loop. */
  public static <R> R compilingAfter(int threshold, Supplier<R> work) {
    int previous = Tiers.setThreshold(threshold);
    try {
      return work.get();
    } finally {
      Tiers.setThreshold(previous);
    }
  }

  /** Runs work as a cell, and keeps what it printed to standard output. */
  static Result capture(Supplier<Object> work) {
    Dialect dialect = Dialects.current();
    StringBuilder output = new StringBuilder();
    StringJoiner values = new StringJoiner(", ");
    Frontend previous =
        Host.use((channel, text) -> output.append(channel == Frontend.Channel.OUT ? text : ""));
    int depth = CallStack.depth;
    try {
      dialect.inCell(
          () -> {
            Object result = work.get();
            dialect.shownValues(result).forEach(value -> values.add(dialect.printResult(value)));
            return result;
          });
      return new Result(values.toString(), output.toString(), null);
    } catch (Abort abort) {
      return new Result("", output.toString(), abort);
    } finally {
      CallStack.leave(depth);
      Host.use(previous);
    }
  }
}
