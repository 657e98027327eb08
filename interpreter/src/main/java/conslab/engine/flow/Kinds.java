package conslab.engine.flow;

import conslab.values.Cons;
import org.jspecify.annotations.Nullable;
import conslab.values.SimpleVector;

/** The classes of value that compiled code treats specially, as bits to be joined into sets. */
public final class Kinds {
  public static final byte LONG = 1;
  public static final byte DOUBLE = 2;
  public static final byte FLOAT = 4;
  public static final byte CONS = 8;
  public static final byte VECTOR = 16;
  public static final byte CLOSURE = 32;
  public static final byte OTHER = 64;

  private Kinds() {}

  /** The kind of any value but a closure, which this package cannot name. */
  public static byte of(@Nullable Object value) {
    if (value instanceof Long) {
      return LONG;
    } else if (value instanceof Cons) {
      return CONS;
    } else if (value instanceof Double) {
      return DOUBLE;
    } else if (value instanceof Float) {
      return FLOAT;
    }
    return value instanceof SimpleVector ? VECTOR : OTHER;
  }
}
