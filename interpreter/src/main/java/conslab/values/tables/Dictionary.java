package conslab.values.tables;

import conslab.values.Cons;
import java.util.List;

/** Any dialect's kind of table, as pictures and checks see it. */
public interface Dictionary {
  /** A pair of a key and its value for each entry. */
  List<Cons> entries();
}
