package conslab.commonlisp.printer;

import conslab.values.Cons;
import conslab.values.ElementType;
import conslab.values.Instance;
import conslab.values.Interrupts;
import conslab.values.Layout;
import conslab.values.LispArray;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds out whether printing a value without labels would go round in a circle. */
final class Cycles {
  /** Marks the point in the search at which all the parts of a container have been visited. */
  private record Leave(Object container) {}

  private Cycles() {}

  /** Looks at no more containers than the limit, since no more than that could be shown. */
  static boolean occurIn(Object value, int limit) {
    if (!isContainer(value)) {
      return false;
    }
    IdentityHashMap<Object, Boolean> inside = new IdentityHashMap<>();
    Deque<Object> waiting = new ArrayDeque<>(List.of(value));
    while (!waiting.isEmpty() && inside.size() <= limit) {
      Object next = waiting.pop();
      if (next instanceof Leave leave) {
        inside.put(leave.container, false);
        continue;
      }
      Boolean known = inside.putIfAbsent(next, true);
      if (known == null) {
        waiting.push(new Leave(next));
        pushParts(next, waiting, limit);
      } else if (known) {
        return true;
      }
      Interrupts.poll();
    }
    return false;
  }

  private static boolean isContainer(@Nullable Object object) {
    return object instanceof Cons
        || (object instanceof LispArray array && array.elementType() == ElementType.ANY)
        || (object instanceof Instance instance && instance.layout.kind() == Layout.Kind.STRUCTURE);
  }

  private static void pushParts(Object container, Deque<Object> waiting, int limit) {
    if (container instanceof Cons cell) {
      push(cell.cdr, waiting);
      push(cell.car, waiting);
    } else if (container instanceof LispArray array) {
      for (int i = Math.min(array.length(), limit) - 1; i >= 0; i--) {
        push(array.get(i), waiting);
      }
    } else {
      for (Object slot : ((Instance) container).slots) {
        push(slot, waiting);
      }
    }
  }

  private static void push(@Nullable Object part, Deque<Object> waiting) {
    if (part != null && isContainer(part)) {
      waiting.push(part);
    }
  }
}
