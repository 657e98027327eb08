package conslab.scheme.expander;

import conslab.scheme.data.Names;
import conslab.values.Cons;
import conslab.values.Symbol;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The names that a library exports, and the ways to narrow or respell them. */
public final class ImportSet {
  private final Map<Symbol, Binding> names;
  private final Object source;
  private final Context context;

  /** The source is the form that gave the names, for errors. */
  public ImportSet(Map<Symbol, Binding> names, Object source, Context context) {
    this.names = names;
    this.source = source;
    this.context = context;
  }

  /** Each item is a name, or a list of a name and its new spelling. */
  public Map<Symbol, Binding> only(List<Object> items) {
    Map<Symbol, Binding> kept = new LinkedHashMap<>();
    for (Object item : items) {
      List<Object> pair =
          item instanceof Cons ? context.parts(item, 2, 2, "(old new)") : List.of(item, item);
      kept.put(context.identifier(pair.get(1)), require(pair.get(0)));
    }
    return kept;
  }

  public Map<Symbol, Binding> except(List<Object> items) {
    Map<Symbol, Binding> kept = new LinkedHashMap<>(names);
    for (Object item : items) {
      Object name = item instanceof Cons pair ? pair.car : item;
      require(name);
      kept.remove(context.identifier(name));
    }
    return kept;
  }

  public Map<Symbol, Binding> renamed(List<Object> pairs) {
    Map<Symbol, Binding> all = except(pairs);
    all.putAll(only(pairs));
    return all;
  }

  public Map<Symbol, Binding> prefixed(Object prefix) {
    Map<Symbol, Binding> all = new LinkedHashMap<>();
    for (Map.Entry<Symbol, Binding> entry : names.entrySet()) {
      all.put(
          Names.intern(context.identifier(prefix).name() + entry.getKey().name()),
          entry.getValue());
    }
    return all;
  }

  private Binding require(Object name) {
    Binding binding = names.get(context.identifier(name));
    if (binding == null) {
      throw context.error("~S does not export ~S.", source, name);
    }
    return binding;
  }
}
