package conslab.commonlisp.reader;

import conslab.values.Cons;
import conslab.values.ElementType;
import conslab.values.Instance;
import conslab.values.LispArray;
import conslab.values.LispObject;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What {@code #n#} stands for; the label itself holds the place until its object has been read. */
final class Label implements LispObject {
  private @Nullable Object object;
  private boolean usedEarly;

  @Override
  public String typeName() {
    return "label";
  }

  Object reference() {
    usedEarly |= object == null;
    if (object instanceof Label other) {
      return other.reference();
    }
    return object == null ? this : object;
  }

  void define(Object value) {
    object = value;
    if (usedEarly) {
      patch(value);
    }
  }

  private void patch(Object value) {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Object> waiting = new ArrayDeque<>(List.of(value));
    while (!waiting.isEmpty()) {
      Object next = waiting.pop();
      if (!seen.add(next)) {
        continue;
      }
      if (next instanceof Cons cell) {
        cell.car = replace(cell.car, value, waiting);
        cell.cdr = replace(cell.cdr, value, waiting);
      } else if (next instanceof LispArray array && array.elementType() == ElementType.ANY) {
        for (int i = 0; i < array.size(); i++) {
          array.set(i, replace(array.get(i), value, waiting));
        }
      } else if (next instanceof Instance instance) {
        for (int i = 0; i < instance.slots.length; i++) {
          Object slot = instance.slots[i];
          instance.slots[i] = slot == null ? null : replace(slot, value, waiting);
        }
      }
    }
  }

  private Object replace(Object part, Object value, Deque<Object> waiting) {
    if (part == this) {
      return value;
    }
    waiting.push(part);
    return part;
  }
}
