package conslab.commonlisp.conses;

import static conslab.values.Symbols.NIL;

import conslab.builtin.Builtin;
import conslab.builtin.Shortcut;
import conslab.commonlisp.sequences.Criterion;
import conslab.commonlisp.sequences.Sequences;
import conslab.values.Cons;
import conslab.values.Errors;
import conslab.values.Identity;
import conslab.values.Interrupts;
import conslab.values.LispFunction;
import conslab.values.ListBuilder;
import conslab.values.Lists;
import org.jspecify.annotations.Nullable;

/** Lists of conses that each pair a key with a value. An element may also be NIL. */
final class AssociationLists {
  private AssociationLists() {}

  @Builtin(
      name = "acons",
      args = "key datum alist",
      doc = "ALIST with the pair of KEY and DATUM in front.")
  static Cons acons(Object key, Object datum, Object alist) {
    return new Cons(new Cons(key, datum), alist);
  }

  @Builtin(
      name = "pairlis",
      args = "keys data &optional alist",
      doc = "ALIST with pairs of the KEYS and DATA in front, last first.")
  static Object pairlis(Object keys, Object data, @Nullable Object alist) {
    if (Sequences.length(Conses.list(keys)) != Sequences.length(Conses.list(data))) {
      throw Errors.simple("The keys ~S and the data ~S differ in length.", keys, data);
    }
    Object pairs = alist == null ? NIL : alist;
    Object values = data;
    for (Object rest = keys; rest instanceof Cons cell; rest = cell.cdr) {
      pairs = acons(cell.car, Lists.car(values), pairs);
      values = Lists.cdr(values);
    }
    return pairs;
  }

  @Builtin(
      name = "copy-alist",
      args = "alist",
      doc = "A copy of ALIST in which the pairs are new too.")
  static Object copyAlist(Object alist) {
    ListBuilder copy = new ListBuilder();
    Object rest = alist;
    for (; rest instanceof Cons cell; rest = cell.cdr) {
      copy.add(cell.car instanceof Cons pair ? new Cons(pair.car, pair.cdr) : cell.car);
      Interrupts.poll(); // the list may be circular
    }
    Lists.end(rest);
    return copy.build();
  }

  @Builtin(
      name = "assoc",
      args = "item alist &key key test test-not",
      doc = "The first pair in ALIST whose car matches ITEM, or NIL.")
  static Object assoc(
      Object item,
      Object alist,
      @Nullable LispFunction key,
      @Nullable LispFunction test,
      @Nullable LispFunction testNot) {
    return find(Criterion.item(item, test, testNot, key), alist, true);
  }

  @Builtin(
      name = "assoc-if",
      args = "predicate alist &key key",
      doc = "The first pair in ALIST whose car satisfies PREDICATE, or NIL.")
  static Object assocIf(LispFunction predicate, Object alist, @Nullable LispFunction key) {
    return find(Criterion.satisfying(predicate, key), alist, true);
  }

  @Builtin(
      name = "assoc-if-not",
      args = "predicate alist &key key",
      doc = "The first pair in ALIST whose car fails PREDICATE, or NIL.")
  static Object assocIfNot(LispFunction predicate, Object alist, @Nullable LispFunction key) {
    return find(Criterion.failing(predicate, key), alist, true);
  }

  @Shortcut("assoc")
  static Object assoc(Object item, Object alist) {
    Object rest = alist;
    for (; rest instanceof Cons cell; rest = cell.cdr) {
      if (Conses.list(cell.car) instanceof Cons pair && Identity.eql(item, pair.car)) {
        return pair;
      }
      Interrupts.poll(); // the list may be circular
    }
    return Lists.end(rest);
  }

  @Builtin(
      name = "rassoc",
      args = "item alist &key key test test-not",
      doc = "The first pair in ALIST whose cdr matches ITEM, or NIL.")
  static Object rassoc(
      Object item,
      Object alist,
      @Nullable LispFunction key,
      @Nullable LispFunction test,
      @Nullable LispFunction testNot) {
    return find(Criterion.item(item, test, testNot, key), alist, false);
  }

  @Builtin(
      name = "rassoc-if",
      args = "predicate alist &key key",
      doc = "The first pair in ALIST whose cdr satisfies PREDICATE, or NIL.")
  static Object rassocIf(LispFunction predicate, Object alist, @Nullable LispFunction key) {
    return find(Criterion.satisfying(predicate, key), alist, false);
  }

  @Builtin(
      name = "rassoc-if-not",
      args = "predicate alist &key key",
      doc = "The first pair in ALIST whose cdr fails PREDICATE, or NIL.")
  static Object rassocIfNot(LispFunction predicate, Object alist, @Nullable LispFunction key) {
    return find(Criterion.failing(predicate, key), alist, false);
  }

  static Object find(Criterion criterion, Object alist, boolean byCar) {
    Object rest = alist;
    for (; rest instanceof Cons cell; rest = cell.cdr) {
      if (Conses.list(cell.car) instanceof Cons pair
          && criterion.accepts(byCar ? pair.car : pair.cdr)) {
        return pair;
      }
      Interrupts.poll(); // the list may be circular
    }
    return Lists.end(rest);
  }
}
