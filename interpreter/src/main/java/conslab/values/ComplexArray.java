package conslab.values;

/**
 * An array of another rank than one, or one that is adjustable, displaced or has a fill pointer.
 */
public final class ComplexArray extends LispArray {
  public static final int NO_FILL_POINTER = -1;

  private final boolean adjustable;
  private int[] dimensions;
  private int size;
  private LispArray storage;
  private int offset;
  private boolean displaced;
  private int columns;
  private int fillPointer = NO_FILL_POINTER;

  /** An array that owns its storage, which has as many elements as the dimensions call for. */
  public ComplexArray(int[] dimensions, LispArray storage, boolean adjustable) {
    this.dimensions = dimensions;
    this.size = product(dimensions);
    this.storage = storage;
    this.adjustable = adjustable;
    this.columns = columnsOf(dimensions);
  }

  /** Gives the array new dimensions and storage of its own. */
  public void adjust(int[] newDimensions, SimpleArray newStorage) {
    displace(newDimensions, newStorage, 0);
    displaced = false;
    columns = columnsOf(newDimensions);
  }

  /** Gives the array new dimensions and lets it share the elements of another. */
  public void displace(int[] newDimensions, LispArray target, int targetOffset) {
    dimensions = newDimensions;
    size = product(newDimensions);
    storage = target;
    offset = targetOffset;
    displaced = true;
    columns = 0;
  }

  public LispArray storage() {
    return storage;
  }

  /** The second dimension of an array of rank two that is not displaced, and otherwise zero. */
  public int columns() {
    return columns;
  }

  public int offset() {
    return offset;
  }

  public boolean isDisplaced() {
    return displaced;
  }

  public boolean isAdjustable() {
    return adjustable;
  }

  public boolean hasFillPointer() {
    return fillPointer != NO_FILL_POINTER;
  }

  public void setFillPointer(int index) {
    fillPointer = index;
  }

  /** True if the array is of the standard's type SIMPLE-ARRAY. */
  public boolean isSimple() {
    return !adjustable && !displaced && !hasFillPointer();
  }

  @Override
  public ElementType elementType() {
    return storage.elementType();
  }

  @Override
  public int rank() {
    return dimensions.length;
  }

  @Override
  public int dimension(int axis) {
    return dimensions[axis];
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public int length() {
    return hasFillPointer() ? fillPointer : size;
  }

  @Override
  public Object get(int index) {
    try {
      return storage.get(offset + index);
    } catch (ArrayIndexOutOfBoundsException e) {
      throw shrunk();
    }
  }

  @Override
  public void set(int index, Object element) {
    try {
      storage.set(offset + index, element);
    } catch (ArrayIndexOutOfBoundsException e) {
      throw shrunk();
    }
  }

  /** The error for an index that was valid until an array was adjusted to be smaller. */
  public static RuntimeException shrunk() {
    return Errors.simple(
        "The element no longer exists: the array, or one that it is displaced to, has been made"
            + " smaller.");
  }

  private static int columnsOf(int[] dimensions) {
    return dimensions.length == 2 ? dimensions[1] : 0;
  }

  private static int product(int[] dimensions) {
    int product = 1;
    for (int dimension : dimensions) {
      product *= dimension;
    }
    return product;
  }
}
