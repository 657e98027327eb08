package conslab.values;

import java.util.Arrays;

/** The kinds of element to which an array can be specialised, each before its supertypes. */
public enum ElementType {
  /** The empty type. It is a subtype of CHARACTER, so the standard makes such vectors strings. */
  NOTHING("nil", 0, -1),
  BIT("bit", 0, 1),
  UNSIGNED_7("(unsigned-byte 7)", 0, Byte.MAX_VALUE),
  UNSIGNED_8("(unsigned-byte 8)", 0, 0xFF),
  UNSIGNED_15("(unsigned-byte 15)", 0, Short.MAX_VALUE),
  UNSIGNED_16("(unsigned-byte 16)", 0, 0xFFFF),
  UNSIGNED_31("(unsigned-byte 31)", 0, Integer.MAX_VALUE),
  UNSIGNED_32("(unsigned-byte 32)", 0, 0xFFFF_FFFFL),
  SIGNED_8("(signed-byte 8)", Byte.MIN_VALUE, Byte.MAX_VALUE),
  SIGNED_16("(signed-byte 16)", Short.MIN_VALUE, Short.MAX_VALUE),
  SIGNED_32("(signed-byte 32)", Integer.MIN_VALUE, Integer.MAX_VALUE),
  FIXNUM("fixnum", -(1L << 62), (1L << 62) - 1),
  SIGNED_64("(signed-byte 64)", Long.MIN_VALUE, Long.MAX_VALUE),
  SINGLE_FLOAT("single-float", 0, -1),
  DOUBLE_FLOAT("double-float", 0, -1),
  BASE_CHAR("base-char", 0, 127),
  CHARACTER("character", 0, LispChar.CODE_LIMIT - 1),
  ANY("t", 0, -1);

  private final String specifier;
  private final long least;
  private final long greatest;

  ElementType(String specifier, long least, long greatest) {
    this.specifier = specifier;
    this.least = least;
    this.greatest = greatest;
  }

  /** The Lisp type specifier. */
  public Object specifier() {
    return Template.of(specifier);
  }

  public boolean holdsCharacters() {
    return this == CHARACTER || this == BASE_CHAR || this == NOTHING;
  }

  /** Makes a vector of zeros, as SBCL does. The caller checks that the length is reasonable. */
  public SimpleArray makeVector(int length) {
    return switch (this) {
      case BIT, UNSIGNED_7, UNSIGNED_8 -> new ByteVector(new byte[length], this);
      case SINGLE_FLOAT, DOUBLE_FLOAT -> new FloatVector(new double[length], this);
      case NOTHING, BASE_CHAR, CHARACTER -> new LispString(new int[length], this);
      case ANY -> {
        Object[] items = new Object[length];
        Arrays.fill(items, 0L);
        yield new SimpleVector(items);
      }
      default -> new IntegerVector(new long[length], this);
    };
  }

  /** True if an array of integers or characters can hold this one. */
  public boolean admits(long integerOrCode) {
    return least <= integerOrCode && integerOrCode <= greatest;
  }

  long checkInteger(Object element) {
    if (element instanceof Long integer && admits(integer)) {
      return integer;
    }
    throw refuse(element);
  }

  RuntimeException refuse(Object element) {
    return Errors.wrongType(element, specifier);
  }
}
