package simrt;

/** A SplitMix64 generator (Steele, Lea and Flood, 2014). docs/reproducibility.md defines it. */
public class Stream {
  static final long GAMMA = 0x9e3779b97f4a7c15L;

  long state;

  Stream(long state) {
    this.state = state;
  }

  static long mix(long z) {
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  final long nextLong() {
    state += GAMMA;
    return mix(state);
  }

  /** Uniform on [0, 1), in steps of 2^-24. */
  public final float nextFloat() {
    return (int) (nextLong() >>> 40) * 0x1p-24f;
  }

  /** Uniform on [0, 1), in steps of 2^-53. */
  final double nextDouble() {
    return (nextLong() >>> 11) * 0x1p-53;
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
}
