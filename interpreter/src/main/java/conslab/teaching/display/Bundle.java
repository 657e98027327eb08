package conslab.teaching.display;

import conslab.host.Display;
import conslab.values.LispObject;
import conslab.values.LispType;
import java.util.TreeSet;

/** A display as a Lisp value. It is shown when it is a cell's result or is given to j:display. */
@LispType("j:mime-bundle")
public final class Bundle implements LispObject, Showable {
  private final Display display;

  public Bundle(Display display) {
    this.display = display;
  }

  @Override
  public Display display() {
    return display;
  }

  @Override
  public String typeName() {
    return "j:mime-bundle";
  }

  @Override
  public String summary() {
    return String.join(" ", new TreeSet<>(display.data().keySet()));
  }
}
