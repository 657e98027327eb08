package conslab.engine.bytecode;

import static conslab.values.Symbols.NIL;

import conslab.builtin.PrimitiveFunction;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The built-ins that compiled code does itself, by their declared names in any dialect. Each stands
 * only for the usual case: on anything else, the built-in itself is called.
 */
enum Intrinsic {
  ADD(Family.ARITHMETIC, 2, 8, "+"),
  SUBTRACT(Family.ARITHMETIC, 1, 8, "-"),
  MULTIPLY(Family.ARITHMETIC, 2, 8, "*"),
  DIVIDE(Family.ARITHMETIC, 2, 2, "/"),
  INCREMENT(Family.ARITHMETIC, 1, 1, "1+ add1"),
  DECREMENT(Family.ARITHMETIC, 1, 1, "1- sub1 -1+"),
  ABS(Family.ARITHMETIC, 1, 1, "abs"),
  SQRT(Family.ARITHMETIC, 1, 1, "sqrt"),
  MIN(Family.INTEGER, 2, 8, "min"),
  MAX(Family.INTEGER, 2, 8, "max"),
  MODULO(Family.INTEGER, 2, 2, "mod modulo floor-remainder"),
  REMAINDER(Family.INTEGER, 2, 2, "rem remainder truncate-remainder %"),
  QUOTIENT(Family.INTEGER, 2, 2, "quotient truncate-quotient"),
  /** These two have a second value in Common Lisp. */
  TRUNCATE(Family.INTEGER, 2, 2, "truncate"),
  FLOOR(Family.INTEGER, 2, 2, "floor"),
  AND(Family.INTEGER, 2, 8, "logand bitwise-and"),
  OR(Family.INTEGER, 2, 8, "logior bitwise-ior"),
  XOR(Family.INTEGER, 2, 8, "logxor bitwise-xor"),
  SHIFT(Family.INTEGER, 2, 2, "ash arithmetic-shift"),
  COUNT(Family.INTEGER, 1, 1, "%count"),
  COMPLEMENT(Family.INTEGER, 1, 1, "lognot bitwise-not"),
  BIT_COUNT(Family.INTEGER, 1, 1, "logcount"),
  BIT_LENGTH(Family.INTEGER, 1, 1, "integer-length"),
  TO_FLOAT(Family.CONVERSION, 1, 2, "float inexact exact->inexact"),
  ROUND_DOWN(Family.CONVERSION, 1, 1, "floor"),
  ROUND_UP(Family.CONVERSION, 1, 1, "ceiling"),
  ROUND_INWARDS(Family.CONVERSION, 1, 1, "truncate"),
  ROUND(Family.CONVERSION, 1, 1, "round"),
  SIN(Family.CONVERSION, 1, 1, "sin"),
  COS(Family.CONVERSION, 1, 1, "cos"),
  EXP(Family.CONVERSION, 1, 1, "exp"),
  LOG(Family.CONVERSION, 1, 1, "log"),
  EQUAL(Family.COMPARISON, 2, 4, "="),
  DIFFERENT(Family.COMPARISON, 2, 2, "/="),
  LESS(Family.COMPARISON, 2, 4, "<"),
  GREATER(Family.COMPARISON, 2, 4, ">"),
  AT_MOST(Family.COMPARISON, 2, 4, "<="),
  AT_LEAST(Family.COMPARISON, 2, 4, ">="),
  ZERO(Family.COMPARISON, 1, 1, "zerop zero?"),
  POSITIVE(Family.COMPARISON, 1, 1, "plusp positive?"),
  NEGATIVE(Family.COMPARISON, 1, 1, "minusp negative?"),
  EVEN(Family.COMPARISON, 1, 1, "evenp even?"),
  ODD(Family.COMPARISON, 1, 1, "oddp odd?"),
  /** These four keep a variable unboxed while its declared type is checked. */
  BETWEEN(Family.COMPARISON, 3, 3, "%integer-between-p"),
  INTEGER_P(Family.COMPARISON, 1, 1, "integerp"),
  SINGLE_P(Family.COMPARISON, 1, 1, "%single-float-p"),
  DOUBLE_P(Family.COMPARISON, 1, 1, "%double-float-p"),
  NOT(Family.TEST, 1, 1, "not"),
  NULL(Family.TEST, 1, 1, "null null? empty?"),
  END(Family.TEST, 1, 1, "endp"),
  CONS_P(Family.TEST, 1, 1, "consp pair? cons?"),
  ATOM(Family.TEST, 1, 1, "atom"),
  SAME(Family.TEST, 2, 2, "eq eql eq? eqv? equal equal?"),
  CAR(Family.DATA, 1, 1, "car first"),
  CDR(Family.DATA, 1, 1, "cdr rest"),
  CONS(Family.DATA, 2, 2, "cons"),
  LIST(Family.DATA, 1, 16, "list"),
  LIST_STAR(Family.DATA, 2, 16, "list* cons*"),
  ELEMENT(Family.ARRAY, 2, 3, "aref svref char schar vector-ref string-ref"),
  /** The value comes first, and is the result. */
  SET_ELEMENT(Family.ARRAY, 3, 4, "(setf_aref) (setf_svref)"),
  /** The value comes last, and the result is unspecified. */
  VECTOR_SET(Family.ARRAY, 3, 3, "vector-set!");

  /** What the operands must have been for the intrinsic to be worth it. */
  enum Family {
    ARITHMETIC,
    INTEGER,
    CONVERSION,
    COMPARISON,
    TEST,
    DATA,
    ARRAY
  }

  /** Keyed by a name followed by a number of arguments. */
  private static final Map<String, Intrinsic> BY_USE = new HashMap<>();

  static {
    for (Intrinsic intrinsic : values()) {
      for (String name : intrinsic.names.split(" ", -1)) {
        for (int count = intrinsic.least; count <= intrinsic.most; count++) {
          BY_USE.put(name.replace('_', ' ') + " " + count, intrinsic);
        }
      }
    }
  }

  final Family family;
  private final int least;
  private final int most;
  private final String names;

  Intrinsic(Family family, int least, int most, String names) {
    this.family = family;
    this.least = least;
    this.most = most;
    this.names = names;
  }

  static @Nullable Intrinsic of(PrimitiveFunction function, int argumentCount) {
    String name = function.declaration().name();
    // In Racket these two insist on a proper list.
    boolean stricter =
        function.truth().no() != NIL && (name.equals("first") || name.equals("rest"));
    return stricter ? null : BY_USE.get(name + " " + argumentCount);
  }

  boolean isPredicate() {
    return family == Family.COMPARISON || family == Family.TEST;
  }
}
