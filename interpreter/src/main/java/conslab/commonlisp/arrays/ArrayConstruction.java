package conslab.commonlisp.arrays;

import static conslab.values.Symbols.NIL;
import static conslab.values.Symbols.T;

import conslab.builtin.Arguments;
import conslab.builtin.Builtin;
import conslab.commonlisp.sequences.Sequences;
import conslab.commonlisp.sequences.Vectors;
import conslab.commonlisp.types.Types;
import conslab.values.ComplexArray;
import conslab.values.ElementType;
import conslab.values.Errors;
import conslab.values.Heap;
import conslab.values.LispArray;
import conslab.values.Lists;
import conslab.values.SimpleArray;
import conslab.values.SimpleVector;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Making and reshaping arrays. As in SBCL, every array that is not simple is adjustable. */
final class ArrayConstruction {
  private ArrayConstruction() {}

  @Builtin(name = "vector", args = "&rest objects", doc = "A new simple vector of the OBJECTS.")
  static SimpleVector vector(Object[] objects) {
    return new SimpleVector(Arrays.copyOf(objects, objects.length, Object[].class));
  }

  @Builtin(
      name = "make-array",
      args =
          "dimensions &key element-type initial-element initial-contents adjustable fill-pointer displaced-to displaced-index-offset",
      doc = "A new array; DIMENSIONS is a size or a list of sizes.")
  static LispArray makeArray(
      Object dimensions,
      @Nullable Object elementType,
      @Nullable Object initialElement,
      @Nullable Object initialContents,
      boolean adjustable,
      @Nullable Object fillPointer,
      @Nullable LispArray displacedTo,
      @Nullable Object offset) {
    int[] shape = shapeOf(dimensions);
    ElementType type =
        elementType == null ? ElementType.ANY : Types.upgradedElementType(elementType);
    Contents contents = new Contents(initialElement, initialContents, displacedTo, offset);
    return assemble(
        shape, contents.storage(shape, type), contents, pointerFor(fillPointer, shape), adjustable);
  }

  @Builtin(
      name = "adjust-array",
      args =
          "array dimensions &key element-type initial-element initial-contents fill-pointer displaced-to displaced-index-offset",
      doc = "ARRAY, or a copy if it is not adjustable, with new DIMENSIONS.")
  static LispArray adjustArray(
      LispArray array,
      Object dimensions,
      @Nullable Object elementType,
      @Nullable Object initialElement,
      @Nullable Object initialContents,
      @Nullable Object fillPointer,
      @Nullable LispArray displacedTo,
      @Nullable Object offset) {
    int[] shape = shapeOf(dimensions);
    checkAdjustment(array, shape, elementType);
    int pointer = adjustedPointer(array, fillPointer, shape);
    Contents contents = new Contents(initialElement, initialContents, displacedTo, offset);
    LispArray storage = contents.storage(shape, array.elementType());
    if (initialContents == null && displacedTo == null) {
      keepElements(array, 0, storage, 0, shape, 0);
    }
    if (!(array instanceof ComplexArray adjustable && adjustable.isAdjustable())) {
      return assemble(shape, storage, contents, pointer, false);
    }
    if (displacedTo == null) {
      adjustable.adjust(shape, (SimpleArray) storage);
    } else {
      checkNoCycle(adjustable, displacedTo);
      adjustable.displace(shape, storage, contents.start());
    }
    adjustable.setFillPointer(pointer);
    return adjustable;
  }

  private static LispArray assemble(
      int[] shape, LispArray storage, Contents contents, int pointer, boolean adjustable) {
    boolean displaced = contents.target() != null;
    boolean simple = !adjustable && !displaced && pointer == ComplexArray.NO_FILL_POINTER;
    if (simple && shape.length == 1) {
      return storage;
    }
    ComplexArray array = new ComplexArray(shape, storage, !simple);
    if (displaced) {
      array.displace(shape, storage, contents.start());
    }
    array.setFillPointer(pointer);
    return array;
  }

  private static int[] shapeOf(Object dimensions) {
    if (!Lists.isList(dimensions)) {
      return new int[] {dimension(dimensions)};
    }
    Object[] sizes = Sequences.toArray(dimensions);
    if (sizes.length >= ArrayInquiry.RANK_LIMIT) {
      throw Errors.simple("An array must have fewer than ~S dimensions.", ArrayInquiry.RANK_LIMIT);
    }
    int[] shape = new int[sizes.length];
    for (int axis = 0; axis < shape.length; axis++) {
      shape[axis] = dimension(sizes[axis]);
    }
    return shape;
  }

  private static int dimension(Object size) {
    int clamped = Arguments.index(size);
    return clamped < Integer.MAX_VALUE
        ? clamped
        : Heap.checkRoom(Arguments.real(size), Integer.BYTES);
  }

  private static int pointerFor(@Nullable Object fillPointer, int[] shape) {
    if (fillPointer == null || fillPointer == NIL) {
      return ComplexArray.NO_FILL_POINTER;
    }
    if (shape.length != 1) {
      throw Errors.simple("Only an array of one dimension can have a fill pointer.");
    }
    return fillPointer == T ? shape[0] : FillPointers.checkPointer(fillPointer, shape[0]);
  }

  private static int adjustedPointer(LispArray array, @Nullable Object fillPointer, int[] shape) {
    boolean given = fillPointer != null && fillPointer != NIL;
    if (FillPointers.hasFillPointer(array)) {
      return pointerFor(given ? fillPointer : Long.valueOf(array.length()), shape);
    }
    if (given) {
      throw Errors.wrongType(
          array,
          "(satisfies array-has-fill-pointer-p)",
          "~S has no fill pointer to adjust.",
          array);
    }
    return ComplexArray.NO_FILL_POINTER;
  }

  private static void checkAdjustment(LispArray array, int[] shape, @Nullable Object elementType) {
    if (shape.length != array.rank()) {
      throw Errors.simple(
          "An array of rank ~S cannot be adjusted to rank ~S.", array.rank(), shape.length);
    }
    if (elementType != null && Types.upgradedElementType(elementType) != array.elementType()) {
      throw Errors.simple(
          "An array of ~S cannot be adjusted to hold ~S.",
          array.elementType().specifier(),
          elementType);
    }
  }

  private static void checkNoCycle(ComplexArray array, LispArray target) {
    for (LispArray link = target; link instanceof ComplexArray outer; link = outer.storage()) {
      if (outer == array) {
        throw Errors.simple("An array cannot be displaced to itself, even by way of others.");
      }
    }
  }

  /**
   * Copies the elements whose subscripts both shapes have, given the indices of the earlier axes.
   */
  private static void keepElements(
      LispArray old, int from, LispArray storage, int to, int[] shape, int axis) {
    if (axis == shape.length) {
      storage.set(to, old.get(from));
      return;
    }
    int shared = Math.min(old.dimension(axis), shape[axis]);
    int source = from * old.dimension(axis);
    int target = to * shape[axis];
    if (axis == shape.length - 1) {
      Vectors.copy(old, source, storage, target, shared);
      return;
    }
    for (int i = 0; i < shared; i++) {
      keepElements(old, source + i, storage, target + i, shape, axis + 1);
    }
  }
}
