package conslab.teaching.widgets;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Binary data travels beside a message's JSON, with a list of the paths at which it belongs. */
final class Buffers {
  final List<List<Object>> paths = new ArrayList<>();
  final List<byte[]> contents = new ArrayList<>();

  /** A copy of an object without its binary data, which this collects. */
  Map<String, Object> takeFrom(Map<?, ?> object, List<Object> path) {
    Map<String, Object> copy = new LinkedHashMap<>();
    for (Map.Entry<?, ?> field : object.entrySet()) {
      String key = String.valueOf(field.getKey());
      if (field.getValue() instanceof byte[] bytes) {
        paths.add(extended(path, key));
        contents.add(bytes);
      } else {
        copy.put(key, takeFromValue(field.getValue(), extended(path, key)));
      }
    }
    return copy;
  }

  /** A copy of some JSON with the data put in. A path that leads nowhere is ignored. */
  static @Nullable Object putInto(@Nullable Object json, List<?> path, byte[] data) {
    if (path.isEmpty()) {
      return data;
    }
    List<?> rest = path.subList(1, path.size());
    if (json instanceof Map<?, ?> object && path.get(0) instanceof String key) {
      Map<Object, @Nullable Object> copy = new LinkedHashMap<>(object);
      copy.put(key, putInto(object.get(key), rest, data));
      return copy;
    }
    if (json instanceof List<?> array
        && path.get(0) instanceof Number index
        && index.intValue() >= 0
        && index.intValue() < array.size()) {
      List<@Nullable Object> copy = new ArrayList<>(array);
      copy.set(index.intValue(), putInto(array.get(index.intValue()), rest, data));
      return copy;
    }
    return json;
  }

  private @Nullable Object takeFromValue(@Nullable Object json, List<Object> path) {
    if (json instanceof List<?> array) {
      List<@Nullable Object> copy = new ArrayList<>();
      for (Object element : array) {
        copy.add(takeFromValue(element, extended(path, copy.size())));
      }
      return copy;
    }
    return json instanceof Map<?, ?> object ? takeFrom(object, path) : json;
  }

  private static List<Object> extended(List<Object> path, Object step) {
    List<Object> longer = new ArrayList<>(path);
    longer.add(step);
    return longer;
  }
}
