package conslab.teaching.debugger;

import conslab.builtin.Builtin;
import conslab.dialect.Dialects;
import conslab.dialect.Pauses;
import conslab.values.Values;
import org.jspecify.annotations.Nullable;

/** The breakpoint that a program sets in its own text. */
final class Breaks {
  private Breaks() {}

  @Builtin(
      name = "j:break",
      args = "&optional message",
      doc = "Pauses here if the debugger is on, and otherwise does nothing.")
  static Values pause(@Nullable Object message) {
    Pauses.Listener debugger = Pauses.listener();
    if (debugger != null) {
      debugger.requested(message == null ? "" : Dialects.current().display(message));
    }
    return Values.NONE;
  }
}
