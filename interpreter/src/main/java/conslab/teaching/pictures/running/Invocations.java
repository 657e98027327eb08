package conslab.teaching.pictures.running;

import conslab.engine.run.Activation;
import conslab.engine.run.Observer;
import conslab.teaching.pictures.running.Invocation.State;
import conslab.values.Site;
import conslab.values.Unwind;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Turns the engine's frames into calls as a programmer thinks of them, properly nested. The engine
 * takes frames off its stack for long chains of tail calls and for continuations; here they stay
 * open until their results are known.
 */
final class Invocations implements Observer {
  /** Replaced calls are forgotten beyond this depth, which is more than any picture shows. */
  private static final int KEPT = 100;

  private final Recorder recorder;
  private @Nullable Invocation top;
  private @Nullable Invocation running;

  /** How the latest call ended, and so how those end that were only waiting for it. */
  private Consumer<Invocation> ending;

  Invocations(Recorder recorder) {
    this.recorder = recorder;
    ending = recorder::forget;
  }

  @Override
  public void enter(Activation frame) {
    push(frame);
  }

  @Override
  public void leave(Activation frame, Object result) {
    end(frame, call -> recorder.leave(call, result));
  }

  @Override
  public void unwind(Activation frame, Unwind reason) {
    ending = call -> recorder.unwind(call, reason);
    end(frame, ending);
  }

  @Override
  public void replace(Activation frame) {
    Invocation call = setAside(frame, State.REPLACED);
    if (call == top && call.depth > KEPT) {
      top = call.below;
      recorder.forget(call);
    }
  }

  @Override
  public void suspend(Activation frame, Unwind capture) {
    setAside(frame, State.SUSPENDED);
  }

  @Override
  public void before(Activation frame, Site form, boolean inTailPosition) {
    recorder.before(innermost(frame), form, inTailPosition);
  }

  @Override
  public void after(Activation frame, Site form, Object result) {
    recorder.after(innermost(frame), form, result);
  }

  @Override
  public void turn(Activation frame) {
    recorder.turn(innermost(frame));
  }

  /** Ends the calls that are still open when the whole form has ended. */
  void finish(Consumer<Invocation> how) {
    ending = how;
    closeAbove(null);
  }

  private Invocation push(Activation frame) {
    Invocation call = new Invocation(frame, top);
    call.caller = running;
    top = call;
    running = call;
    ending = recorder::forget;
    recorder.enter(call);
    return call;
  }

  private Invocation setAside(Activation frame, State state) {
    Invocation call = find(frame);
    call.state = state;
    running = call.caller;
    return call;
  }

  private void end(Activation frame, Consumer<Invocation> how) {
    Invocation call = innermost(frame);
    running = call.caller;
    ending = how;
    Invocation rest = call.below;
    while (rest != null && rest.state == State.REPLACED) {
      rest = rest.below;
    }
    closeAbove(rest);
  }

  private Invocation innermost(Activation frame) {
    Invocation call = find(frame);
    closeAbove(call);
    ending = recorder::forget;
    return call;
  }

  /** An unknown frame is a suspended call resumed, or else one that had ended and is re-entered. */
  private Invocation find(Activation frame) {
    // A call that the recorder stopped as it began is never reported to end.
    for (Invocation call = running; call != null; call = call.caller) {
      if (call.frame == frame) {
        running = call;
        return call;
      }
    }
    for (Invocation call = top; call != null && call != running; call = call.below) {
      if (call.state == State.SUSPENDED && call.function() == frame.function()) {
        closeAbove(call);
        call.frame = frame;
        call.state = State.RUNNING;
        call.caller = running;
        running = call;
        return call;
      }
    }
    return push(frame);
  }

  private void closeAbove(@Nullable Invocation call) {
    for (Invocation closed = top; closed != null && closed != call; closed = top) {
      top = closed.below;
      ending.accept(closed);
    }
  }
}
