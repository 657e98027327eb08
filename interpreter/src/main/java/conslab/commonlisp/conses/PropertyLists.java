package conslab.commonlisp.conses;

import static conslab.values.Symbols.NIL;
import static conslab.values.Symbols.T;

import conslab.builtin.Builtin;
import conslab.values.Cons;
import conslab.values.Errors;
import conslab.values.Identity;
import conslab.values.Interrupts;
import conslab.values.Lists;
import conslab.values.Values;
import org.jspecify.annotations.Nullable;

/** Lists in which indicators and values alternate. */
public final class PropertyLists {
  private PropertyLists() {}

  @Builtin(
      name = "getf",
      args = "plist indicator &optional default",
      doc = "The value that follows INDICATOR in PLIST, or DEFAULT.")
  public static Object getf(Object plist, Object indicator, @Nullable Object fallback) {
    Cons cell = valueCell(plist, indicator);
    if (cell != null) {
      return cell.car;
    }
    return fallback == null ? NIL : fallback;
  }

  @Builtin(
      name = "get-properties",
      args = "plist indicator-list",
      doc =
          "The first indicator of PLIST that is in INDICATOR-LIST, its value, and the tail there.")
  static Object getProperties(Object plist, Object indicators) {
    for (Object rest = plist; rest != NIL; rest = valueCellAt(rest, plist).cdr) {
      Object indicator = Lists.car(rest);
      if (ListsAsSets.member(indicator, indicators) != NIL) {
        return Values.ofAll(indicator, valueCellAt(rest, plist).car, rest);
      }
    }
    return Values.ofAll(NIL, NIL, NIL);
  }

  /** Sets a property in place if it is there, else in front, and returns the list. */
  @Builtin(
      name = "%put-property",
      args = "plist indicator value",
      doc = "PLIST, changed or extended so that INDICATOR has VALUE.")
  public static Object with(Object plist, Object indicator, Object value) {
    Cons cell = valueCell(plist, indicator);
    if (cell == null) {
      return new Cons(indicator, new Cons(value, plist));
    }
    cell.car = value;
    return plist;
  }

  @Builtin(
      name = "%remove-property",
      args = "plist indicator",
      doc = "PLIST without its first INDICATOR, and whether there was one.")
  static Values removeProperty(Object plist, Object indicator) {
    Object rest = without(plist, indicator);
    return rest == null ? Values.of(plist, NIL) : Values.of(rest, T);
  }

  /** Unlinks a property and returns the list, or null if it was not there. */
  public static @Nullable Object without(Object plist, Object indicator) {
    Cons anchor = new Cons(NIL, plist);
    for (Cons before = anchor; before.cdr != NIL; ) {
      Cons cell = valueCellAt(before.cdr, plist);
      if (Identity.eq(Lists.car(before.cdr), indicator)) {
        before.cdr = cell.cdr;
        return anchor.cdr;
      }
      before = cell;
    }
    return null;
  }

  /** The part of a property list that starts with an indicator, or NIL. */
  public static Object tailAt(Object plist, Object indicator) {
    Cons cell = valueCell(plist, indicator);
    return cell == null ? NIL : new Cons(indicator, cell);
  }

  private static @Nullable Cons valueCell(Object plist, Object indicator) {
    for (Object rest = plist; rest != NIL; ) {
      Cons cell = valueCellAt(rest, plist);
      if (Identity.eq(indicator, ((Cons) rest).car)) {
        return cell;
      }
      rest = cell.cdr;
    }
    return null;
  }

  private static Cons valueCellAt(Object tail, Object plist) {
    Interrupts.poll(); // the list may be circular
    Object next = Lists.cdr(tail);
    if (next instanceof Cons cell) {
      return cell;
    }
    throw Errors.wrongType(
        next, "cons", "~S is not a property list: ~S has no value.", plist, Lists.car(tail));
  }
}
