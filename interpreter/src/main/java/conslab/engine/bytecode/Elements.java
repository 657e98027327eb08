package conslab.engine.bytecode;

import conslab.values.ByteVector;
import conslab.values.ComplexArray;
import conslab.values.ElementType;
import conslab.values.FloatVector;
import conslab.values.IntegerVector;
import conslab.values.LispChar;
import conslab.values.LispString;
import conslab.values.SimpleVector;

/**
 * The array accesses that compiled code calls. Each throws a Java exception, before it has changed
 * anything, where the built-in would signal an error or do something else.
 */
final class Elements {
  private Elements() {}

  static Object getObject(SimpleVector vector, long index) {
    return vector.items[Math.toIntExact(index)];
  }

  static void set(SimpleVector vector, long index, Object element) {
    vector.items[Math.toIntExact(index)] = element;
  }

  static void setUnlessFrozen(SimpleVector vector, long index, Object element) {
    Guesses.require(!vector.frozen);
    set(vector, index, element);
  }

  static Object getObject(LispString string, long index) {
    return LispChar.of(string.codes[Math.toIntExact(index)]);
  }

  static long getLong(ByteVector vector, long index) {
    return Byte.toUnsignedLong(vector.bytes[Math.toIntExact(index)]);
  }

  static void set(ByteVector vector, long index, long element) {
    Guesses.require(vector.elementType().admits(element));
    vector.bytes[Math.toIntExact(index)] = (byte) element;
  }

  static long getLong(IntegerVector vector, long index) {
    return vector.integers[Math.toIntExact(index)];
  }

  static void set(IntegerVector vector, long index, long element) {
    Guesses.require(vector.elementType().admits(element));
    vector.integers[Math.toIntExact(index)] = element;
  }

  static double getDouble(FloatVector vector, long index) {
    return floats(vector, ElementType.DOUBLE_FLOAT)[Math.toIntExact(index)];
  }

  static void set(FloatVector vector, long index, double element) {
    floats(vector, ElementType.DOUBLE_FLOAT)[Math.toIntExact(index)] = element;
  }

  static float getFloat(FloatVector vector, long index) {
    return (float) floats(vector, ElementType.SINGLE_FLOAT)[Math.toIntExact(index)];
  }

  static void set(FloatVector vector, long index, float element) {
    floats(vector, ElementType.SINGLE_FLOAT)[Math.toIntExact(index)] = element;
  }

  static Object getObject(ComplexArray matrix, long row, long column) {
    return matrix.storage().get(index(matrix, row, column));
  }

  static void set(ComplexArray matrix, long row, long column, Object element) {
    int index = index(matrix, row, column);
    if (matrix.storage() instanceof LispString string && element instanceof LispChar character) {
      Guesses.require(string.elementType().admits(character.code));
      string.codes[index] = character.code;
    } else if (matrix.storage() instanceof SimpleVector vector) {
      vector.items[index] = element;
    } else {
      Guesses.require(false);
    }
  }

  static long getLong(ComplexArray matrix, long row, long column) {
    int index = index(matrix, row, column);
    if (matrix.storage() instanceof SimpleVector vector) {
      return Guesses.asLong(vector.items[index]);
    }
    return matrix.storage() instanceof IntegerVector integers
        ? integers.integers[index]
        : getLong((ByteVector) matrix.storage(), index);
  }

  static void set(ComplexArray matrix, long row, long column, long element) {
    int index = index(matrix, row, column);
    if (matrix.storage() instanceof SimpleVector vector) {
      vector.items[index] = element;
    } else if (matrix.storage() instanceof IntegerVector integers) {
      set(integers, index, element);
    } else {
      set((ByteVector) matrix.storage(), index, element);
    }
  }

  static double getDouble(ComplexArray matrix, long row, long column) {
    int index = index(matrix, row, column);
    return matrix.storage() instanceof FloatVector floats
        ? getDouble(floats, index)
        : Guesses.asDouble(((SimpleVector) matrix.storage()).items[index]);
  }

  static void set(ComplexArray matrix, long row, long column, double element) {
    int index = index(matrix, row, column);
    if (matrix.storage() instanceof FloatVector floats) {
      set(floats, index, element);
    } else {
      ((SimpleVector) matrix.storage()).items[index] = element;
    }
  }

  static float getFloat(ComplexArray matrix, long row, long column) {
    int index = index(matrix, row, column);
    return matrix.storage() instanceof FloatVector floats
        ? getFloat(floats, index)
        : Guesses.asFloat(((SimpleVector) matrix.storage()).items[index]);
  }

  static void set(ComplexArray matrix, long row, long column, float element) {
    int index = index(matrix, row, column);
    if (matrix.storage() instanceof FloatVector floats) {
      set(floats, index, element);
    } else {
      ((SimpleVector) matrix.storage()).items[index] = element;
    }
  }

  private static double[] floats(FloatVector vector, ElementType expected) {
    Guesses.require(vector.elementType() == expected);
    return vector.floats;
  }

  private static int index(ComplexArray matrix, long row, long column) {
    int columns = matrix.columns();
    Guesses.require(row >>> Integer.SIZE == 0 && column >= 0 && column < columns);
    // A row past the last gives an index past the end of the storage.
    return Math.toIntExact(row * columns + column);
  }
}
