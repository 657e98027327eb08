package conslab.values;

/** A vector of fixed length that holds its own elements. */
public abstract sealed class SimpleArray extends LispArray
    permits SimpleVector, LispString, ByteVector, IntegerVector, FloatVector {
  @Override
  public final int rank() {
    return 1;
  }

  @Override
  public final int dimension(int axis) {
    return length();
  }

  @Override
  public final int size() {
    return length();
  }
}
