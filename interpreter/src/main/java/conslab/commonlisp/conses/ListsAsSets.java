package conslab.commonlisp.conses;

import static conslab.values.Symbols.NIL;

import conslab.builtin.Builtin;
import conslab.builtin.Shortcut;
import conslab.commonlisp.sequences.Criterion;
import conslab.commonlisp.sequences.Reversing;
import conslab.commonlisp.sequences.Sameness;
import conslab.commonlisp.sequences.Sequences;
import conslab.values.Cons;
import conslab.values.Identity;
import conslab.values.Interrupts;
import conslab.values.LispFunction;
import conslab.values.Lists;
import org.jspecify.annotations.Nullable;

/** Operations that treat lists as sets. Results come in the order that SBCL gives them. */
final class ListsAsSets {
  private static final String TWO_SETS = "list-1 list-2 &key key test test-not";

  private ListsAsSets() {}

  @Builtin(
      name = "member",
      args = "item list &key key test test-not",
      doc = "The tail of LIST from the first element that matches ITEM, or NIL.")
  static Object member(
      Object item,
      Object list,
      @Nullable LispFunction key,
      @Nullable LispFunction test,
      @Nullable LispFunction testNot) {
    return tailFrom(Criterion.item(item, test, testNot, key), list);
  }

  @Builtin(
      name = "member-if",
      args = "predicate list &key key",
      doc = "The tail of LIST from the first element that satisfies PREDICATE, or NIL.")
  static Object memberIf(LispFunction predicate, Object list, @Nullable LispFunction key) {
    return tailFrom(Criterion.satisfying(predicate, key), list);
  }

  @Builtin(
      name = "member-if-not",
      args = "predicate list &key key",
      doc = "The tail of LIST from the first element that fails PREDICATE, or NIL.")
  static Object memberIfNot(LispFunction predicate, Object list, @Nullable LispFunction key) {
    return tailFrom(Criterion.failing(predicate, key), list);
  }

  @Shortcut("member")
  static Object member(Object item, Object list) {
    Object rest = list;
    for (; rest instanceof Cons cell; rest = cell.cdr) {
      if (Identity.eql(item, cell.car)) {
        return cell;
      }
      Interrupts.poll(); // the list may be circular
    }
    return Lists.end(rest);
  }

  @Builtin(
      name = "adjoin",
      args = "item list &key key test test-not",
      doc = "LIST with ITEM in front, unless ITEM is in it already.")
  static Object adjoin(
      Object item,
      Object list,
      @Nullable LispFunction key,
      @Nullable LispFunction test,
      @Nullable LispFunction testNot) {
    Sameness sameness = Sameness.of(test, testNot, key);
    Criterion criterion = Criterion.item(sameness.keyOf(item), sameness);
    return tailFrom(criterion, list) == NIL ? new Cons(item, list) : list;
  }

  @Shortcut("adjoin")
  static Object adjoin(Object item, Object list) {
    return member(item, list) == NIL ? new Cons(item, list) : list;
  }

  @Builtin(name = "union", args = TWO_SETS, doc = "A list of the elements that are in either list.")
  static Object union(
      Object first,
      Object second,
      @Nullable LispFunction key,
      @Nullable LispFunction test,
      @Nullable LispFunction testNot) {
    return unite(first, second, Sameness.of(test, testNot, key), false);
  }

  @Builtin(name = "nunion", args = TWO_SETS, doc = "Like UNION, but may destroy the lists.")
  static Object nunion(
      Object first,
      Object second,
      @Nullable LispFunction key,
      @Nullable LispFunction test,
      @Nullable LispFunction testNot) {
    return unite(first, second, Sameness.of(test, testNot, key), true);
  }

  @Builtin(
      name = "intersection",
      args = TWO_SETS,
      doc = "A list of the elements that are in both lists.")
  static Object intersection(
      Object first,
      Object second,
      @Nullable LispFunction key,
      @Nullable LispFunction test,
      @Nullable LispFunction testNot) {
    return new Members(second, Sameness.of(test, testNot, key), false).select(first, true, NIL);
  }

  @Builtin(
      name = "nintersection",
      args = TWO_SETS,
      doc = "Like INTERSECTION, but may destroy LIST-1.")
  static Object nintersection(
      Object first,
      Object second,
      @Nullable LispFunction key,
      @Nullable LispFunction test,
      @Nullable LispFunction testNot) {
    return new Members(second, Sameness.of(test, testNot, key), false).relink(first, true, NIL);
  }

  @Builtin(
      name = "set-difference",
      args = TWO_SETS,
      doc = "A list of the elements of LIST-1 that are not in LIST-2.")
  static Object setDifference(
      Object first,
      Object second,
      @Nullable LispFunction key,
      @Nullable LispFunction test,
      @Nullable LispFunction testNot) {
    Members excluded = new Members(second, Sameness.of(test, testNot, key), false);
    return second == NIL ? Conses.list(first) : excluded.select(first, false, NIL);
  }

  @Builtin(
      name = "nset-difference",
      args = TWO_SETS,
      doc = "Like SET-DIFFERENCE, but may destroy LIST-1.")
  static Object nsetDifference(
      Object first,
      Object second,
      @Nullable LispFunction key,
      @Nullable LispFunction test,
      @Nullable LispFunction testNot) {
    Members excluded = new Members(second, Sameness.of(test, testNot, key), false);
    return second == NIL ? Conses.list(first) : excluded.relink(first, false, NIL);
  }

  @Builtin(
      name = "set-exclusive-or",
      args = TWO_SETS,
      doc = "A list of the elements that are in just one of the lists.")
  static Object setExclusiveOr(
      Object first,
      Object second,
      @Nullable LispFunction key,
      @Nullable LispFunction test,
      @Nullable LispFunction testNot) {
    Sameness sameness = Sameness.of(test, testNot, key);
    Object onlyInFirst = new Members(second, sameness, false).select(first, false, NIL);
    return new Members(first, sameness, true).select(second, false, onlyInFirst);
  }

  @Builtin(
      name = "nset-exclusive-or",
      args = TWO_SETS,
      doc = "Like SET-EXCLUSIVE-OR, but may destroy the lists.")
  static Object nsetExclusiveOr(
      Object first,
      Object second,
      @Nullable LispFunction key,
      @Nullable LispFunction test,
      @Nullable LispFunction testNot) {
    return Reversing.inPlaceOnto(setExclusiveOr(first, second, key, test, testNot), NIL);
  }

  @Builtin(name = "subsetp", args = TWO_SETS, doc = "True if every element of LIST-1 is in LIST-2.")
  static boolean subsetp(
      Object first,
      Object second,
      @Nullable LispFunction key,
      @Nullable LispFunction test,
      @Nullable LispFunction testNot) {
    Members members = new Members(second, Sameness.of(test, testNot, key), false);
    Object rest = first;
    for (; rest instanceof Cons cell; rest = cell.cdr) {
      if (!members.contain(cell.car)) {
        return false;
      }
    }
    Lists.end(rest);
    return true;
  }

  /** Pushes what is new in the longer list onto the shorter. */
  private static Object unite(Object first, Object second, Sameness sameness, boolean reuse) {
    boolean firstIsShorter =
        Sequences.length(Conses.list(first)) < Sequences.length(Conses.list(second));
    Object shorter = firstIsShorter ? first : second;
    Object longer = firstIsShorter ? second : first;
    Members members = new Members(shorter, sameness, firstIsShorter);
    return reuse ? members.relink(longer, false, shorter) : members.select(longer, false, shorter);
  }

  private static Object tailFrom(Criterion criterion, Object list) {
    Object rest = list;
    for (; rest instanceof Cons cell; rest = cell.cdr) {
      if (criterion.accepts(cell.car)) {
        return cell;
      }
      Interrupts.poll(); // the list may be circular
    }
    return Lists.end(rest);
  }
}
