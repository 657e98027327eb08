package conslab.values;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The shape that instances of one structure, record or class share. Redefining a class makes a new
 * layout, so caches may be keyed on this object.
 */
public final class Layout {
  /** Structures are compared, copied and printed slot by slot; objects have an identity. */
  public enum Kind {
    STRUCTURE,
    OBJECT
  }

  private static int made;

  /** A small distinct number for dispatch tables to hash on. */
  public final int number = made++;

  private final Kind kind;
  private final Symbol name;
  private final List<Symbol> slotNames;
  private final Object owner;
  private final Layout[] ancestors;
  private boolean obsolete;

  /**
   * Makes a layout.
   *
   * @param owner the dialect's class or type descriptor
   * @param parent the structure whose slots come first in this one
   */
  public Layout(
      Kind kind, Symbol name, List<Symbol> slotNames, Object owner, @Nullable Layout parent) {
    this.kind = kind;
    this.name = name;
    this.slotNames = List.copyOf(slotNames);
    this.owner = owner;
    int depth = parent == null ? 0 : parent.ancestors.length;
    this.ancestors = parent == null ? new Layout[1] : Arrays.copyOf(parent.ancestors, depth + 1);
    this.ancestors[depth] = this;
  }

  public Kind kind() {
    return kind;
  }

  public Symbol name() {
    return name;
  }

  public List<Symbol> slotNames() {
    return slotNames;
  }

  public Object owner() {
    return owner;
  }

  /** True for this structure and for those that include it. */
  public boolean isOrExtends(Layout other) {
    int depth = other.ancestors.length - 1;
    return this == other || (depth < ancestors.length && ancestors[depth] == other);
  }

  public boolean isObsolete() {
    return obsolete;
  }

  public void makeObsolete() {
    obsolete = true;
  }
}
