package conslab.builtin;

import conslab.values.Cons;
import conslab.values.Errors;
import conslab.values.Symbol;
import java.math.BigInteger;

/** The conversions from Lisp values to Java types that built-ins' parameters use. */
public final class Arguments {
  private Arguments() {}

  /** A non-negative integer. One too large for an int is too large for any container as well. */
  public static int index(Object value) {
    if (value instanceof Long integer && integer >= 0) {
      return (int) Math.min(integer, Integer.MAX_VALUE);
    }
    if (value instanceof BigInteger integer && integer.signum() > 0) {
      return Integer.MAX_VALUE;
    }
    throw Errors.wrongType(value, "(integer 0)");
  }

  public static long integer(Object value) {
    if (value instanceof Long integer) {
      return integer;
    }
    throw Errors.wrongType(value, value instanceof BigInteger ? "fixnum" : "integer");
  }

  public static Number number(Object value) {
    if (value instanceof Number number) {
      return number;
    }
    throw Errors.wrongType(value, "number");
  }

  /** Any real number; a complex one signals the type error from its {@code doubleValue}. */
  public static double real(Object value) {
    if (value instanceof Number number) {
      return number.doubleValue();
    }
    throw Errors.wrongType(value, "real");
  }

  public static Symbol symbol(Object value) {
    if (value instanceof Symbol symbol) {
      return symbol;
    }
    throw Errors.wrongType(value, "symbol");
  }

  public static Cons cons(Object value) {
    if (value instanceof Cons cons) {
      return cons;
    }
    throw Errors.wrongType(value, "cons");
  }
}
