package conslab.teaching.debugger;

import conslab.dialect.Dialects;
import conslab.values.Abort;
import conslab.values.CallStack;
import conslab.values.Errors;
import conslab.values.Unwind;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Work that other threads leave for the Lisp thread to do while it is paused or idle. */
public final class Questions {
  /** Why a question has no answer, in words for the user. */
  public static final class Refusal extends RuntimeException {
    Refusal(String reason) {
      super(reason, null, false, false);
    }
  }

  private static final long POLL_MILLIS = 20;

  private final BlockingQueue<Runnable> waiting = new LinkedBlockingQueue<>();

  Questions() {}

  public <R> CompletableFuture<R> ask(Supplier<R> question) {
    CompletableFuture<R> answer = new CompletableFuture<>();
    waiting.add(() -> answer(question, answer));
    return answer;
  }

  /** On the Lisp thread, between cells. */
  public void answerAll() {
    for (Runnable next = waiting.poll(); next != null; next = waiting.poll()) {
      try {
        next.run();
      } catch (Unwind nowhereToGo) {
        CallStack.leave(0);
      }
    }
  }

  /** Waits a moment for a question, and answers it. One that transfers control ends the pause. */
  void answerNext() {
    try {
      Runnable next = waiting.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
      if (next != null) {
        next.run();
      }
    } catch (InterruptedException outsider) {
      throw Abort.interrupt();
    }
  }

  /** Ends the wait of {@link #answerNext} at once. */
  void wake() {
    waiting.add(() -> {});
  }

  private static <R> void answer(Supplier<R> question, CompletableFuture<R> answer) {
    int depth = CallStack.depth;
    try {
      answer.complete(Dialects.current().debugSupport().withoutHandlers(() -> attempt(question)));
    } catch (Refusal refusal) {
      answer.completeExceptionally(refusal);
    } catch (RuntimeException | VirtualMachineError transfer) {
      answer.completeExceptionally(new Refusal("The program has left the pause."));
      throw transfer;
    } finally {
      CallStack.leave(depth);
    }
  }

  private static <R> R attempt(Supplier<R> question) {
    try {
      return question.get();
    } catch (Refusal refusal) {
      throw refusal;
    } catch (RuntimeException | VirtualMachineError thrown) {
      Unwind unwind = Errors.recover(thrown);
      if (unwind instanceof Abort abort && abort.reason() != Abort.Reason.QUIT) {
        throw new Refusal(abort.getMessage());
      }
      throw unwind;
    }
  }
}
