package conslab.values.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class HashTableTest {
  @Property(seed = "1958", tries = 200)
  void behavesAsALinkedHashMap(@ForAll long seed, @ForAll @IntRange(max = 50) int stride) {
    Random random = new Random(seed);
    HashTable table = new HashTable(StandardTest.EQL);
    Map<Object, Object> model = new LinkedHashMap<>();
    int keys = 1 + random.nextInt(300);
    for (long step = 0; step < 2_000; step++) {
      Object key = (long) random.nextInt(keys) << stride;
      int choice = random.nextInt(1_000);
      if (choice == 0) {
        table.clear();
        model.clear();
      } else if (choice < 400) {
        assertEquals(model.remove(key) != null, table.remove(key));
      } else {
        assertEquals(model.put(key, step), table.get(key));
        table.put(key, step);
      }
      assertEquals(model.size(), table.count());
    }
    List<Map.Entry<Object, Object>> entries = new ArrayList<>();
    for (int at = table.next(0); at >= 0; at = table.next(at + 1)) {
      entries.add(Map.entry(table.keyAt(at), table.valueAt(at)));
      table.remove(table.keyAt(at));
    }
    assertEquals(new ArrayList<>(model.entrySet()), entries);
    assertEquals(0, table.count());
  }
}
