package conslab.teaching.diagnostics;

import conslab.dialect.Dialects;
import conslab.values.Resources;
import conslab.values.Symbol;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What is particular to a dialect: names of operators, wording of fixes, and the habits that people
 * bring from other languages. It is a resource named for the dialect, whose sections are explained
 * in {@code common-lisp.txt}. Each is parsed when first needed, as notes need only a few.
 */
final class Vocabulary {
  private static final Map<String, Vocabulary> BY_DIALECT = new HashMap<>();

  private final String text;
  private final Map<String, Map<String, String>> sections = new HashMap<>();

  private Vocabulary(String text) {
    this.text = text;
  }

  /** The entry for a key, or null. */
  static @Nullable String find(String section, String key) {
    String entry = of(Dialects.current().name()).section(section).get(key);
    return "-".equals(entry) ? null : entry;
  }

  static boolean has(String section, String key) {
    return find(section, key) != null;
  }

  /** An entry of the section "words"; empty if the dialect has no such thing. */
  static String word(String key) {
    return Objects.requireNonNullElse(find("words", key), "");
  }

  /** Whether a name is among the words of an entry of the section "words". */
  static boolean isOneOf(String key, String name) {
    return !name.isEmpty() && (" " + word(key) + " ").contains(" " + name + " ");
  }

  /** The entry as a number, or -1. */
  static int number(String section, String key) {
    String entry = find(section, key);
    return entry == null ? -1 : entry.charAt(0) - '0';
  }

  /** Whether functions and variables have names of their own. */
  static boolean hasTwoNamespaces() {
    return !word("funcall").isEmpty();
  }

  /** A name as people type it. */
  static String typed(String name) {
    return word("case").equals("folded") ? name.toLowerCase(Locale.ROOT) : name;
  }

  static String typed(Symbol symbol) {
    return word("case").equals("swapped")
        ? Dialects.current().display(symbol)
        : typed(symbol.name());
  }

  private static Vocabulary of(String dialect) {
    Vocabulary known = BY_DIALECT.get(dialect);
    if (known == null) {
      String text = Resources.find("conslab/teaching/diagnostics/" + dialect + ".txt");
      known = new Vocabulary(text == null ? "" : text.replace("\r", ""));
      BY_DIALECT.put(dialect, known);
    }
    return known;
  }

  private Map<String, String> section(String name) {
    Map<String, String> entries = sections.get(name);
    if (entries == null) {
      String base = name.equals("base") ? null : section("base").get("dialect");
      entries = base == null ? new HashMap<>() : new HashMap<>(of(base).section(name));
      int start = text.indexOf("\n[" + name + "]\n");
      for (int at = start < 0 ? text.length() : text.indexOf('\n', start + 1) + 1;
          at < text.length() && text.charAt(at) != '[';
          at = text.indexOf('\n', at) + 1) {
        add(entries, text.substring(at, text.indexOf('\n', at)));
      }
      sections.put(name, entries);
    }
    return entries;
  }

  private static void add(Map<String, String> entries, String line) {
    int arrow = line.indexOf(" -> ");
    if (arrow > 0 && !line.startsWith(";")) {
      for (String key : line.substring(0, arrow).split(",", -1)) {
        entries.put(key.strip(), line.substring(arrow + " -> ".length()));
      }
    }
  }
}
