package conslab.values;

/** Any array: a {@link SimpleArray} that holds its elements, or a {@link ComplexArray} over one. */
@LispType("array")
public abstract sealed class LispArray permits SimpleArray, ComplexArray {
  public abstract ElementType elementType();

  public abstract int rank();

  public abstract int dimension(int axis);

  /** The number of elements, whatever the fill pointer. */
  public abstract int size();

  /** The number of active elements: the fill pointer if there is one. */
  public abstract int length();

  /** The element at a row-major index, which the caller has checked against {@link #size}. */
  public abstract Object get(int index);

  /** Stores at a checked row-major index; an element of the wrong type is a Lisp error. */
  public abstract void set(int index, Object element);

  public final boolean isVector() {
    return rank() == 1;
  }

  public final boolean isString() {
    return rank() == 1 && elementType().holdsCharacters();
  }

  public final boolean isBitVector() {
    return rank() == 1 && elementType() == ElementType.BIT;
  }
}
