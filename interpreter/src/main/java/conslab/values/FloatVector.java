package conslab.values;

/** A simple vector of single or of double floats. A double holds every single float exactly. */
public final class FloatVector extends SimpleArray {
  public final double[] floats;
  private final boolean single;

  public FloatVector(double[] floats, ElementType elementType) {
    this.floats = floats;
    this.single = elementType == ElementType.SINGLE_FLOAT;
  }

  @Override
  public ElementType elementType() {
    return single ? ElementType.SINGLE_FLOAT : ElementType.DOUBLE_FLOAT;
  }

  @Override
  public int length() {
    return floats.length;
  }

  @Override
  public Object get(int index) {
    if (single) {
      return (float) floats[index];
    }
    return floats[index];
  }

  @Override
  public void set(int index, Object element) {
    if (single ? !(element instanceof Float) : !(element instanceof Double)) {
      throw elementType().refuse(element);
    }
    floats[index] = ((Number) element).doubleValue();
  }
}
