package conslab.scheme.library;

import conslab.builtin.Builtin;
import conslab.builtin.Primitive;
import conslab.scheme.data.Equivalence;
import conslab.scheme.data.Special;
import conslab.values.Cons;
import conslab.values.LispFunction;
import conslab.values.ListBuilder;
import conslab.values.numbers.Arithmetic;
import conslab.values.tables.HashTable;
import conslab.values.tables.Hashes;
import conslab.values.tables.KeyTest;
import conslab.values.tables.StandardTest;
import org.jspecify.annotations.Nullable;

/** The core of hash tables; tables.scm gives them the names of SRFI 69, R6RS and Guile. */
final class Tables {
  private Tables() {}

  @Builtin(
      name = "make-hash-table",
      args = "&optional same hash",
      doc = "An empty table whose keys are compared by SAME, or else by equal?.")
  static HashTable make(@Nullable Object same, @Nullable Object hash) {
    if (!(same instanceof LispFunction function)) {
      return new HashTable(Equivalence.KEYS); // Guile takes a size here
    }
    String name = function instanceof Primitive builtIn ? builtIn.declaration().name() : "";
    return new HashTable(
        switch (name) {
          case "eq" -> StandardTest.EQ;
          case "eql", "char=" -> StandardTest.EQL;
          case "equal?", "string=?" -> Equivalence.KEYS;
          default -> custom(function, hash instanceof LispFunction given ? given : null);
        });
  }

  @Builtin(name = "hash-table?", args = "object", doc = "True if OBJECT is a hash table.")
  static boolean isTable(Object object) {
    return object instanceof HashTable;
  }

  @Builtin(name = "hash-table-set!", args = "table key value", doc = "Stores VALUE under KEY.")
  static void set(HashTable table, Object key, Object value) {
    table.put(key, value);
  }

  @Builtin(
      name = "hash-table-ref/default",
      args = "table key default",
      doc = "The value under KEY, or else DEFAULT.")
  static Object ref(HashTable table, Object key, Object fallback) {
    Object value = table.get(key);
    return value == null ? fallback : value;
  }

  @Builtin(name = "hash-table-exists?", args = "table key", doc = "True if KEY has a value.")
  static boolean contains(HashTable table, Object key) {
    return table.get(key) != null;
  }

  @Builtin(name = "hash-table-delete!", args = "table key", doc = "Removes KEY and its value.")
  static void delete(HashTable table, Object key) {
    table.remove(key);
  }

  @Builtin(name = "hash-table-size", args = "table", doc = "The number of keys in TABLE.")
  static long size(HashTable table) {
    return table.count();
  }

  @Builtin(name = "hash-table-clear!", args = "table", doc = "Removes every key.")
  static void clear(HashTable table) {
    table.clear();
  }

  @Builtin(name = "hash-table->alist", args = "table", doc = "The (key . value)s, oldest first.")
  static Object entries(HashTable table) {
    ListBuilder entries = new ListBuilder();
    for (int at = table.next(0); at >= 0; at = table.next(at + 1)) {
      entries.add(new Cons(table.keyAt(at), table.valueAt(at)));
    }
    return entries.build();
  }

  @Builtin(name = "hash-table-copy", args = "table &optional mutable", doc = "A copy of TABLE.")
  static HashTable copy(HashTable table, boolean unusedMutable) {
    HashTable copy = new HashTable(table.test());
    for (int at = table.next(0); at >= 0; at = table.next(at + 1)) {
      copy.put(table.keyAt(at), table.valueAt(at));
    }
    return copy;
  }

  @Builtin(
      name = "equal-hash",
      args = "object &optional bound",
      doc = "A non-negative integer that is the same for objects that are equal?.")
  static Object hash(Object object, @Nullable Object bound) {
    long hash = Integer.toUnsignedLong(Equivalence.KEYS.hash(object));
    return bound == null ? Long.valueOf(hash) : Numbers.modulo(hash, bound);
  }

  private static KeyTest custom(LispFunction same, @Nullable LispFunction hash) {
    return new KeyTest() {
      @Override
      public Object name() {
        return same.name();
      }

      @Override
      public boolean same(Object a, Object b) {
        return Special.isTrue(same.call(a, b));
      }

      // EQUALP's code suits the usual tests, which at most ignore case or exactness.
      @Override
      public int hash(Object key) {
        return hash == null ? Hashes.equalp(key) : Hashes.eql(Arithmetic.number(hash.call(key)));
      }
    };
  }
}
