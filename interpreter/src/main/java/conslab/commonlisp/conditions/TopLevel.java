package conslab.commonlisp.conditions;

import static conslab.values.Symbols.NIL;

import conslab.values.Abort;
import conslab.values.LispString;
import java.util.function.Supplier;

/** What surrounds every cell: the restart ABORT. */
public final class TopLevel implements Runnable {
  private final Supplier<Object> work;
  private Object result = NIL;

  private TopLevel(Supplier<Object> work) {
    this.work = work;
  }

  /** The result of the work; if ABORT is chosen, the cell ends with an error that says so. */
  public static Object run(Supplier<Object> work) {
    TopLevel cell = new TopLevel(work);
    if (Offer.during(NIL, cell, Offer.plain("abort", LispString.of("End this cell."))) != null) {
      throw Abort.error("ABORT", "The restart ABORT ended the evaluation.", null, null);
    }
    return cell.result;
  }

  /** What an unhandled error would throw; no hook runs. */
  public static Abort abortFor(Object condition) {
    return Debugger.abortFor(condition);
  }

  @Override
  public void run() {
    result = work.get();
  }
}
