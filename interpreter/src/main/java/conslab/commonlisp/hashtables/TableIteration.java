package conslab.commonlisp.hashtables;

import static conslab.values.Symbols.NIL;
import static conslab.values.Symbols.T;

import conslab.builtin.Builtin;
import conslab.builtin.Macro;
import conslab.values.Interrupts;
import conslab.values.LispFunction;
import conslab.values.LispObject;
import conslab.values.LispType;
import conslab.values.Symbol;
import conslab.values.Template;
import conslab.values.Values;
import conslab.values.tables.HashTable;

/** Walking over a table's entries, in the order of their insertion. */
final class TableIteration {
  /** A walk in progress. */
  @LispType("%table-iterator")
  static final class Walk implements LispObject {
    private final HashTable table;
    private int position;

    Walk(HashTable table) {
      this.table = table;
    }

    @Override
    public String typeName() {
      return "%table-iterator";
    }
  }

  private TableIteration() {}

  @Builtin(
      name = "maphash",
      args = "function hash-table",
      doc = "Calls FUNCTION on each key and its value, and returns NIL.")
  static void maphash(LispFunction function, HashTable table) {
    for (int at = table.next(0); at >= 0; at = table.next(at + 1)) {
      function.call(table.keyAt(at), table.valueAt(at));
      Interrupts.poll();
    }
  }

  @Macro(
      name = "with-hash-table-iterator",
      args = "(name hash-table) &body body",
      doc = "Runs BODY where each (NAME) gives true, a key and its value, until it gives NIL.")
  static Object withHashTableIterator(Symbol name, Object table, Object body) {
    return Template.of(
        "(let ((#:walk (%table-iterator ,1))) (macrolet ((,0 () '(%next-entry #:walk))) ,@2))",
        name, table, body);
  }

  @Builtin(
      name = "%table-iterator",
      args = "hash-table",
      doc = "A walk that stands before the first entry.")
  static Walk iterator(HashTable table) {
    return new Walk(table);
  }

  @Builtin(
      name = "%next-entry",
      args = "iterator",
      doc = "True, the next key and its value; or NIL.")
  static Object nextEntry(Walk walk) {
    int at = walk.table.next(walk.position);
    if (at < 0) {
      return NIL;
    }
    walk.position = at + 1;
    return Values.ofAll(T, walk.table.keyAt(at), walk.table.valueAt(at));
  }
}
