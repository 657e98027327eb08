package conslab.scheme.control;

import conslab.engine.run.Continuation;
import conslab.scheme.data.FixedProcedure;
import conslab.scheme.data.Names;
import conslab.values.LispFunction;
import conslab.values.Symbol;

/** A continuation as programs get it: it restores its dynamic environment before it resumes. */
public final class Resumption extends LispFunction {
  private static final Symbol NAME = Names.intern("continuation");

  private final LispFunction frames;
  private final Extent extent = Extent.current();

  private Resumption(LispFunction frames) {
    this.frames = frames;
  }

  /** Calls the receiver with the current continuation. Return this raw result at once. */
  static Object capture(LispFunction receiver) {
    return Continuation.callWithCurrent(
        new FixedProcedure(NAME, "frames") {
          @Override
          public Object invoke(Object frames) {
            return receiver.invoke(new Resumption((LispFunction) frames));
          }
        });
  }

  @Override
  public Object name() {
    return NAME;
  }

  @Override
  public Object invoke(Object value) {
    extent.enter();
    return frames.invoke(value);
  }

  @Override
  public Object invoke(Object[] values) {
    extent.enter();
    return frames.invoke(values);
  }
}
