package conslab.teaching.widgets;

import static conslab.values.Symbols.NIL;

import conslab.values.Errors;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One attribute of a kind of widget.
 *
 * @param key its name in messages, or null if it stays in the kernel
 * @param initial its default, as JSON; only a trait whose default is null may be set to null
 */
public record Trait(String name, @Nullable String key, TraitType type, @Nullable Object initial) {
  /** Reads {@code name/key:type=default}. */
  static Trait parse(String text) {
    String[] sides = text.split("=", 2);
    String[] typed = sides[0].split(":", 2);
    String[] names = typed[0].split("/", 2);
    String key = names.length > 1 ? names[1] : names[0].replace('-', '_').replace('%', '_');
    TraitType type = TraitType.valueOf(typed[1].toUpperCase(Locale.ROOT));
    return new Trait(
        names[0],
        key.equals("-") ? null : key,
        type,
        sides.length > 1 ? type.parse(sides[1]) : null);
  }

  /** The JSON for a Lisp value; one of the wrong type is an error that names this trait. */
  public @Nullable Object toJson(Object value) {
    if (value == NIL && initial == null && type != TraitType.BOOL) {
      return null;
    }
    Object json = type.toJson(value);
    if (json == null) {
      throw Errors.wrongType(
          value,
          type.specifier(),
          "The ~A of this widget must be ~A, not ~S.",
          name,
          type.noun(),
          value);
    }
    return json;
  }

  public Object toLisp(@Nullable Object json) {
    return json == null ? NIL : type.toLisp(json);
  }
}
