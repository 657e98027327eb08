package conslab.values.numbers;

import conslab.values.Errors;
import conslab.values.LispObject;
import conslab.values.LispType;
import java.math.BigInteger;
import java.util.SplittableRandom;

/**
 * A stream of pseudo-random numbers from the Mersenne Twister, MT19937, whose state can be copied.
 */
@LispType("random-state")
public final class RandomState implements LispObject {
  /** The seed that the generator's authors chose, which SBCL starts from too. */
  public static final int USUAL_SEED = 5489;

  private static final int WORDS = 624;
  private static final int SHIFT = 397;

  private final int[] words;
  private int used;

  private RandomState(int[] words, int used) {
    this.words = words;
    this.used = used;
  }

  public static RandomState seeded(int seed) {
    int[] words = new int[WORDS];
    words[0] = seed;
    for (int i = 1; i < WORDS; i++) {
      words[i] = 1_812_433_253 * (words[i - 1] ^ (words[i - 1] >>> 30)) + i;
    }
    return new RandomState(words, WORDS);
  }

  /** A state that differs from one call, and one run, to the next. */
  public static RandomState unpredictable() {
    SplittableRandom source = new SplittableRandom();
    int[] words = new int[WORDS];
    for (int i = 0; i < WORDS; i++) {
      words[i] = source.nextInt();
    }
    return new RandomState(words, WORDS);
  }

  /** The state that {@link #toInteger} described. */
  public static RandomState fromInteger(BigInteger description) {
    int[] words = new int[WORDS];
    for (int i = 0; i < WORDS; i++) {
      words[i] = description.shiftRight(Integer.SIZE * (i + 1)).intValue();
    }
    return new RandomState(words, Math.floorMod(description.intValue(), WORDS + 1));
  }

  /** The whole state as one positive integer, so that it can be printed and read back. */
  public BigInteger toInteger() {
    BigInteger description = BigInteger.ONE;
    for (int i = WORDS - 1; i >= -1; i--) {
      long word = Integer.toUnsignedLong(i < 0 ? used : words[i]);
      description = description.shiftLeft(Integer.SIZE).add(BigInteger.valueOf(word));
    }
    return description;
  }

  public RandomState copy() {
    return new RandomState(words.clone(), used);
  }

  /** A number from zero up to, but not including, a positive integer or float, and of its type. */
  public Object below(Object limit) {
    if (limit instanceof Long bound && bound > 0) {
      return belowLong(bound);
    } else if (limit instanceof Double bound && bound > 0) {
      return Math.min(bound * ((double) (nextLong() >>> 11) * 0x1p-53), Math.nextDown(bound));
    } else if (limit instanceof Float bound && bound > 0) {
      return Math.min(bound * (((nextWord() >>> 8) & 0x7F_FFFF) * 0x1p-23f), Math.nextDown(bound));
    } else if (limit instanceof BigInteger bound && bound.signum() > 0) {
      return Arithmetic.normalize(belowBig(bound));
    }
    throw Errors.wrongType(
        limit, "(or (integer 1) (float (0)))", "~S is not a positive integer or float.", limit);
  }

  @Override
  public String typeName() {
    return "random-state";
  }

  /** Draws just enough bits, and tries again if they are too many, so no value is favoured. */
  private long belowLong(long bound) {
    int bits = Long.SIZE - Long.numberOfLeadingZeros(bound - 1);
    long candidate;
    do {
      candidate = (bits <= Integer.SIZE ? nextWord() : nextLong()) & ((1L << bits) - 1);
    } while (candidate >= bound);
    return candidate;
  }

  private BigInteger belowBig(BigInteger bound) {
    byte[] bytes = new byte[bound.bitLength() / Byte.SIZE + 1];
    BigInteger candidate;
    do {
      for (int i = 0; i < bytes.length; i++) {
        bytes[i] = (byte) nextWord();
      }
      candidate = new BigInteger(1, bytes).shiftRight(bytes.length * Byte.SIZE - bound.bitLength());
    } while (candidate.compareTo(bound) >= 0);
    return candidate;
  }

  private long nextLong() {
    return ((long) nextWord() << Integer.SIZE) | Integer.toUnsignedLong(nextWord());
  }

  private int nextWord() {
    if (used == WORDS) {
      twist();
    }
    int word = words[used++];
    word ^= word >>> 11;
    word ^= (word << 7) & 0x9D2C_5680;
    word ^= (word << 15) & 0xEFC6_0000;
    return word ^ (word >>> 18);
  }

  private void twist() {
    for (int i = 0; i < WORDS; i++) {
      int joined = (words[i] & Integer.MIN_VALUE) | (words[(i + 1) % WORDS] & Integer.MAX_VALUE);
      words[i] = words[(i + SHIFT) % WORDS] ^ (joined >>> 1) ^ (-(joined & 1) & 0x9908_B0DF);
    }
    used = 0;
  }
}
