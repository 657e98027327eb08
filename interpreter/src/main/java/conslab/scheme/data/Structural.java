package conslab.scheme.data;

/** A container with a rule of its own for {@code equal?}. */
public interface Structural {
  /** The values inside, in the order in which they are printed. */
  Object[] parts();

  boolean isEqual(Object other, Equivalence test);

  /** A hash code that looks no further than {@link Equivalence#hash(Object, int)} of this width. */
  int hash(int width);
}
