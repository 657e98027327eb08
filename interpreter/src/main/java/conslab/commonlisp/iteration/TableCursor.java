package conslab.commonlisp.iteration;

import conslab.builtin.Builtin;
import conslab.values.LispObject;
import conslab.values.LispType;
import conslab.values.tables.HashTable;

/** A loop's place in a hash table. */
@LispType("%table-cursor")
final class TableCursor implements LispObject {
  private final HashTable table;
  private int position = -1;

  private TableCursor(HashTable table) {
    this.table = table;
  }

  @Builtin(name = "%table-cursor", args = "table", doc = "A cursor before TABLE's first entry.")
  static Object open(HashTable table) {
    return new TableCursor(table);
  }

  @Builtin(name = "%cursor-advance", args = "cursor", doc = "Moves on; false at the table's end.")
  static boolean advance(TableCursor cursor) {
    cursor.position = cursor.table.next(cursor.position + 1);
    return cursor.position >= 0;
  }

  @Builtin(name = "%cursor-key", args = "cursor", doc = "The key of the current entry.")
  static Object key(TableCursor cursor) {
    return cursor.table.keyAt(cursor.position);
  }

  @Builtin(name = "%cursor-value", args = "cursor", doc = "The value of the current entry.")
  static Object value(TableCursor cursor) {
    return cursor.table.valueAt(cursor.position);
  }

  @Override
  public String typeName() {
    return "%table-cursor";
  }
}
