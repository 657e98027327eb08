package conslab.ir;

import conslab.values.Symbol;

/** A lexical variable or local function. One object stands for one binding and all its uses. */
public final class Variable {
  private final Symbol name;
  private final boolean visible;

  /** A variable that the user named; one whose symbol a macro made up stays out of sight. */
  public Variable(Symbol name) {
    this(name, name.home() != null);
  }

  public Variable(Symbol name, boolean visible) {
    this.name = name;
    this.visible = visible;
  }

  public static Variable temporary(String name) {
    return new Variable(new Symbol(name), false);
  }

  public Symbol name() {
    return name;
  }

  /** True if a debugger should list it. */
  public boolean isVisible() {
    return visible;
  }

  @Override
  public String toString() {
    return name.name();
  }
}
