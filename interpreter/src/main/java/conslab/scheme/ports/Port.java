package conslab.scheme.ports;

import conslab.values.Errors;
import conslab.values.LispObject;
import conslab.values.LispType;
import conslab.values.Problem;

/** A source or sink of characters or bytes. */
@LispType("port")
public abstract class Port implements LispObject {
  private boolean open = true;

  public abstract boolean isInput();

  public abstract boolean isTextual();

  public final boolean isOpen() {
    return open;
  }

  public void flush() {}

  public void close() {
    flush();
    open = false;
  }

  final void checkOpen() {
    if (!open) {
      throw Errors.of(Problem.Kind.STREAM, "The port ~S has been closed.", this);
    }
  }

  @Override
  public final String typeName() {
    return isInput() ? "input-port" : "output-port";
  }
}
