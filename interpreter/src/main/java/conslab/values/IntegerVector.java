package conslab.values;

/** A simple vector specialised to a range of integers that a byte cannot hold. */
public final class IntegerVector extends SimpleArray {
  public final long[] integers;
  private final ElementType elementType;

  public IntegerVector(long[] integers, ElementType elementType) {
    this.integers = integers;
    this.elementType = elementType;
  }

  @Override
  public ElementType elementType() {
    return elementType;
  }

  @Override
  public int length() {
    return integers.length;
  }

  @Override
  public Object get(int index) {
    return integers[index];
  }

  @Override
  public void set(int index, Object element) {
    integers[index] = elementType.checkInteger(element);
  }
}
