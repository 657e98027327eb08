package conslab.scheme.data;

import conslab.values.LispObject;
import conslab.values.Truth;
import java.util.Locale;

/** The objects of which there is only one. */
public enum Special implements LispObject {
  /** What a form yields when its value does not matter. A notebook does not show it. */
  UNSPECIFIED,
  EOF,
  /** Stands for an optional argument that was left out. */
  DEFAULT,
  /** The content of an internal definition's variable until the definition has run. */
  UNASSIGNED;

  public static final Truth TRUTH = new Truth(true, false, UNSPECIFIED);

  /** Every value but #f counts as true. */
  public static boolean isTrue(Object value) {
    return value != TRUTH.no();
  }

  @Override
  public String typeName() {
    return name().toLowerCase(Locale.ROOT);
  }
}
