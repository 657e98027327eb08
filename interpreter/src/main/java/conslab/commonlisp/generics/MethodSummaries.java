package conslab.commonlisp.generics;

import static conslab.values.Symbols.NIL;

import conslab.values.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** What is printed for generic functions and their parts, after the name of the class. */
public final class MethodSummaries {
  private MethodSummaries() {}

  /** The objects to print, or none if the argument is of another kind. */
  public static List<Object> of(Object object) {
    List<Object> parts = new ArrayList<>();
    if (object instanceof GenericFunction function) {
      Collections.addAll(parts, function.name(), Lists.of((long) function.methods().size()));
    } else if (object instanceof Method method) {
      parts.add(method.owner == null ? NIL : method.owner.name());
      parts.addAll(method.qualifiers());
      parts.add(method.specializerNames());
    } else if (object instanceof Combination combination) {
      parts.add(combination.name());
    } else if (object instanceof EqlSpecializer specializer) {
      parts.add(EqlSpecializer.objectOf(specializer));
    }
    return parts;
  }

  public static List<Method> methodsOf(GenericFunction function) {
    return List.copyOf(function.methods());
  }
}
