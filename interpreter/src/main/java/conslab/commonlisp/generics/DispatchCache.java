package conslab.commonlisp.generics;

import static conslab.values.Symbols.NIL;
import static conslab.values.Symbols.T;

import conslab.commonlisp.objects.Classes;
import conslab.commonlisp.objects.LispClass;
import conslab.values.Instance;
import conslab.values.Layout;
import conslab.values.tables.HashTable;
import conslab.values.tables.StandardTest;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The effective methods that one set of methods has needed so far. */
final class DispatchCache {
  private static final Layout NO_OBJECT = new Layout(Layout.Kind.OBJECT, NIL, List.of(), NIL, null);

  private final DispatchNode root = new DispatchNode(null);
  private final int required;

  /** Whether any method cares about the argument, and about which single objects. */
  private final boolean[] selects;

  private final @Nullable HashTable[] singles;

  /** True if the class of the first argument alone decides. */
  private final boolean simple;

  DispatchCache(int required, List<Method> methods) {
    this.required = required;
    selects = new boolean[Math.max(required, 4)];
    singles = new HashTable[selects.length];
    boolean firstOnly = true;
    for (Method method : methods) {
      for (int i = 0; i < required; i++) {
        Instance specializer = method.specializers().get(i);
        selects[i] |= !(specializer instanceof LispClass type && type.name() == T);
        if (specializer instanceof EqlSpecializer eql) {
          HashTable table = singles[i] != null ? singles[i] : new HashTable(StandardTest.EQL);
          table.put(EqlSpecializer.objectOf(eql), eql);
          singles[i] = table;
        }
        firstOnly &= singles[i] == null && (i == 0 || !selects[i]);
      }
    }
    simple = firstOnly && selects[0] && required == 1;
  }

  DispatchNode find(Object a) {
    if (simple) {
      return root.child(Classes.layoutOf(a));
    }
    return required > 1 ? DispatchNode.MISSING : step(root, 0, a);
  }

  DispatchNode find(Object a, Object b) {
    return required > 2 ? DispatchNode.MISSING : step(step(root, 0, a), 1, b);
  }

  DispatchNode find(Object a, Object b, Object c) {
    return required > 3 ? DispatchNode.MISSING : step(step(step(root, 0, a), 1, b), 2, c);
  }

  DispatchNode find(Object a, Object b, Object c, Object d) {
    return required > 4
        ? DispatchNode.MISSING
        : step(step(step(step(root, 0, a), 1, b), 2, c), 3, d);
  }

  DispatchNode findAll(Object[] arguments) {
    DispatchNode node = arguments.length < required ? DispatchNode.MISSING : root;
    for (int i = 0; i < required && i < arguments.length; i++) {
      node = step(node, i, arguments[i]);
    }
    return node;
  }

  /** The node for a call that has all the required arguments, made if need be. */
  DispatchNode ensure(Object[] arguments) {
    DispatchNode node = root;
    for (int i = 0; i < required; i++) {
      if (selects[i]) {
        node = node.ensureChild(Classes.layoutOf(arguments[i]));
        HashTable table = singles[i];
        node = table == null ? node : node.ensureChild(keyOf(table, arguments[i]));
      }
    }
    return node;
  }

  private DispatchNode step(DispatchNode node, int position, Object argument) {
    if (!selects[position]) {
      return node;
    }
    DispatchNode next = node.child(Classes.layoutOf(argument));
    HashTable table = singles[position];
    return table == null ? next : next.child(keyOf(table, argument));
  }

  private static Layout keyOf(HashTable table, Object argument) {
    return table.get(argument) instanceof EqlSpecializer eql ? eql.key : NO_OBJECT;
  }
}
