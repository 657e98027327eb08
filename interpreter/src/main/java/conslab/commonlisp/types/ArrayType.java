package conslab.commonlisp.types;

import conslab.values.ComplexArray;
import conslab.values.ElementType;
import conslab.values.LispArray;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A set of arrays.
 *
 * @param element the upgraded element type, or null for any
 * @param dimensions one for each axis, {@link #ANY} where it is free; null for any rank
 */
record ArrayType(boolean simple, @Nullable ElementType element, @Nullable List<Integer> dimensions)
    implements Type {
  static final int ANY = -1;

  @Override
  public boolean matches(Object object) {
    if (!(object instanceof LispArray array)
        || (element != null && array.elementType() != element)
        || (simple && array instanceof ComplexArray complex && !complex.isSimple())) {
      return false;
    }
    if (dimensions == null) {
      return true;
    }
    boolean fits = dimensions.size() == array.rank();
    for (int axis = 0; fits && axis < dimensions.size(); axis++) {
      fits = dimensions.get(axis) == ANY || dimensions.get(axis) == array.dimension(axis);
    }
    return fits;
  }
}
