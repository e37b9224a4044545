package simrt.random;

/**
 * Generates random bits by SplitMix64 (Steele, Lea and Flood, 2014), as docs/reproducibility.md
 * defines. All draws take their bits from here, and {@link StreamKeys} says where a stream starts.
 */
public strictfp class RandomStream {
  public static final long GAMMA = 0x9e3779b97f4a7c15L;

  protected long state;

  public RandomStream(long state) {
    this.state = state;
  }

  public static long mix(long z) {
    z = mixHighBits(z);
    return z ^ (z >>> 31);
  }

  /** The 31 high bits are those that {@link #mix} gives. */
  static long mixHighBits(long z) {
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    return (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
  }

  public final long nextLong() {
    state += GAMMA;
    return mix(state);
  }

  /** Uniform on [0, 1), in steps of 2^-24. */
  public final float nextFloat() {
    return (int) (nextLong() >>> 40) * 0x1p-24f;
  }

  /** Uniform on [0, 1), in steps of 2^-53. */
  public final double nextDouble() {
    return (nextLong() >>> 11) * 0x1p-53;
  }

  /** Draws as the range {@code 0 ... count - 1} does. */
  public final int nextIndex(int count) {
    return (int) nextBelow(count);
  }

  /** Exactly uniform on [0, bound) for a bound from 1 to 2^32 (Lemire, 2019). */
  final long nextBelow(long bound) {
    long product = (nextLong() >>> 32) * bound;
    if ((product & 0xffffffffL) < bound) {
      long rejected = (1L << 32) % bound;
      while ((product & 0xffffffffL) < rejected) {
        product = (nextLong() >>> 32) * bound;
      }
    }
    return product >>> 32;
  }

  /** Exactly uniform on [0, most], where both are unsigned. */
  final long nextUpTo(long most) {
    int spareBits = Long.numberOfLeadingZeros(most);
    if (spareBits >= Integer.SIZE) {
      return nextBelow(most + 1);
    }
    long drawn;
    do {
      drawn = nextLong() >>> spareBits;
    } while (Long.compareUnsigned(drawn, most) > 0);
    return drawn;
  }
}
