package conslab.engine.flow;

import conslab.ir.Variable;
import conslab.values.Site;
import org.jspecify.annotations.Nullable;

/** A point at which an observed routine reports, with the variables that are in scope there. */
public record Probe(Moment moment, Site site, @Nullable Scope scope) {
  /** When the probe fires. */
  public enum Moment {
    BEFORE,
    /** Before a form in tail position, which has no AFTER: its value is the function's. */
    BEFORE_LAST,
    AFTER,
    /** A loop goes round. */
    TURN
  }

  /** A chain of variables, innermost first. */
  public record Scope(Variable variable, Home home, @Nullable Scope outer) {}
}
