package conslab.racket.data;

import conslab.scheme.data.Equivalence;
import conslab.scheme.data.Structural;
import conslab.values.LispObject;
import conslab.values.LispType;

/** A set: the keys of a hash table. */
@LispType("set")
public final class KeySet implements Structural, LispObject {
  private final Hash table;

  public KeySet(Hash table) {
    this.table = table;
  }

  public Hash table() {
    return table;
  }

  @Override
  public Object[] parts() {
    return table.entries().stream().map(entry -> entry.car).toArray();
  }

  @Override
  public boolean isEqual(Object other, Equivalence test) {
    return other instanceof KeySet set && table.isEqual(set.table, test);
  }

  @Override
  public int hash(int width) {
    return table.hash(width);
  }

  /** The name of the procedure that makes such a set. */
  @Override
  public String typeName() {
    return (table.isMutable() ? "mutable-set" : "set") + table.variant();
  }
}
