package conslab.scheme.expander;

import conslab.values.CallStack;
import conslab.values.Cons;
import conslab.values.Interrupts;
import conslab.values.Key;
import conslab.values.ListBuilder;
import conslab.values.Lists;
import conslab.values.SimpleVector;
import conslab.values.Symbol;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Set;

/**
 * Hygiene. Each identifier that a macro inserts is a fresh symbol which remembers its original and
 * the macro's scope. Unless the expansion binds it, it means what the original means there.
 */
public final class Renames {
  record Rename(Symbol original, Scope scope) {}

  static final Key<Rename> RENAME = new Key<>(Rename.class);

  /** Data of more elements than this may be circular. */
  private static final int SURELY_FINITE = 500;

  private Renames() {}

  public static Symbol rename(Symbol original, Scope scope) {
    Symbol fresh = new Symbol(original.name());
    fresh.put(RENAME, new Rename(original, scope));
    return fresh;
  }

  /** The symbol as it was first written. */
  public static Symbol original(Symbol identifier) {
    Symbol symbol = identifier;
    for (Rename rename = symbol.get(RENAME); rename != null; rename = symbol.get(RENAME)) {
      symbol = rename.original;
    }
    return symbol;
  }

  /** A form as plain data. Parts that hold no renamed identifier are shared. */
  public static Object strip(Object form) {
    if (form instanceof Symbol symbol) {
      return original(symbol);
    } else if (!(form instanceof Cons || form instanceof SimpleVector) || !holdsRename(form)) {
      return form;
    }
    int depth = CallStack.enter();
    ListBuilder copy = new ListBuilder();
    Object rest = form instanceof SimpleVector vector ? Lists.of(vector.items) : form;
    for (; rest instanceof Cons cell; rest = cell.cdr) {
      copy.add(strip(cell.car));
      Interrupts.poll();
    }
    Object list = copy.build(strip(rest));
    CallStack.leave(depth);
    return form instanceof SimpleVector ? new SimpleVector(Lists.toArray(list)) : list;
  }

  private static boolean holdsRename(Object form) {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Object> pending = new ArrayDeque<>();
    pending.push(form);
    for (int steps = 0; !pending.isEmpty(); steps++) {
      Object next = pending.pop();
      if (next instanceof Symbol symbol && symbol.get(RENAME) != null) {
        return true;
      } else if (next instanceof Cons cell && (steps < SURELY_FINITE || seen.add(cell))) {
        pending.push(cell.cdr);
        pending.push(cell.car);
      } else if (next instanceof SimpleVector vector && seen.add(vector)) {
        Collections.addAll(pending, vector.items);
      }
    }
    return false;
  }
}
