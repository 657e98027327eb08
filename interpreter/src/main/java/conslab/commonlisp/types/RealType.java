package conslab.commonlisp.types;

import conslab.values.numbers.Integers;
import conslab.values.numbers.Reals;
import org.jspecify.annotations.Nullable;

/** The real numbers of one kind that lie between two bounds; a null bound sets no limit. */
record RealType(Kind kind, @Nullable Bound low, @Nullable Bound high) implements Type {
  /** The kinds of real number that a specifier can name. */
  enum Kind {
    INTEGER,
    RATIONAL,
    SINGLE_FLOAT,
    DOUBLE_FLOAT,
    FLOAT,
    REAL;

    boolean includes(Object object) {
      return switch (this) {
        case INTEGER -> Integers.isInteger(object);
        case RATIONAL -> Reals.isRational(object);
        case SINGLE_FLOAT -> object instanceof Float;
        case DOUBLE_FLOAT -> object instanceof Double;
        case FLOAT -> object instanceof Float || object instanceof Double;
        case REAL -> Reals.isReal(object);
      };
    }
  }

  record Bound(Number limit, boolean exclusive) {
    /** The side is 1 for a lower bound and -1 for an upper one. */
    boolean admits(Object real, int side) {
      int order = Reals.compare(real, limit);
      return order == side || (order == 0 && !exclusive);
    }
  }

  static Type of(Kind kind, @Nullable Bound low, @Nullable Bound high) {
    if (kind == Kind.INTEGER
        && low != null
        && high != null
        && Integers.isFixnum(low.limit)
        && Integers.isFixnum(high.limit)) {
      return new SmallIntegers(
          low.limit.longValue() + (low.exclusive ? 1 : 0),
          high.limit.longValue() - (high.exclusive ? 1 : 0));
    }
    return new RealType(kind, low, high);
  }

  @Override
  public boolean matches(Object object) {
    return kind.includes(object)
        && (low == null || low.admits(object, 1))
        && (high == null || high.admits(object, -1));
  }
}
