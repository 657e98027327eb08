package conslab.teaching.debugger;

import conslab.engine.run.Activation;
import conslab.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How far one frame has got, which the engine does not record. */
final class Trail {
  /** A form that has finished, and its value or {@link Values}. */
  record Finished(Span form, Object result) {}

  final Activation frame;

  /** True until the frame's first form. */
  boolean fresh = true;

  /** The form last begun in this turn of the innermost loop. */
  @Nullable Span previous;

  @Nullable Finished finished;

  /** The forms that have begun and not finished, innermost last. */
  private final List<Span> open = new ArrayList<>();

  Trail(Activation frame) {
    this.frame = frame;
  }

  void begin(Span form) {
    // A form in tail position, or one that was jumped out of, never reports its end.
    while (!open.isEmpty() && !isInside(form, open.get(open.size() - 1))) {
      open.remove(open.size() - 1);
    }
    open.add(form);
    previous = form;
    fresh = false;
  }

  void finish(Span form) {
    while (!open.isEmpty() && form.contains(open.get(open.size() - 1))) {
      open.remove(open.size() - 1);
    }
  }

  /** The innermost form in progress. */
  @Nullable Span position() {
    return open.isEmpty() ? frame.site().span() : open.get(open.size() - 1);
  }

  static boolean isInside(Span inner, Span outer) {
    return outer.contains(inner) && !inner.contains(outer);
  }
}
