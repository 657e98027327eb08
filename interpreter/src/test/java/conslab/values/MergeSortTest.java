package conslab.values;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Comparator;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class MergeSortTest {
  @Property(seed = "1958")
  void agreesWithTheStableSortOfTheJdk(@ForAll List<Integer> numbers) {
    Object[] items = numbers.toArray();
    Object[] keys = numbers.stream().map(n -> n % 7).toArray();
    MergeSort.sort(keys, items, (a, b) -> (Integer) a < (Integer) b);
    assertEquals(
        numbers.stream().sorted(Comparator.comparing(n -> n % 7)).toList(), List.of(items));
  }
}
