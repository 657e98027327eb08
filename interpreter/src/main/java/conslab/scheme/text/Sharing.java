package conslab.scheme.text;

import conslab.scheme.data.Equivalence;
import conslab.scheme.data.RecordType;
import conslab.scheme.data.Structural;
import conslab.values.CallStack;
import conslab.values.Cons;
import conslab.values.Instance;
import conslab.values.SimpleVector;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Finds the parts of a value that printing must label: those on a cycle, or all shared ones. */
public final class Sharing {
  private static final Object[] NO_PARTS = {};
  private static final int SMALL = 20_000;

  /** For each container met: true while its own parts are being visited. */
  private final IdentityHashMap<Object, Boolean> visiting = new IdentityHashMap<>();

  private final Set<Object> labelled = Collections.newSetFromMap(new IdentityHashMap<>());
  private final boolean allShared;
  private final int budget;

  private Sharing(boolean allShared, int budget) {
    this.allShared = allShared;
    this.budget = budget;
  }

  /** Looks at no more containers than the budget, in the order of printing. */
  static Set<Object> find(Object value, boolean allShared, int budget) {
    if (!allShared && spend(value, SMALL) >= 0) {
      return Set.of();
    }
    Sharing sharing = new Sharing(allShared, budget);
    sharing.visit(value);
    return sharing.labelled;
  }

  /** What is printed inside a container other than a pair. */
  public static Object[] partsOf(Object value) {
    if (value instanceof SimpleVector vector) {
      return vector.items;
    } else if (value instanceof Instance instance && Equivalence.isTransparent(instance)) {
      Object[] fields = new Object[instance.slots.length];
      for (int i = 0; i < fields.length; i++) {
        fields[i] = RecordType.field(instance, i);
      }
      return fields;
    }
    return value instanceof Structural container ? container.parts() : NO_PARTS;
  }

  /** The steps left after walking a value as a tree; negative if it is large or circular. */
  private static int spend(Object value, int steps) {
    int left = steps;
    Object rest = value;
    for (; left >= 0 && rest instanceof Cons cell; rest = cell.cdr) {
      left = spend(cell.car, left - 1);
    }
    Object[] parts = partsOf(rest);
    for (int i = 0; left >= 0 && i < parts.length; i++) {
      left = spend(parts[i], left - 1);
    }
    return left;
  }

  private void visit(Object value) {
    int depth = CallStack.enter();
    List<Object> entered = new ArrayList<>(0);
    Object rest = value;
    for (; rest instanceof Cons cell && enter(cell, entered); rest = cell.cdr) {
      visit(cell.car);
    }
    Object[] parts = partsOf(rest);
    if (parts.length > 0 && enter(rest, entered)) {
      for (int i = 0; i < parts.length && i < budget; i++) {
        visit(parts[i]);
      }
    }
    for (Object container : entered) {
      visiting.put(container, false);
    }
    CallStack.leave(depth);
  }

  private boolean enter(Object container, List<Object> entered) {
    Boolean state = visiting.get(container);
    if (state != null && (state || allShared)) {
      labelled.add(container);
    }
    if (state != null || visiting.size() >= budget) {
      return false;
    }
    visiting.put(container, true);
    return entered.add(container);
  }
}
