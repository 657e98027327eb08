package conslab.values;

/** A RETURN-FROM, GO or THROW on its way to its {@link ExitPoint}. */
public final class Exit extends Unwind {
  public final ExitPoint target;

  /** One value or several {@link Values}. */
  public final Object result;

  Exit(ExitPoint target, Object result) {
    this.target = target;
    this.result = result;
  }
}
