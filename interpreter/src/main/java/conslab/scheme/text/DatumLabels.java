package conslab.scheme.text;

import conslab.values.Cons;
import conslab.values.SimpleVector;
import conslab.values.Symbol;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The labels {@code #0=} of one datum that is being read. */
final class DatumLabels {
  private final Map<Integer, Object> data = new HashMap<>();

  void clear() {
    data.clear();
  }

  /** Returns what stands for the datum inside itself until it is complete. */
  Object open(int label) {
    Object placeholder = new Symbol("#" + label + "#");
    data.put(label, placeholder);
    return placeholder;
  }

  @Nullable Object find(int label) {
    return data.get(label);
  }

  Object close(int label, Object placeholder, Object datum) {
    data.put(label, datum);
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Object> pending = new ArrayDeque<>();
    pending.push(datum);
    while (!pending.isEmpty()) {
      Object next = pending.pop();
      if (next instanceof Cons cell && seen.add(cell)) {
        cell.car = cell.car == placeholder ? datum : cell.car;
        cell.cdr = cell.cdr == placeholder ? datum : cell.cdr;
        pending.push(cell.car);
        pending.push(cell.cdr);
      } else if (next instanceof SimpleVector vector && seen.add(vector)) {
        for (int i = 0; i < vector.items.length; i++) {
          vector.items[i] = vector.items[i] == placeholder ? datum : vector.items[i];
          pending.push(vector.items[i]);
        }
      }
    }
    return datum;
  }
}
