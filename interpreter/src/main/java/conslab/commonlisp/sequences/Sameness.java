package conslab.commonlisp.sequences;

import static conslab.values.Symbols.NIL;

import conslab.values.Errors;
import conslab.values.Identity;
import conslab.values.LispFunction;
import conslab.values.Problem;
import conslab.values.tables.HashTable;
import conslab.values.tables.StandardTest;
import org.jspecify.annotations.Nullable;

/** The :TEST, :TEST-NOT and :KEY arguments of one call. */
public final class Sameness {
  private final @Nullable LispFunction function;
  private final boolean negated;
  private final @Nullable LispFunction key;

  /** The standard test that the function is, so that it need not be called through Lisp. */
  private final @Nullable StandardTest standard;

  private Sameness(@Nullable LispFunction function, boolean negated, @Nullable LispFunction key) {
    this.function = function;
    this.negated = negated;
    this.key = key;
    this.standard = function == null ? StandardTest.EQL : StandardTest.of(function);
  }

  public static Sameness of(
      @Nullable LispFunction test, @Nullable LispFunction testNot, @Nullable LispFunction key) {
    if (test != null && testNot != null) {
      throw Errors.of(Problem.Kind.PROGRAM, "Only one of :TEST and :TEST-NOT may be given.");
    }
    return new Sameness(testNot != null ? testNot : test, testNot != null, key);
  }

  public Sameness withoutKey() {
    return key == null ? this : new Sameness(function, negated, null);
  }

  public Object keyOf(Object element) {
    return keyOf(element, key);
  }

  static Object keyOf(Object element, @Nullable LispFunction key) {
    return key == null ? element : key.call(element);
  }

  /** Compares two keys. */
  public boolean test(Object a, Object b) {
    if (function == null) {
      return Identity.eql(a, b);
    }
    return (standard != null ? standard.same(a, b) : function.call(a, b) != NIL) != negated;
  }

  /** An empty table that tells keys apart as the test does, if there can be one. */
  public @Nullable HashTable newTable() {
    return standard == null || negated ? null : new HashTable(standard);
  }
}
