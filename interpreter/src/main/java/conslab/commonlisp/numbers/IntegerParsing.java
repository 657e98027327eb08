package conslab.commonlisp.numbers;

import static conslab.values.Symbols.NIL;

import conslab.builtin.Builtin;
import conslab.commonlisp.characters.Characters;
import conslab.commonlisp.sequences.Sequences;
import conslab.values.Errors;
import conslab.values.LispString;
import conslab.values.Problem;
import conslab.values.Values;
import conslab.values.numbers.Arithmetic;
import conslab.values.numbers.Powers;
import org.jspecify.annotations.Nullable;

/** Reading an integer from a string without the reader. */
final class IntegerParsing {
  /** This many digits of any radix fit a long. */
  private static final int DIGITS_IN_LONG = 12;

  private IntegerParsing() {}

  @Builtin(
      name = "parse-integer",
      args = "string &key (start 0) end (radix 10) junk-allowed",
      doc = "The integer that STRING spells, and the index where reading stopped.")
  static Values parseInteger(
      Object string, int start, @Nullable Object end, @Nullable Object base, boolean junkAllowed) {
    int[] codes = LispString.codesOf(string);
    int limit = Sequences.checkBounds(string, codes.length, start, end);
    int radix = Characters.radix(base);
    int sign = skipBlanks(codes, start, limit);
    int first = sign < limit && (codes[sign] == '-' || codes[sign] == '+') ? sign + 1 : sign;
    int at = first;
    while (at < limit && Characters.weight(codes[at], radix) >= 0) {
      at++;
    }
    if (!junkAllowed && (at == first || skipBlanks(codes, at, limit) < limit)) {
      String reason = skipBlanks(codes, at, limit) < limit ? "junk" : "no digits";
      throw Errors.of(Problem.Kind.PARSE, "~S is not an integer: it has ~A in it.", string, reason);
    }
    if (at == first) {
      return Values.of(NIL, (long) at);
    }
    Object size = valueOf(codes, first, at, radix);
    return Values.of(
        codes[sign] == '-' ? Arithmetic.negate(size) : size, (long) (junkAllowed ? at : limit));
  }

  /** Works by halves, because digit by digit takes quadratic time. */
  private static Object valueOf(int[] codes, int start, int end, long radix) {
    if (end - start <= DIGITS_IN_LONG) {
      long value = 0;
      for (int i = start; i < end; i++) {
        value = value * radix + Characters.weight(codes[i], (int) radix);
      }
      return value;
    }
    int middle = (start + end) >>> 1;
    Object scale = Powers.raise(radix, (long) end - middle);
    return Arithmetic.add(
        Arithmetic.multiply(valueOf(codes, start, middle, radix), scale),
        valueOf(codes, middle, end, radix));
  }

  private static int skipBlanks(int[] codes, int start, int end) {
    int at = start;
    while (at < end && " \t\n\r\f".indexOf(codes[at]) >= 0) {
      at++;
    }
    return at;
  }
}
