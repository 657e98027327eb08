package conslab.racket.data;

import conslab.builtin.Builtin;
import conslab.scheme.control.Exceptions;
import conslab.scheme.data.Checks;
import conslab.scheme.data.Names;
import conslab.values.LispArray;
import conslab.values.LispChar;
import conslab.values.LispString;
import conslab.values.SimpleVector;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;

/** The strings and vectors that cannot be changed: those written in programs, above all. */
public final class Literals {
  private static final Set<Object> IMMUTABLE = Collections.newSetFromMap(new WeakHashMap<>());

  private Literals() {}

  @Builtin(name = "%frozen", args = "array", doc = "ARRAY, which is now immutable.")
  public static Object freeze(Object array) {
    IMMUTABLE.add(array);
    return array;
  }

  @Builtin(
      name = "immutable?",
      args = "value",
      doc = "True for an immutable hash, string or vector.")
  static boolean isImmutable(Object value) {
    return value instanceof Hash hash
        ? !hash.isMutable()
        : value instanceof LispArray && IMMUTABLE.contains(value);
  }

  @Builtin(name = "vector-set!", args = "vector index value", doc = "Stores VALUE at INDEX.")
  static void setInVector(SimpleVector vector, Object index, Object value) {
    checkMutable(vector, "vector");
    vector.items[Checks.index(index, vector)] = value;
  }

  @Builtin(name = "string-set!", args = "string index char", doc = "Stores CHAR at INDEX.")
  static void setInString(LispString string, Object index, LispChar character) {
    checkMutable(string, "string");
    string.codes[Checks.index(index, string)] = character.code;
  }

  private static void checkMutable(LispArray array, String kind) {
    if (IMMUTABLE.contains(array)) {
      throw Exceptions.wrongType(
          Names.intern(kind + "-set!"), "(and/c " + kind + "? (not/c immutable?))", array);
    }
  }
}
