package conslab.commonlisp.generics;

import conslab.values.Layout;
import conslab.values.LispFunction;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A node of the tree that leads, one layout at a time, from a call to its effective method. */
final class DispatchNode {
  private static final @Nullable DispatchNode[] NO_CHILDREN = new DispatchNode[1];

  /** Where every unknown path ends. */
  static final DispatchNode MISSING = new DispatchNode(null);

  @Nullable LispFunction target;

  /** If all that the target does is to read a slot, the slot's index. */
  int location = -1;

  private final @Nullable Layout key;

  /** An open-addressed table that is kept sparse, so that the first probe seldom fails. */
  private @Nullable DispatchNode[] children = NO_CHILDREN;

  private int count;

  DispatchNode(@Nullable Layout key) {
    this.key = key;
  }

  DispatchNode child(Layout layout) {
    @Nullable DispatchNode[] table = children;
    DispatchNode first = table[layout.number & (table.length - 1)];
    return first != null && first.key == layout ? first : search(layout);
  }

  DispatchNode ensureChild(Layout layout) {
    DispatchNode child = child(layout);
    if (child == MISSING) {
      child = new DispatchNode(layout);
      if (4 * ++count > children.length) {
        @Nullable DispatchNode[] old = children;
        children = new DispatchNode[Math.max(8, 2 * old.length)];
        for (DispatchNode each : old) {
          if (each != null) {
            place(each);
          }
        }
      }
      place(child);
    }
    return child;
  }

  private DispatchNode search(Layout layout) {
    DispatchNode found = children[indexOf(layout)];
    return found != null ? found : MISSING;
  }

  private void place(DispatchNode child) {
    children[indexOf(Objects.requireNonNull(child.key))] = child;
  }

  private int indexOf(Layout layout) {
    int mask = children.length - 1;
    int index = layout.number & mask;
    for (DispatchNode taken; (taken = children[index]) != null && taken.key != layout; ) {
      index = (index + 1) & mask;
    }
    return index;
  }
}
