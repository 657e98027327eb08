package conslab.session;

import conslab.dialect.Dialect;
import conslab.values.Resources;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The dialects in the jar. A resource names their classes, so that only the one in use is loaded.
 */
final class DialectCatalog {
  private static final Map<String, String> CLASSES = read();

  private DialectCatalog() {}

  static List<String> names() {
    return List.copyOf(CLASSES.keySet());
  }

  static Dialect create(String name) {
    try {
      return Class.forName(CLASSES.get(name))
          .asSubclass(Dialect.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot create the dialect " + name, e);
    }
  }

  private static Map<String, String> read() {
    Map<String, String> classes = new LinkedHashMap<>();
    for (String line : Resources.lines("conslab/session/dialects.txt")) {
      int space = line.indexOf(' ');
      classes.put(line.substring(0, space), line.substring(space + 1));
    }
    return classes;
  }
}
