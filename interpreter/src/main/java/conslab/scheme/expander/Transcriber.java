package conslab.scheme.expander;

import conslab.scheme.data.Names;
import conslab.values.CallStack;
import conslab.values.Cons;
import conslab.values.Interrupts;
import conslab.values.ListBuilder;
import conslab.values.Lists;
import conslab.values.SimpleVector;
import conslab.values.Symbol;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Fills in the template of a macro for one use, renaming what it inserts. */
final class Transcriber {
  private final PatternMatcher macro;
  private final Scope scope;
  private final Context use;
  private final Map<Symbol, Symbol> renamed = new HashMap<>();

  Transcriber(PatternMatcher macro, Scope scope, Context use) {
    this.macro = macro;
    this.scope = scope;
    this.use = use;
  }

  /** Inside {@code (... template)} an ellipsis repeats nothing. */
  Object fill(Object template, Map<Symbol, Object> matches, boolean repeating) {
    if (Names.isSymbol(template)) {
      return identifier((Symbol) template, matches);
    } else if (template instanceof SimpleVector vector) {
      return new SimpleVector(Lists.toArray(fill(Lists.of(vector.items), matches, repeating)));
    }
    if (!(template instanceof Cons first)) {
      return template;
    } else if (repeating && macro.isEllipsis(first.car) && first.cdr instanceof Cons escaped) {
      return fill(escaped.car, matches, false);
    }
    int depth = CallStack.enter();
    ListBuilder list = new ListBuilder();
    Object rest = template;
    while (rest instanceof Cons cell) {
      int ellipses = 0;
      for (rest = cell.cdr;
          repeating && rest instanceof Cons next && macro.isEllipsis(next.car);
          rest = next.cdr) {
        ellipses++;
      }
      repeat(cell.car, ellipses, matches, repeating, list);
    }
    Object filled = list.build(fill(rest, matches, repeating));
    CallStack.leave(depth);
    return filled;
  }

  boolean hasInserted(Symbol identifier) {
    return renamed.containsValue(identifier);
  }

  /** A datum whose plain symbols have been renamed as if a template had inserted them. */
  Object renameWritten(Object datum) {
    if (!(datum instanceof Cons cell)) {
      return Names.isSymbol(datum) ? inserted((Symbol) datum) : datum;
    }
    int depth = CallStack.enter();
    Object copy = new Cons(renameWritten(cell.car), renameWritten(cell.cdr));
    CallStack.leave(depth);
    return copy;
  }

  private Object inserted(Symbol name) {
    return name.get(Renames.RENAME) == null ? identifier(name, Map.of()) : name;
  }

  private Object identifier(Symbol name, Map<Symbol, Object> matches) {
    Object match = matches.get(name);
    if (match instanceof PatternMatcher.Repeated) {
      throw use.error("In the macro ~S, ~S needs an ellipsis after it.", use.operator(), name);
    } else if (match != null) {
      return match;
    }
    Symbol fresh = renamed.get(name);
    if (fresh == null) {
      fresh = Renames.rename(name, scope);
      renamed.put(name, fresh);
    }
    return fresh;
  }

  private void repeat(
      Object template,
      int ellipses,
      Map<Symbol, Object> matches,
      boolean repeating,
      ListBuilder out) {
    if (ellipses == 0) {
      out.add(fill(template, matches, repeating));
      Interrupts.poll();
      return;
    }
    Map<Symbol, List<Object>> drivers = new HashMap<>();
    findDrivers(template, ellipses - 1, matches, drivers);
    if (drivers.isEmpty()) {
      throw use.error("In the macro ~S, nothing in ~S can repeat.", use.operator(), template);
    }
    int rounds = drivers.values().iterator().next().size();
    Map<Symbol, Object> round = new HashMap<>(matches);
    for (List<Object> driver : drivers.values()) {
      if (driver.size() != rounds) {
        throw use.error(
            "In the macro ~S, the parts of ~S repeat unequally often.", use.operator(), template);
      }
    }
    for (int i = 0; i < rounds; i++) {
      for (Map.Entry<Symbol, List<Object>> driver : drivers.entrySet()) {
        round.put(driver.getKey(), driver.getValue().get(i));
      }
      repeat(template, ellipses - 1, round, true, out);
    }
  }

  /** The variables that an ellipsis steps: those that the ellipses inside it do not use up. */
  private void findDrivers(
      Object template, int inner, Map<Symbol, Object> matches, Map<Symbol, List<Object>> drivers) {
    Object rest = template instanceof SimpleVector vector ? Lists.of(vector.items) : template;
    while (rest instanceof Cons cell) {
      int ellipses = 0;
      for (rest = cell.cdr; rest instanceof Cons next && macro.isEllipsis(next.car); ) {
        ellipses++;
        rest = next.cdr;
      }
      findDrivers(cell.car, inner + ellipses, matches, drivers);
    }
    if (rest instanceof Symbol name
        && matches.get(name) instanceof PatternMatcher.Repeated repeated
        && repeated.depth() > inner) {
      drivers.put(name, repeated.matches());
    }
  }
}
