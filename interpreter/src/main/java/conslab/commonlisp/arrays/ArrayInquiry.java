package conslab.commonlisp.arrays;

import static conslab.values.Symbols.NIL;

import conslab.builtin.Builtin;
import conslab.builtin.Global;
import conslab.values.ByteVector;
import conslab.values.ComplexArray;
import conslab.values.Cons;
import conslab.values.Errors;
import conslab.values.LispArray;
import conslab.values.SimpleVector;
import conslab.values.Values;

/** Questions about an array's kind and shape. */
final class ArrayInquiry {
  static final int RANK_LIMIT = 129;

  private ArrayInquiry() {}

  static int[] dimensionsOf(LispArray array) {
    int[] dimensions = new int[array.rank()];
    for (int axis = 0; axis < dimensions.length; axis++) {
      dimensions[axis] = array.dimension(axis);
    }
    return dimensions;
  }

  @Global(
      name = "array-rank-limit",
      constant = true,
      doc = "One more than the most dimensions that an array may have.")
  static Object rankLimit() {
    return (long) RANK_LIMIT;
  }

  @Global(
      name = "array-dimension-limit",
      constant = true,
      doc = "Every dimension of an array is less than this.")
  static Object dimensionLimit() {
    return (long) Integer.MAX_VALUE;
  }

  @Global(
      name = "array-total-size-limit",
      constant = true,
      doc = "Every array has fewer elements than this.")
  static Object totalSizeLimit() {
    return (long) Integer.MAX_VALUE;
  }

  @Builtin(
      name = "arrayp",
      args = "object",
      doc = "True if OBJECT is an array; vectors and strings are.")
  static boolean arrayp(Object object) {
    return object instanceof LispArray;
  }

  @Builtin(
      name = "vectorp",
      args = "object",
      doc = "True if OBJECT is an array of one dimension; strings are.")
  static boolean vectorp(Object object) {
    return object instanceof LispArray array && array.isVector();
  }

  @Builtin(
      name = "simple-vector-p",
      args = "object",
      doc = "True if OBJECT is a vector of fixed size that can hold anything.")
  static boolean isSimpleVector(Object object) {
    return object instanceof SimpleVector;
  }

  @Builtin(name = "bit-vector-p", args = "object", doc = "True if OBJECT is a vector of bits.")
  static boolean isBitVector(Object object) {
    return object instanceof LispArray array && array.isBitVector();
  }

  @Builtin(
      name = "simple-bit-vector-p",
      args = "object",
      doc = "True if OBJECT is a vector of bits of fixed size.")
  static boolean isSimpleBitVector(Object object) {
    return object instanceof ByteVector vector && vector.isBitVector();
  }

  @Builtin(name = "array-rank", args = "array", doc = "The number of dimensions of ARRAY.")
  static int rank(LispArray array) {
    return array.rank();
  }

  @Builtin(
      name = "array-dimension",
      args = "array axis-number",
      doc = "The size of ARRAY along one axis, counting axes from 0.")
  static int dimension(LispArray array, int axis) {
    if (axis >= array.rank()) {
      throw Errors.simple(
          "The array ~S has no axis ~S: its rank is ~S.", array, axis, array.rank());
    }
    return array.dimension(axis);
  }

  @Builtin(
      name = "array-dimensions",
      args = "array",
      doc = "A list of the sizes of ARRAY along its axes.")
  static Object dimensions(LispArray array) {
    Object dimensions = NIL;
    for (int axis = array.rank() - 1; axis >= 0; axis--) {
      dimensions = new Cons((long) array.dimension(axis), dimensions);
    }
    return dimensions;
  }

  @Builtin(
      name = "array-total-size",
      args = "array",
      doc = "The number of elements in ARRAY, whatever its fill pointer.")
  static int totalSize(LispArray array) {
    return array.size();
  }

  @Builtin(
      name = "array-element-type",
      args = "array",
      doc = "The type of the objects that ARRAY can hold.")
  static Object elementType(LispArray array) {
    return array.elementType().specifier();
  }

  @Builtin(
      name = "adjustable-array-p",
      args = "array",
      doc = "True if ADJUST-ARRAY changes ARRAY itself rather than a copy.")
  static boolean isAdjustable(LispArray array) {
    return array instanceof ComplexArray complex && complex.isAdjustable();
  }

  @Builtin(
      name = "array-displacement",
      args = "array",
      doc = "The array whose elements ARRAY shares, or NIL, and the offset into it.")
  static Values displacement(LispArray array) {
    return array instanceof ComplexArray complex && complex.isDisplaced()
        ? Values.of(complex.storage(), (long) complex.offset())
        : Values.of(NIL, 0L);
  }
}
