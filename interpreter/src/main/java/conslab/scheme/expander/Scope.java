package conslab.scheme.expander;

import conslab.values.Symbol;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One level of bindings. The outermost is a {@link Namespace}. */
public class Scope {
  final Map<Symbol, Binding> bindings = new LinkedHashMap<>();
  private final @Nullable Scope parent;

  Scope(@Nullable Scope parent) {
    this.parent = parent;
  }

  public final Binding resolve(Symbol identifier) {
    Symbol name = identifier;
    Scope scope = this;
    while (true) {
      Binding shielded = SchemeShield.meaning(scope, name);
      Binding found = shielded != null ? shielded : scope.bindings.get(name);
      if (found != null) {
        return found;
      } else if (scope.parent != null) {
        scope = scope.parent;
        continue;
      }
      Renames.Rename rename = name.get(Renames.RENAME);
      if (rename == null) {
        return ((Namespace) scope).firstMention(name);
      }
      name = rename.original();
      scope = rename.scope();
    }
  }

  public final Namespace namespace() {
    Scope scope = this;
    while (scope.parent != null) {
      scope = scope.parent;
    }
    return (Namespace) scope;
  }

  public final void bind(Symbol identifier, Binding binding) {
    bindings.put(identifier, binding);
  }
}
