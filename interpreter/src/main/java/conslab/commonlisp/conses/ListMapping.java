package conslab.commonlisp.conses;

import static conslab.values.Symbols.NIL;

import conslab.builtin.Builtin;
import conslab.builtin.Shortcut;
import conslab.values.CallStack;
import conslab.values.Cons;
import conslab.values.Interrupts;
import conslab.values.LispFunction;
import conslab.values.ListBuilder;
import conslab.values.Lists;

/** MAPCAR and its five relatives. Each stops at the end of the shortest list. */
final class ListMapping {
  /** What becomes of the function's results. */
  private enum Results {
    DROPPED,
    LISTED,
    JOINED
  }

  private ListMapping() {}

  @Builtin(
      name = "mapcar",
      args = "function list &rest more-lists",
      doc = "The results of calling FUNCTION on successive elements of the lists.")
  static Object mapcar(LispFunction function, Object list, Object[] moreLists) {
    return map(function, list, moreLists, false, Results.LISTED);
  }

  @Shortcut("mapcar")
  static Object mapcar(LispFunction function, Object list) {
    int depth = CallStack.enter();
    ListBuilder results = new ListBuilder();
    Object rest = list;
    for (; rest instanceof Cons cell; rest = cell.cdr) {
      results.add(function.call(cell.car));
      Interrupts.poll(); // the list may be circular
    }
    Lists.end(rest);
    CallStack.leave(depth);
    return results.build();
  }

  @Shortcut("mapcar")
  static Object mapcarTwo(LispFunction function, Object first, Object second) {
    int depth = CallStack.enter();
    ListBuilder results = new ListBuilder();
    Object left = first;
    Object right = second;
    for (; left instanceof Cons a && right instanceof Cons b; left = a.cdr, right = b.cdr) {
      results.add(function.call(a.car, b.car));
      Interrupts.poll(); // the lists may be circular
    }
    Conses.list(left);
    Conses.list(right);
    CallStack.leave(depth);
    return results.build();
  }

  @Builtin(
      name = "mapc",
      args = "function list &rest more-lists",
      doc = "Calls FUNCTION on successive elements of the lists, and returns LIST.")
  static Object mapc(LispFunction function, Object list, Object[] moreLists) {
    return map(function, list, moreLists, false, Results.DROPPED);
  }

  @Shortcut("mapc")
  static Object mapc(LispFunction function, Object list) {
    int depth = CallStack.enter();
    Object rest = list;
    for (; rest instanceof Cons cell; rest = cell.cdr) {
      function.call(cell.car);
      Interrupts.poll(); // the list may be circular
    }
    Lists.end(rest);
    CallStack.leave(depth);
    return list;
  }

  @Builtin(
      name = "mapcan",
      args = "function list &rest more-lists",
      doc = "Like MAPCAR, but joins the results with NCONC.")
  static Object mapcan(LispFunction function, Object list, Object[] moreLists) {
    return map(function, list, moreLists, false, Results.JOINED);
  }

  @Builtin(
      name = "maplist",
      args = "function list &rest more-lists",
      doc = "The results of calling FUNCTION on successive tails of the lists.")
  static Object maplist(LispFunction function, Object list, Object[] moreLists) {
    return map(function, list, moreLists, true, Results.LISTED);
  }

  @Builtin(
      name = "mapl",
      args = "function list &rest more-lists",
      doc = "Calls FUNCTION on successive tails of the lists, and returns LIST.")
  static Object mapl(LispFunction function, Object list, Object[] moreLists) {
    return map(function, list, moreLists, true, Results.DROPPED);
  }

  @Builtin(
      name = "mapcon",
      args = "function list &rest more-lists",
      doc = "Like MAPLIST, but joins the results with NCONC.")
  static Object mapcon(LispFunction function, Object list, Object[] moreLists) {
    return map(function, list, moreLists, true, Results.JOINED);
  }

  private static Object map(
      LispFunction function, Object list, Object[] moreLists, boolean onTails, Results results) {
    int depth = CallStack.enter();
    Object[] tails = new Object[moreLists.length + 1];
    tails[0] = list;
    System.arraycopy(moreLists, 0, tails, 1, moreLists.length);
    Cons anchor = new Cons(NIL, NIL);
    Cons last = anchor;
    while (allContinue(tails)) {
      Object result = call(function, tails, onTails);
      for (int i = 0; i < tails.length; i++) {
        tails[i] = ((Cons) tails[i]).cdr;
      }
      if (results != Results.DROPPED) {
        last = ListEnds.lastCons(last);
        last.cdr = results == Results.LISTED ? new Cons(result, NIL) : result;
      }
      Interrupts.poll(); // the lists may be circular
    }
    CallStack.leave(depth);
    return results == Results.DROPPED ? list : anchor.cdr;
  }

  private static boolean allContinue(Object[] tails) {
    boolean all = true;
    for (Object tail : tails) {
      all &= Conses.list(tail) != NIL;
    }
    return all;
  }

  private static Object call(LispFunction function, Object[] tails, boolean onTails) {
    if (tails.length == 1) {
      return function.call(onTails ? tails[0] : ((Cons) tails[0]).car);
    }
    Object[] arguments = new Object[tails.length];
    for (int i = 0; i < tails.length; i++) {
      arguments[i] = onTails ? tails[i] : ((Cons) tails[i]).car;
    }
    return function.apply(arguments);
  }
}
