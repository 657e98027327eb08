package conslab.values;

/**
 * A stable sort for every dialect. It needs few comparisons, and only about one for each element
 * that is in order already. An inconsistent order gives some permutation, never an error.
 */
public final class MergeSort {
  /** A strict order. */
  public interface Order {
    boolean before(Object a, Object b);
  }

  /** A run shorter than this is merged without first looking whether it is in order. */
  private static final int WORTH_CHECKING = 8;

  private final Object[] keys;
  private final Object[] spareKeys;
  private final Object[] items;
  private final Object[] spareItems;
  private final Order order;

  private MergeSort(Object[] keys, Object[] items, Order order) {
    this.keys = keys;
    this.items = items;
    this.order = order;
    this.spareKeys = new Object[keys.length / 2];
    this.spareItems = items == keys ? spareKeys : new Object[keys.length / 2];
  }

  /** If the order exits early the array may lack elements, so sort a copy of users' data. */
  public static void sort(Object[] items, Order order) {
    sort(items, items, order);
  }

  /** Sorts keys, and moves each item along with the key at its index. */
  public static void sort(Object[] keys, Object[] items, Order order) {
    new MergeSort(keys, items, order).sortRun(0, keys.length);
  }

  private void sortRun(int start, int end) {
    if (end - start < 2) {
      return;
    }
    if (end - start == 3) {
      sortThree(start);
      return;
    }
    int middle = (start + end) >>> 1;
    sortRun(start, middle);
    sortRun(middle, end);
    if (end - start < WORTH_CHECKING || order.before(keys[middle], keys[middle - 1])) {
      merge(start, middle, end);
    }
  }

  /** By insertion, which puts a faulty predicate's results in the order that SBCL gives them. */
  private void sortThree(int start) {
    for (int next = start + 1; next < start + 3; next++) {
      for (int i = next; i > start && order.before(keys[i], keys[i - 1]); i--) {
        swapWithPrevious(keys, i);
        if (items != keys) {
          swapWithPrevious(items, i);
        }
      }
    }
  }

  private static void swapWithPrevious(Object[] array, int index) {
    Object moved = array[index];
    array[index] = array[index - 1];
    array[index - 1] = moved;
  }

  private void merge(int start, int middle, int end) {
    Interrupts.poll();
    boolean paired = items != keys;
    int count = middle - start;
    System.arraycopy(keys, start, spareKeys, 0, count);
    if (paired) {
      System.arraycopy(items, start, spareItems, 0, count);
    }
    for (int left = 0, right = middle, to = start; left < count; to++) {
      boolean takeRight = right < end && order.before(keys[right], spareKeys[left]);
      if (paired) {
        items[to] = takeRight ? items[right] : spareItems[left];
      }
      keys[to] = takeRight ? keys[right++] : spareKeys[left++];
    }
  }
}
