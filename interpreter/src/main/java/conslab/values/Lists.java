package conslab.values;

import static conslab.values.Symbols.NIL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/** Building and walking lists from Java. */
public final class Lists {
  private Lists() {}

  public static Object of(Object... items) {
    return fromArray(items, 0, NIL);
  }

  /** Like {@link #of}, but the last item is the tail. */
  public static Object dotted(Object... items) {
    Object list = items[items.length - 1];
    for (int i = items.length - 2; i >= 0; i--) {
      list = new Cons(items[i], list);
    }
    return list;
  }

  /** The items from an index on, in front of a tail. */
  public static Object fromArray(Object[] items, int start, Object tail) {
    Object list = tail;
    for (int i = items.length - 1; i >= start; i--) {
      list = new Cons(items[i], list);
    }
    return list;
  }

  public static Object from(Collection<?> items) {
    return fromArray(items.toArray(), 0, NIL);
  }

  public static boolean isList(Object object) {
    return object instanceof Cons || object == NIL;
  }

  /** True for a list that is neither dotted nor circular. */
  public static boolean isProper(Object object) {
    Object slow = object;
    Object fast = object;
    while (fast instanceof Cons first) {
      if (!(first.cdr instanceof Cons second)) {
        return first.cdr == NIL;
      }
      fast = second.cdr;
      slow = ((Cons) slow).cdr;
      if (fast == slow) {
        return false;
      }
    }
    return fast == NIL;
  }

  /** True if following the cdrs never ends. */
  public static boolean isCircular(Object list) {
    Object slow = list;
    for (Object fast = list; fast instanceof Cons one && one.cdr instanceof Cons two; ) {
      fast = two.cdr;
      slow = cdr(slow);
      if (fast == slow) {
        return true;
      }
    }
    return false;
  }

  /** The car, where the car of NIL is NIL. */
  public static Object car(Object list) {
    return list instanceof Cons cell ? cell.car : end(list);
  }

  /** The cdr, where the cdr of NIL is NIL. */
  public static Object cdr(Object list) {
    return list instanceof Cons cell ? cell.cdr : end(list);
  }

  public static Object second(Object list) {
    return car(cdr(list));
  }

  public static Object third(Object list) {
    return car(cdr(cdr(list)));
  }

  /** Checks the atom at which a walk along a list stopped, and returns NIL. */
  public static Object end(Object atom) {
    if (atom != NIL) {
      throw Errors.wrongType(atom, "list");
    }
    return NIL;
  }

  /** The length of a proper list. */
  public static int length(Object list) {
    int length = 0;
    Object rest = list;
    for (; rest instanceof Cons cell; rest = cell.cdr) {
      length++;
      Interrupts.poll(); // the list may be circular
    }
    end(rest);
    return length;
  }

  /** The elements of a proper list. */
  public static Object[] toArray(Object list) {
    Object[] items = new Object[length(list)];
    int i = 0;
    for (Object rest = list; rest instanceof Cons cell; rest = cell.cdr) {
      items[i++] = cell.car;
    }
    return items;
  }

  /** The elements of a proper list, in a new Java list that may be changed. */
  public static List<Object> toList(Object list) {
    return new ArrayList<>(Arrays.asList(toArray(list)));
  }

  /** True if the object is a list whose first element is the given one. */
  public static boolean startsWith(Object object, Object head) {
    return object instanceof Cons cell && cell.car == head;
  }
}
