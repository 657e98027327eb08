package conslab.engine.flow;

import conslab.ir.Variable;
import conslab.values.Site;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives each variable and exit point of a function its {@link Home}, and emits the accesses. */
final class Homes {
  private final Emitter out;
  private final Usage usage;
  private final Map<Object, Home> homes = new HashMap<>();
  private Probe.@Nullable Scope scope;

  Homes(Unit unit, Emitter out, Usage usage) {
    this.out = out;
    this.usage = usage;
    for (int i = 0; i < unit.captures().size(); i++) {
      Unit.Capture capture = unit.captures().get(i);
      put(capture.name(), new Home(Home.Place.CAPTURED, i, capture.boxed()));
    }
    if (unit.self() != null) {
      homes.put(unit.self(), new Home(Home.Place.SELF, 0, false));
    }
  }

  Home of(Object name) {
    return Objects.requireNonNull(homes.get(name));
  }

  /** Makes a slot the variable's own; it already holds the first value. */
  void bind(Site site, Variable variable, int slot) {
    boolean boxed = usage.needsBox(variable);
    put(variable, Home.slot(boxed ? out.compute(site, Op.BOX, null, slot) : slot, boxed));
  }

  void put(Object name, Home home) {
    homes.put(name, home);
    if (name instanceof Variable variable && variable.isVisible()) {
      scope = new Probe.Scope(variable, home, scope);
    }
  }

  /** An operand for what the home holds: for a boxed variable, the box. */
  int content(Site site, Object name) {
    Home home = of(name);
    return switch (home.place()) {
      case SLOT -> home.index();
      case CAPTURED -> out.compute(site, Op.CAPTURED, home.index());
      case SELF -> out.compute(site, Op.SELF, null);
    };
  }

  int read(Site site, Variable variable) {
    int content = content(site, variable);
    return of(variable).boxed() ? out.compute(site, Op.UNBOX, null, content) : content;
  }

  Probe.@Nullable Scope scope() {
    return scope;
  }

  void restore(Probe.@Nullable Scope outer) {
    scope = outer;
  }
}
