package simrt.random;

/**
 * Lets a kernel make draws as comparisons of integers. Ranges, choices and {@code bernoulli} all
 * grow with the 53 high bits of one step of the stream. So each outcome has a threshold, below
 * which the bits give just that outcome, and one threshold serves every draw with the same
 * parameters. Nothing here fails: for parameters that the draw would refuse, any threshold will do.
 */
public final strictfp class Thresholds {
  private static final int BITS = 53;

  /** A float is made from only 24 of the bits. */
  private static final int UNUSED_BY_FLOAT = BITS - 24;

  private Thresholds() {
  }

  /** Gives the bits of the nth step beyond a state, which needs none of the steps between. */
  public static long bits(long state, int nth) {
    return RandomStream.mix(state + nth * RandomStream.GAMMA) >>> (Long.SIZE - BITS);
  }

  /** Gives 1 or 0, without a branch. */
  public static int below(long bits, long threshold) {
    return (int) ((bits - threshold) >>> 63);
  }

  /** Gives what {@link RandomStream#nextFloat} makes of the bits. */
  public static float unitFloat(long bits) {
    return (int) (bits >>> UNUSED_BY_FLOAT) * 0x1p-24f;
  }

  /** Is {@code unitFloat(bits(state, nth))}, with less work. */
  public static float floatDraw(long state, int nth) {
    return (int) (RandomStream.mixHighBits(state + nth * RandomStream.GAMMA) >>> 40) * 0x1p-24f;
  }

  public static double unitDouble(long bits) {
    return bits * 0x1p-53;
  }

  /** For {@code 0.0 ... 1.0 < limit}. */
  public static long ofUnit(float limit) {
    return countBelow(limit * 0x1p24, 1L << 24) << UNUSED_BY_FLOAT;
  }

  public static long ofUnit(double limit) {
    return countBelow(limit * 0x1p53, 1L << BITS);
  }

  public static long ofChance(float p) {
    return ofChance((double) p);
  }

  /** For {@code bernoulli(p)}, which compares p with {@link RealVariates#uniform}. */
  public static long ofChance(double p) {
    return countBelow(p * 0x1p52 - 0.5, 1L << 52) << 1;
  }

  /**
   * For a choice to fall within the weights that add up to {@code sum}. Rounding puts the threshold
   * at most a few steps from the quotient, unless the weights are so tiny that they lack digits.
   */
  public static long ofChoice(float sum, float total) {
    return search(sum, total, UNUSED_BY_FLOAT);
  }

  public static long ofChoice(double sum, double total) {
    return search(sum, total, 0);
  }

  /** Bisects among the draws that differ in more than their {@code unused} low bits. */
  private static long search(double sum, double total, int unused) {
    long steps = 1L << (BITS - unused);
    long guess = countBelow(sum / total * steps, steps);
    long low = guess > 2 && isWithin(guess - 3, sum, total, unused) ? guess - 2 : 0;
    long high = guess + 2 < steps && !isWithin(guess + 2, sum, total, unused) ? guess + 2 : steps;
    while (low < high) {
      long middle = (low + high) >>> 1;
      if (isWithin(middle, sum, total, unused)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low << unused;
  }

  private static boolean isWithin(long step, double sum, double total, int unused) {
    return unused == 0 ? Draws.below(total, total * unitDouble(step)) < sum
        : Draws.below((float) total, (float) total * unitFloat(step << unused)) < sum;
  }

  /** Gives how many of the whole numbers from 0 up to {@code count} are less than x. */
  private static long countBelow(double x, long count) {
    return x > 0 ? x < count ? (long) Math.ceil(x) : count : 0;
  }
}
