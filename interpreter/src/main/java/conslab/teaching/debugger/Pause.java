package conslab.teaching.debugger;

import conslab.engine.run.Activation;
import conslab.host.DebugClient;
import conslab.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where and why the program is paused. A frame that began before the debugger did is not seen. */
record Pause(
    Stepper stepper,
    @Nullable Activation innermost,
    @Nullable Span form,
    DebugClient.Reason reason,
    String detail) {
  private static final int MOST_FRAMES = 200;

  /** The frames that have a place in some text, innermost first. */
  List<Activation> frames() {
    List<Activation> frames = new ArrayList<>();
    for (Activation frame = innermost;
        frame != null && frames.size() < MOST_FRAMES;
        frame = frame.caller()) {
      if (positionOf(frame) != null) {
        frames.add(frame);
      }
    }
    return frames;
  }

  @Nullable Span positionOf(Activation frame) {
    return frame == innermost ? form : stepper.trailOf(frame).position();
  }
}
