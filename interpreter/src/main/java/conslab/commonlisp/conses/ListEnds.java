package conslab.commonlisp.conses;

import static conslab.values.Symbols.NIL;

import conslab.builtin.Builtin;
import conslab.values.Cons;
import conslab.values.Identity;
import conslab.values.Interrupts;
import conslab.values.ListBuilder;
import conslab.values.Lists;

/** The far end of a list, and what comes before it. */
final class ListEnds {
  private ListEnds() {}

  static Cons lastCons(Cons list) {
    Cons last = list;
    while (last.cdr instanceof Cons next) {
      last = next;
      Interrupts.poll(); // the list may be circular
    }
    return last;
  }

  @Builtin(
      name = "list-length",
      args = "list",
      doc = "The length of LIST, or NIL if it is circular.")
  static Object listLength(Object list) {
    long length = 0;
    Object slow = list;
    Object fast = list;
    while (fast instanceof Cons cell) {
      fast = cell.cdr;
      if (++length % 2 == 0) {
        slow = Lists.cdr(slow);
        if (slow == fast) {
          return NIL;
        }
      }
    }
    Lists.end(fast);
    return length;
  }

  @Builtin(
      name = "last",
      args = "list &optional (n 1)",
      doc = "The last N conses of LIST: a list, not an element.")
  static Object last(Object list, int n) {
    Object tail = Conses.list(list);
    long seen = 0;
    for (Object rest = list; rest instanceof Cons cell; rest = cell.cdr) {
      if (++seen > n) {
        tail = ((Cons) tail).cdr;
      }
      Interrupts.poll(); // the list may be circular
    }
    return tail;
  }

  @Builtin(
      name = "butlast",
      args = "list &optional (n 1)",
      doc = "A copy of LIST without its last N elements.")
  static Object butlast(Object list, int n) {
    ListBuilder front = new ListBuilder();
    Object end = last(list, n);
    for (Object rest = list; rest != end && rest instanceof Cons cell; rest = cell.cdr) {
      front.add(cell.car);
    }
    return front.build();
  }

  @Builtin(
      name = "nbutlast",
      args = "list &optional (n 1)",
      doc = "Like BUTLAST, but cuts LIST itself short.")
  static Object nbutlast(Object list, int n) {
    Object end = last(list, n);
    if (end == list) {
      return NIL;
    }
    Cons cell = (Cons) list;
    while (cell.cdr != end) {
      cell = (Cons) cell.cdr;
    }
    cell.cdr = NIL;
    return list;
  }

  @Builtin(
      name = "ldiff",
      args = "list object",
      doc = "A copy of the part of LIST that comes before the tail OBJECT.")
  static Object ldiff(Object list, Object object) {
    ListBuilder front = new ListBuilder();
    Object rest = Conses.list(list);
    for (; rest != object && rest instanceof Cons cell; rest = cell.cdr) {
      front.add(cell.car);
      Interrupts.poll(); // the list may be circular
    }
    return front.build(Identity.eql(rest, object) ? NIL : rest);
  }

  @Builtin(
      name = "tailp",
      args = "object list",
      doc = "True if OBJECT is LIST or one of its tails.")
  static boolean tailp(Object object, Object list) {
    Object rest = Conses.list(list);
    for (; rest != object && rest instanceof Cons cell; rest = cell.cdr) {
      Interrupts.poll(); // the list may be circular
    }
    return Identity.eql(rest, object);
  }
}
