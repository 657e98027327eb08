package conslab.teaching.display;

import conslab.builtin.Builtin;
import conslab.dialect.Dialects;
import conslab.host.Display;
import conslab.host.Host;
import conslab.values.Errors;
import conslab.values.Values;
import conslab.values.tables.HashTable;
import conslab.values.tables.StandardTest;
import org.jspecify.annotations.Nullable;

/** The built-ins that show, replace and erase output. */
final class Showing {
  private Showing() {}

  @Builtin(
      name = "j:display",
      args = "value &key id update",
      doc = "Shows VALUE now. With ID and a true UPDATE, replaces the displays that have that id.")
  static Values display(Object value, @Nullable Object id, boolean update) {
    return show(Results.displayOf(value), id, update);
  }

  @Builtin(
      name = "j:execute-result",
      args = "value",
      doc = "Shows VALUE now, as j:display does, since a cell has only one result.")
  static Values executeResult(Object value) {
    return display(value, null, false);
  }

  @Builtin(
      name = "j:clear",
      args = "&optional wait",
      doc =
          "Erases the cell's output. If WAIT is true, not until there is new output, which avoids flicker.")
  static Values clear(boolean wait) {
    Host.frontend().clear(wait);
    return Values.NONE;
  }

  @Builtin(
      name = "j:make-mime-bundle",
      args = "data &optional metadata",
      doc = "A value to show, from DATA, a JSON object that gives the content for each MIME type.")
  static Bundle makeMimeBundle(Object data, @Nullable Object metadata) {
    return new Bundle(Results.fromJson(data, metadata, null));
  }

  @Builtin(
      name = "j:make-object",
      args = "&rest keys-and-values",
      doc = "A JSON object of the given keys and values, in their order.")
  static HashTable makeObject(Object[] keysAndValues) {
    if (keysAndValues.length % 2 != 0) {
      throw Errors.simple("The key ~S has no value.", keysAndValues[keysAndValues.length - 1]);
    }
    HashTable object = new HashTable(StandardTest.EQUAL);
    for (int i = 0; i < keysAndValues.length; i += 2) {
      object.put(keysAndValues[i], keysAndValues[i + 1]);
    }
    return object;
  }

  /** What each maker of rich output does last: return it as a value, or show it at once. */
  static Object deliver(Display display, boolean now, boolean update, @Nullable Object id) {
    return now || update ? show(display, id, update) : new Bundle(display.withId(idOf(id)));
  }

  private static Values show(Display display, @Nullable Object id, boolean update) {
    Display named = idOf(id) == null ? display : display.withId(idOf(id));
    if (!update) {
      Host.frontend().display(named);
    } else if (named.id() != null) {
      Host.frontend().update(named);
    } else {
      throw Errors.simple("To update a display, give its :ID as well.");
    }
    return Values.NONE;
  }

  private static @Nullable String idOf(@Nullable Object id) {
    return id == null || id == Dialects.current().truth().no()
        ? null
        : Dialects.current().display(id);
  }
}
