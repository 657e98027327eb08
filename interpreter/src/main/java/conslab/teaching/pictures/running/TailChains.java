package conslab.teaching.pictures.running;

import conslab.engine.run.Activation;
import conslab.engine.run.Observation;
import conslab.engine.run.Observer;
import conslab.values.Site;
import conslab.values.Unwind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Hides the engine's trampoline from an observer. A long chain of tail calls is now and then taken
 * off the stack; here its first frames stay open until the chain has a result, as if it never were.
 */
final class TailChains implements Observer {
  /** More than any picture shows. */
  private static final int KEPT = 100;

  /** Frames, innermost first, that were taken off the stack down to a base. */
  private record Chain(@Nullable Activation base, List<Activation> frames) {}

  private final Observer observer;
  private final int firstDepth;
  private final Deque<Chain> chains = new ArrayDeque<>();
  private final List<Activation> leaving = new ArrayList<>();
  private int waiting;

  TailChains(Observer observer) {
    this.observer = observer;
    Activation outer = Observation.innermost();
    firstDepth = outer == null ? 0 : outer.depth();
  }

  @Override
  public void enter(Activation frame) {
    seal();
    observer.enter(frame);
  }

  @Override
  public void leave(Activation frame, Object result) {
    resume(frame);
    observer.leave(frame, result);
    finish(frame.caller(), each -> observer.leave(each, result));
  }

  @Override
  public void unwind(Activation frame, Unwind reason) {
    finish(frame, each -> observer.unwind(each, reason));
    observer.unwind(frame, reason);
    finish(frame.caller(), each -> observer.unwind(each, reason));
  }

  @Override
  public void replace(Activation frame) {
    if (leaving.isEmpty()) {
      resume(frame);
    }
    if (frame.depth() - firstDepth + waiting < KEPT) {
      leaving.add(frame);
    } else {
      observer.replace(frame);
    }
  }

  @Override
  public void before(Activation frame, Site form, boolean inTailPosition) {
    resume(frame);
    observer.before(frame, form, inTailPosition);
  }

  @Override
  public void after(Activation frame, Site form, Object result) {
    finish(frame, each -> observer.leave(each, result));
    observer.after(frame, form, result);
  }

  @Override
  public void turn(Activation frame) {
    resume(frame);
    observer.turn(frame);
  }

  /** Ends the chains that stand on a frame, or with null on none. */
  void finish(@Nullable Activation base, Consumer<Activation> ending) {
    seal();
    while (!chains.isEmpty() && chains.element().base == base) {
      List<Activation> frames = chains.pop().frames;
      waiting -= frames.size();
      frames.forEach(ending);
    }
  }

  /** A frame goes on, so a chain on it ended in a built-in, whose result was not seen. */
  private void resume(Activation frame) {
    finish(frame, observer::replace);
  }

  private void seal() {
    if (!leaving.isEmpty()) {
      chains.push(new Chain(leaving.get(leaving.size() - 1).caller(), List.copyOf(leaving)));
      waiting += leaving.size();
      leaving.clear();
    }
  }
}
