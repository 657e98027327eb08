package conslab.scheme.data;

import conslab.builtin.Arguments;
import conslab.values.Applicable;
import conslab.values.ByteVector;
import conslab.values.Errors;
import conslab.values.LispArray;
import conslab.values.LispChar;
import conslab.values.LispFunction;
import conslab.values.LispString;
import conslab.values.Lists;
import conslab.values.Problem;
import conslab.values.numbers.Integers;
import org.jspecify.annotations.Nullable;

/** Checks of arguments that many of the library's procedures make. */
public final class Checks {
  /** Part of a string or vector, from start up to but not including end. */
  public record Range(int start, int end) {
    public int length() {
      return end - start;
    }
  }

  private Checks() {}

  /** An index of an element. */
  public static int index(Object index, LispArray container) {
    if (index instanceof Long at && at >= 0 && at < container.length()) {
      return at.intValue();
    }
    Integers.checkNatural(index);
    throw Errors.badIndex(index, container, container.length());
  }

  /** The optional start and end arguments of a procedure. */
  public static Range range(LispArray container, @Nullable Object start, @Nullable Object end) {
    int length = container.length();
    int last = end == null ? length : bound(end, container, length);
    return new Range(start == null ? 0 : bound(start, container, last), last);
  }

  /** Checks that a number of elements fit in a container from an index on. */
  public static void room(LispArray container, int at, int count) {
    if (at > container.length() - count) {
      throw Errors.of(
          Problem.Kind.BAD_INDEX,
          "There is no room for ~A elements at index ~A of ~S.",
          count,
          at,
          container);
    }
  }

  /** A list that is neither dotted nor circular. */
  public static Object list(Object list) {
    if (!Lists.isProper(list)) {
      throw Errors.wrongType(list, "list");
    }
    return list;
  }

  public static Object[] items(Object list) {
    return Lists.toArray(list(list));
  }

  public static LispFunction procedure(Object object) {
    LispFunction function = Applicable.procedureOf(object);
    if (function != null) {
      return function;
    }
    throw Errors.wrongType(object, "function");
  }

  public static LispString string(Object object) {
    if (object instanceof LispString string) {
      return string;
    }
    throw Errors.wrongType(object, "string");
  }

  public static LispChar character(Object object) {
    if (object instanceof LispChar character) {
      return character;
    }
    throw Errors.wrongType(object, "character");
  }

  public static ByteVector bytes(Object object) {
    if (object instanceof ByteVector vector) {
      return vector;
    }
    throw Errors.wrongType(object, "bytevector");
  }

  public static byte octet(Object object) {
    if (object instanceof Long value && value >= 0 && value <= 0xFF) {
      return value.byteValue();
    }
    throw Errors.wrongType(object, "byte");
  }

  private static int bound(Object index, LispArray container, int most) {
    int at = Arguments.index(index);
    if (at > most) {
      throw Errors.badIndex(index, container, most + 1);
    }
    return at;
  }
}
