package conslab.values.numbers;

import conslab.values.LispType;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A rational number that is no integer, in lowest terms. {@link Arithmetic#ratio} makes them. */
@LispType("ratio")
public final class Ratio extends Number {
  private static final long serialVersionUID = 1;

  private final BigInteger numerator;
  private final BigInteger denominator;

  Ratio(BigInteger numerator, BigInteger denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  public BigInteger numerator() {
    return numerator;
  }

  /** Always greater than one. */
  public BigInteger denominator() {
    return denominator;
  }

  @Override
  public int intValue() {
    return (int) longValue();
  }

  @Override
  public long longValue() {
    return numerator.divide(denominator).longValue();
  }

  @Override
  public float floatValue() {
    return (float) FloatFormat.SINGLE.nearest(numerator, denominator);
  }

  @Override
  public double doubleValue() {
    return FloatFormat.DOUBLE.nearest(numerator, denominator);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Ratio ratio
        && numerator.equals(ratio.numerator)
        && denominator.equals(ratio.denominator);
  }

  @Override
  public int hashCode() {
    return numerator.hashCode() * 1_000_003 + denominator.hashCode();
  }

  @Override
  public String toString() {
    return numerator + "/" + denominator;
  }
}
