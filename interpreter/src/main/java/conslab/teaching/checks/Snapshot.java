package conslab.teaching.checks;

import static conslab.values.Symbols.NIL;

import conslab.values.Cons;
import conslab.values.Identity;
import conslab.values.Instance;
import conslab.values.Interrupts;
import conslab.values.LispArray;
import conslab.values.tables.Dictionary;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;

/** What every container within a value held at one moment, to tell later if any has changed. */
final class Snapshot {
  private final IdentityHashMap<Object, List<Object>> contents = new IdentityHashMap<>();

  Snapshot(Object value) {
    Deque<Object> pending = new ArrayDeque<>(List.of(value));
    while (!pending.isEmpty()) {
      Object next = pending.pop();
      if (!contents.containsKey(next)) {
        List<Object> parts = partsOf(next);
        contents.put(next, parts);
        pending.addAll(parts);
      }
      Interrupts.poll();
    }
  }

  boolean isCurrent() {
    return contents.entrySet().stream()
        .allMatch(then -> areSame(then.getValue(), partsOf(then.getKey())));
  }

  private static boolean areSame(List<Object> then, List<Object> now) {
    boolean same = then.size() == now.size();
    for (int i = 0; same && i < then.size(); i++) {
      same = Identity.eql(then.get(i), now.get(i));
    }
    return same;
  }

  private static List<Object> partsOf(Object value) {
    if (value instanceof Cons cell) {
      return List.of(cell.car, cell.cdr);
    }
    List<Object> parts = new ArrayList<>(0);
    if (value instanceof LispArray array) {
      for (int i = 0; i < array.length(); i++) {
        parts.add(array.get(i));
      }
    } else if (value instanceof Dictionary table) {
      table.entries().forEach(entry -> Collections.addAll(parts, entry.car, entry.cdr));
    } else if (value instanceof Instance instance) {
      for (Object slot : instance.slots) {
        parts.add(slot == null ? NIL : slot);
      }
    }
    return parts;
  }
}
