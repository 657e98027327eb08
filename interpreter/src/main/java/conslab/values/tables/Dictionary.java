package conslab.values.tables;

import conslab.values.Cons;
import java.util.List;

/** A dialect's own kind of table, which pictures show as they do a {@link HashTable}. */
public interface Dictionary {
  /** A pair of a key and its value for each entry. */
  List<Cons> entries();
}
