package conslab.teaching.pictures;

import conslab.values.Instance;
import conslab.values.Symbol;
import conslab.values.tables.Dictionary;
import conslab.values.tables.HashTable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The named parts of a structure, an instance or a hash table. */
public final class Fields {
  /** One part; the value is null in an unbound slot. */
  public record Field(Object name, @Nullable Object value) {}

  private Fields() {}

  /** The first fields of an object, or null if it is not of a kind that has any. */
  public static @Nullable List<Field> of(Object object, int most) {
    List<Field> fields = new ArrayList<>();
    if (object instanceof Instance instance) {
      List<Symbol> names = instance.layout.slotNames();
      for (int i = 0; i < Math.min(most, Math.min(names.size(), instance.slots.length)); i++) {
        fields.add(new Field(names.get(i), instance.slots[i]));
      }
    } else if (object instanceof HashTable table) {
      for (int at = table.next(0); at >= 0 && fields.size() < most; at = table.next(at + 1)) {
        fields.add(new Field(table.keyAt(at), table.valueAt(at)));
      }
    } else if (object instanceof Dictionary table) {
      table.entries().stream()
          .limit(most)
          .forEach(entry -> fields.add(new Field(entry.car, entry.cdr)));
    } else {
      return null;
    }
    return fields;
  }
}
