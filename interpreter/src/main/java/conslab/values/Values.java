package conslab.values;

import static conslab.values.Symbols.NIL;

import org.jspecify.annotations.Nullable;

/**
 * A result that is not exactly one value. The markers of pending control are instances too, so that
 * one class check after a call covers everything unusual. No variable or container ever holds one.
 */
public final class Values {
  public static final Values NONE = new Values(0, NIL, NIL, null);

  /** The raw result that stands for {@link Unwind#pending}. */
  public static final Values UNWINDING = new Values(0, NIL, NIL, null);

  static final Values TAIL_CALL = new Values(0, NIL, NIL, null);

  private final int count;
  private final Object first;
  private final Object second;
  private final Object @Nullable [] all;

  private Values(int count, Object first, Object second, Object @Nullable [] all) {
    this.count = count;
    this.first = first;
    this.second = second;
    this.all = all;
  }

  public static Values of(Object first, Object second) {
    return new Values(2, first, second, null);
  }

  /** The result that has these values: the value itself if there is one. */
  public static Object ofAll(Object... values) {
    return switch (values.length) {
      case 0 -> NONE;
      case 1 -> values[0];
      default -> new Values(values.length, values[0], values[1], values);
    };
  }

  /** The first value of a raw result, or NIL. */
  public static Object primary(Object raw) {
    return raw instanceof Values ? nth(complete(raw), 0) : raw;
  }

  /** Finishes a raw result for Java code: makes pending calls, and throws pending unwinding. */
  public static Object complete(Object raw) {
    Object result = raw == TAIL_CALL ? TailCalls.run() : raw;
    return result == UNWINDING ? Unwind.take().reachJava() : result;
  }

  /** Finishes a raw result for the engine, to which null means that unwinding is pending. */
  public static @Nullable Object settle(Object raw) {
    Object result = raw == TAIL_CALL ? TailCalls.run() : raw;
    return result == UNWINDING ? null : result;
  }

  /** Like {@link #settle}, but keeps only the first value. */
  public static @Nullable Object settleFirst(Object raw) {
    if (!(raw instanceof Values values)) {
      return raw;
    }
    return values.count > 0 ? values.first : firstOrNull(settle(raw));
  }

  /** Like {@link #settleFirst}, but the dialect may object to any other number of values. */
  public static @Nullable Object settleSingle(Object raw) {
    if (!(raw instanceof Values)) {
      return raw;
    }
    Object result = settle(raw);
    if (result instanceof Values values) {
      Errors.notOneValue(values);
    }
    return firstOrNull(result);
  }

  /** The number of values in a completed result. */
  public static int count(Object result) {
    return result instanceof Values values ? values.count : 1;
  }

  /** One value of a completed result, or NIL if there are too few. */
  public static Object nth(Object result, int index) {
    if (!(result instanceof Values values)) {
      return index == 0 ? result : NIL;
    }
    if (index < 2) {
      return index == 0 ? values.first : values.second;
    }
    return values.all != null && index < values.count ? values.all[index] : NIL;
  }

  /** All the values of a completed result, in a new array. */
  public static Object[] toArray(Object result) {
    Object[] values = new Object[count(result)];
    for (int i = 0; i < values.length; i++) {
      values[i] = nth(result, i);
    }
    return values;
  }

  private static @Nullable Object firstOrNull(@Nullable Object result) {
    return result instanceof Values values ? values.first : result;
  }
}
