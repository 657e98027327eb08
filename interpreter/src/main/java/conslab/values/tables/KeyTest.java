package conslab.values.tables;

/** Decides which keys of a table are the same. Keys that are the same have one hash code. */
public interface KeyTest {
  /** The name of the predicate, or the predicate itself if it has none. */
  Object name();

  boolean same(Object a, Object b);

  int hash(Object key);
}
