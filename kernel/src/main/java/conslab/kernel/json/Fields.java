package conslab.kernel.json;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Typed access to a JSON object. A field that is null counts as absent, and one of the wrong type
 * is a {@link JsonException} that names it.
 *
 * @param map the object itself, not a copy
 */
public record Fields(Map<String, Object> map) {
  /** Views a parsed value as an object; {@code what} names it in the error if it is not one. */
  @SuppressWarnings("unchecked") // the keys of a JSON object are strings
  public static Fields of(@Nullable Object value, String what) {
    if (value instanceof Map<?, ?> object) {
      return new Fields((Map<String, Object>) object);
    }
    throw new JsonException(what + " should be an object");
  }

  public boolean has(String key) {
    return map.get(key) != null;
  }

  public String string(String key) {
    require(key);
    return string(key, "");
  }

  public String string(String key, String absent) {
    return get(key, String.class, absent, "a string");
  }

  public boolean flag(String key, boolean absent) {
    return get(key, Boolean.class, absent, "true or false");
  }

  public int integer(String key) {
    require(key);
    return integer(key, 0);
  }

  /** The field as an int; a larger number gives the largest int. */
  public int integer(String key, int absent) {
    return (int) get(key, Number.class, absent, "a number").doubleValue();
  }

  /** The object under a key, or a new empty one that is not part of this. */
  public Fields object(String key) {
    return has(key) ? of(map.get(key), quoted(key)) : new Fields(new LinkedHashMap<>());
  }

  /** The array under a key, or an empty one. */
  public List<?> array(String key) {
    return get(key, List.class, List.of(), "a list");
  }

  private void require(String key) {
    if (!has(key)) {
      throw new JsonException(quoted(key) + " is missing");
    }
  }

  private <T> T get(String key, Class<T> type, T absent, String expected) {
    Object value = map.get(key);
    if (value == null) {
      return absent;
    }
    if (!type.isInstance(value)) {
      throw new JsonException(quoted(key) + " should be " + expected);
    }
    return type.cast(value);
  }

  private static String quoted(String key) {
    return '"' + key + '"';
  }
}
