package conslab.teaching.widgets;

import conslab.values.Resources;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A row of the table {@code widgets.txt}.
 *
 * @param own the traits that the row itself adds or changes
 * @param traits all its traits, by name
 */
public record WidgetKind(
    String name,
    List<String> parents,
    boolean concrete,
    List<Trait> own,
    Map<String, Trait> traits) {
  private static final Map<String, WidgetKind> TABLE = readTable();

  /** Every kind, each after its parents. */
  public static List<WidgetKind> all() {
    return List.copyOf(TABLE.values());
  }

  public static WidgetKind named(String name) {
    return Objects.requireNonNull(TABLE.get(name), name);
  }

  private static Map<String, WidgetKind> readTable() {
    List<List<String>> rows = new ArrayList<>();
    for (String line : Resources.lines("conslab/teaching/widgets.txt")) {
      if (!line.isBlank() && !line.startsWith("#")) {
        if (!line.startsWith(" ")) {
          rows.add(new ArrayList<>());
        }
        Collections.addAll(rows.get(rows.size() - 1), line.strip().split(" ", -1));
      }
    }
    Map<String, WidgetKind> table = new LinkedHashMap<>();
    for (List<String> row : rows) {
      table.put(row.get(0), parse(row, table));
    }
    return table;
  }

  private static WidgetKind parse(List<String> row, Map<String, WidgetKind> earlier) {
    List<String> parents = new ArrayList<>();
    List<Trait> own = new ArrayList<>();
    for (String word : row.subList(1, row.size())) {
      if (word.contains(":")) {
        own.add(Trait.parse(word));
      } else if (Character.isUpperCase(word.charAt(0))) {
        String[] names = word.split("/", -1);
        String view = names[names.length - 1];
        own.add(Trait.parse("%model-name:string=" + names[0] + "Model"));
        own.add(Trait.parse("%view-name:string" + (view.equals("-") ? "" : "=" + view + "View")));
      } else if (Character.isLowerCase(word.charAt(0))) {
        parents.add(word);
      }
    }
    Map<String, Trait> traits = new LinkedHashMap<>();
    own.forEach(trait -> traits.put(trait.name(), trait));
    for (String parent : parents) {
      Objects.requireNonNull(earlier.get(parent), parent).traits.forEach(traits::putIfAbsent);
    }
    return new WidgetKind(row.get(0), parents, row.contains("="), own, traits);
  }
}
