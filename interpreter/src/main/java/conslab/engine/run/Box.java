package conslab.engine.run;

import org.jspecify.annotations.Nullable;

/** The cell of a variable that is both assigned and shared between frames. */
public final class Box {
  public @Nullable Object value;

  public Box(@Nullable Object value) {
    this.value = value;
  }
}
