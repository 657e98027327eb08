package conslab.ir;

/** The target of a jump: a block, or a tag of a tagbody. Compared by identity. */
public final class Label {
  private final Object name;

  public Label(Object name) {
    this.name = name;
  }

  public Object name() {
    return name;
  }
}
