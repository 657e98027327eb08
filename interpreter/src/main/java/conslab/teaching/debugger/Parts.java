package conslab.teaching.debugger;

import static conslab.values.Symbols.NIL;

import conslab.dialect.Dialects;
import conslab.host.DebugClient.Item;
import conslab.teaching.pictures.Fields;
import conslab.values.Cons;
import conslab.values.Instance;
import conslab.values.LispArray;
import conslab.values.Symbol;
import conslab.values.tables.HashTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Values as trees that are opened one level at a time, so that any size or cycle is harmless. */
final class Parts {
  private static final int PAGE = 100;

  private final Map<Integer, Supplier<List<Item>>> openers = new HashMap<>();
  private int lastNumber;

  /** Lets go of the values. Their numbers are not used again. */
  void clear() {
    openers.clear();
  }

  List<Item> open(int number) {
    Supplier<List<Item>> opener = openers.get(number);
    if (opener == null) {
      throw new Questions.Refusal("That value is out of date, because the program has run on.");
    }
    return opener.get();
  }

  Item group(String name, String summary, Supplier<List<Item>> opener) {
    openers.put(++lastNumber, opener);
    return new Item(name, summary, lastNumber);
  }

  /** The item for a value, or with null for an unbound slot. */
  Item item(String name, @Nullable Object value) {
    if (value == null) {
      return new Item(name, "unbound", 0);
    }
    return hasParts(value)
        ? group(name, print(value), () -> page(value, 0))
        : new Item(name, print(value), 0);
  }

  static String print(Object value) {
    return Dialects.current().printBriefly(value);
  }

  private static boolean hasParts(Object value) {
    return value instanceof Cons
        || (value instanceof LispArray array && !array.isString() && sizeOf(array) > 0)
        || (value instanceof HashTable table && table.count() > 0)
        || (value instanceof Instance instance && !instance.layout.slotNames().isEmpty());
  }

  private List<Item> page(Object value, int start) {
    if (value instanceof Cons list) {
      return pageOfList(list, start);
    }
    List<Item> items = new ArrayList<>();
    int count;
    if (value instanceof LispArray array) {
      count = sizeOf(array);
      for (int i = start; i < Math.min(count, start + PAGE); i++) {
        items.add(item(subscripts(array, i), array.get(i)));
      }
    } else {
      List<Fields.Field> fields = Objects.requireNonNull(Fields.of(value, start + PAGE + 1));
      count = fields.size();
      for (int i = start; i < Math.min(count, start + PAGE); i++) {
        Object key = fields.get(i).name();
        String name =
            value instanceof Instance && key instanceof Symbol slot ? slot.name() : print(key);
        items.add(item(name, fields.get(i).value()));
      }
    }
    if (count > start + PAGE) {
      items.add(group("more", "...", () -> page(value, start + PAGE)));
    }
    return items;
  }

  private List<Item> pageOfList(Cons list, int start) {
    List<Item> items = new ArrayList<>();
    Object rest = list;
    for (; items.size() < PAGE && rest instanceof Cons cell; rest = cell.cdr) {
      items.add(item(String.valueOf(start + items.size()), cell.car));
    }
    if (rest instanceof Cons more) {
      items.add(group("more", "...", () -> pageOfList(more, start + PAGE)));
    } else if (rest != NIL) {
      items.add(item("tail", rest));
    }
    return items;
  }

  private static int sizeOf(LispArray array) {
    return array.isVector() ? array.length() : array.size();
  }

  private static String subscripts(LispArray array, int index) {
    List<String> subscripts = new ArrayList<>();
    int rest = index;
    for (int axis = array.rank() - 1; axis >= 0; axis--) {
      subscripts.add(0, String.valueOf(rest % array.dimension(axis)));
      rest /= array.dimension(axis);
    }
    return String.join(" ", subscripts);
  }
}
