package conslab.values;

/** Names one kind of fact that a part of the implementation attaches to symbols. */
public final class Key<V> {
  private final Class<V> type;

  public Key(Class<V> type) {
    this.type = type;
  }

  V cast(Object value) {
    return type.cast(value);
  }
}
