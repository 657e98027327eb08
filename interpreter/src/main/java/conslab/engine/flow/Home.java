package conslab.engine.flow;

/** Where a function keeps a variable or an exit point. */
public record Home(Place place, int index, boolean boxed) {
  /** What the index counts. */
  public enum Place {
    SLOT,
    CAPTURED,
    /** The running closure itself. */
    SELF
  }

  static Home slot(int slot, boolean boxed) {
    return new Home(Place.SLOT, slot, boxed);
  }
}
