package conslab.commonlisp.conses;

import conslab.builtin.Builtin;
import conslab.commonlisp.sequences.Criterion;
import conslab.commonlisp.sequences.Sameness;
import conslab.values.CallStack;
import conslab.values.Cons;
import conslab.values.Interrupts;
import conslab.values.LispFunction;
import conslab.values.ListBuilder;
import org.jspecify.annotations.Nullable;

/** Operations that descend into both the cars and the cdrs of conses. */
final class Trees {
  /** Says what takes the place of a subtree, or null to look inside it. */
  private interface Replacer {
    @Nullable Object replace(Object subtree);
  }

  private record Substitution(Object replacement, Criterion criterion) implements Replacer {
    @Override
    public @Nullable Object replace(Object subtree) {
      return criterion.accepts(subtree) ? replacement : null;
    }
  }

  private record Lookup(Object alist, Sameness sameness) implements Replacer {
    @Override
    public @Nullable Object replace(Object subtree) {
      Criterion criterion = Criterion.item(sameness.keyOf(subtree), sameness.withoutKey());
      return AssociationLists.find(criterion, alist, true) instanceof Cons pair ? pair.cdr : null;
    }
  }

  private Trees() {}

  @Builtin(name = "copy-tree", args = "tree", doc = "A copy of TREE in which every cons is new.")
  static Object copyTree(Object tree) {
    if (!(tree instanceof Cons)) {
      return tree;
    }
    int depth = CallStack.enter();
    ListBuilder copy = new ListBuilder();
    Object rest = tree;
    for (; rest instanceof Cons cell; rest = cell.cdr) {
      copy.add(copyTree(cell.car));
      Interrupts.poll(); // the list may be circular
    }
    CallStack.leave(depth);
    return copy.build(rest);
  }

  @Builtin(
      name = "tree-equal",
      args = "tree-1 tree-2 &key test test-not",
      doc = "True if the trees have one shape and matching leaves.")
  static boolean treeEqual(
      Object first, Object second, @Nullable LispFunction test, @Nullable LispFunction testNot) {
    return same(first, second, Sameness.of(test, testNot, null));
  }

  @Builtin(
      name = "subst",
      args = "new old tree &key key test test-not",
      doc = "TREE with NEW in place of each part that matches OLD.")
  static Object subst(
      Object replacement,
      Object old,
      Object tree,
      @Nullable LispFunction key,
      @Nullable LispFunction test,
      @Nullable LispFunction testNot) {
    return rebuild(
        tree, new Substitution(replacement, Criterion.item(old, test, testNot, key)), false);
  }

  @Builtin(
      name = "subst-if",
      args = "new predicate tree &key key",
      doc = "TREE with NEW in place of each part that satisfies PREDICATE.")
  static Object substIf(
      Object replacement, LispFunction predicate, Object tree, @Nullable LispFunction key) {
    return rebuild(
        tree, new Substitution(replacement, Criterion.satisfying(predicate, key)), false);
  }

  @Builtin(
      name = "subst-if-not",
      args = "new predicate tree &key key",
      doc = "TREE with NEW in place of each part that fails PREDICATE.")
  static Object substIfNot(
      Object replacement, LispFunction predicate, Object tree, @Nullable LispFunction key) {
    return rebuild(tree, new Substitution(replacement, Criterion.failing(predicate, key)), false);
  }

  @Builtin(
      name = "nsubst",
      args = "new old tree &key key test test-not",
      doc = "Changes TREE to have NEW in place of each part that matches OLD.")
  static Object nsubst(
      Object replacement,
      Object old,
      Object tree,
      @Nullable LispFunction key,
      @Nullable LispFunction test,
      @Nullable LispFunction testNot) {
    return rebuild(
        tree, new Substitution(replacement, Criterion.item(old, test, testNot, key)), true);
  }

  @Builtin(
      name = "nsubst-if",
      args = "new predicate tree &key key",
      doc = "Changes TREE to have NEW in place of each part that satisfies PREDICATE.")
  static Object nsubstIf(
      Object replacement, LispFunction predicate, Object tree, @Nullable LispFunction key) {
    return rebuild(tree, new Substitution(replacement, Criterion.satisfying(predicate, key)), true);
  }

  @Builtin(
      name = "nsubst-if-not",
      args = "new predicate tree &key key",
      doc = "Changes TREE to have NEW in place of each part that fails PREDICATE.")
  static Object nsubstIfNot(
      Object replacement, LispFunction predicate, Object tree, @Nullable LispFunction key) {
    return rebuild(tree, new Substitution(replacement, Criterion.failing(predicate, key)), true);
  }

  @Builtin(
      name = "sublis",
      args = "alist tree &key key test test-not",
      doc = "TREE with each part that is a key of ALIST replaced by its value.")
  static Object sublis(
      Object alist,
      Object tree,
      @Nullable LispFunction key,
      @Nullable LispFunction test,
      @Nullable LispFunction testNot) {
    return rebuild(tree, new Lookup(alist, Sameness.of(test, testNot, key)), false);
  }

  @Builtin(
      name = "nsublis",
      args = "alist tree &key key test test-not",
      doc = "Like SUBLIS, but changes TREE itself.")
  static Object nsublis(
      Object alist,
      Object tree,
      @Nullable LispFunction key,
      @Nullable LispFunction test,
      @Nullable LispFunction testNot) {
    return rebuild(tree, new Lookup(alist, Sameness.of(test, testNot, key)), true);
  }

  private static boolean same(Object first, Object second, Sameness sameness) {
    int depth = CallStack.enter();
    Object left = first;
    Object right = second;
    boolean same = true;
    for (; same && left instanceof Cons a && right instanceof Cons b; left = a.cdr, right = b.cdr) {
      same = same(a.car, b.car, sameness);
      Interrupts.poll(); // the lists may be circular
    }
    CallStack.leave(depth);
    return same && !(left instanceof Cons || right instanceof Cons) && sameness.test(left, right);
  }

  /** Parts with nothing to replace are shared with the original. */
  private static Object rebuild(Object tree, Replacer replacer, boolean inPlace) {
    Object replacement = replacer.replace(tree);
    if (replacement != null || !(tree instanceof Cons first)) {
      return replacement != null ? replacement : tree;
    }
    int depth = CallStack.enter();
    Cons head = inPlace ? first : new Cons(first.car, first.cdr);
    boolean changed = false;
    for (Cons cell = head; ; cell = (Cons) cell.cdr) {
      Object car = rebuild(cell.car, replacer, inPlace);
      Object tail = replacer.replace(cell.cdr);
      changed |= car != cell.car || tail != null;
      cell.car = car;
      if (tail != null || !(cell.cdr instanceof Cons next)) {
        cell.cdr = tail != null ? tail : cell.cdr;
        break;
      }
      cell.cdr = inPlace ? next : new Cons(next.car, next.cdr);
      Interrupts.poll(); // the list may be circular
    }
    CallStack.leave(depth);
    return changed ? head : tree;
  }
}
