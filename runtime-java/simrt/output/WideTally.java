package simrt.output;

/**
 * Does the arithmetic of a {@link Tally} for columns of longs and doubles. A tally is made of
 * doubles, so the least and the greatest long are each kept in two parts, both of which are exact.
 */
final strictfp class WideTally {
  /** The low bits of an extreme stand this far after the rest of it. */
  private static final int TO_LOW_BITS = 2;
  private static final int LOW_BITS = 11;

  static final int SIZE_FOR_LONGS = Tally.MOMENTS + TO_LOW_BITS;

  private WideTally() {}

  /** Works on the halves of each long, so that no sum or difference can overflow. */
  static void measureLongs(long[] cells, int from, int to, double[] into, int at) {
    long first = cells[from];
    long highs = 0;
    long lows = 0;
    double squares = 0;
    long min = first;
    long max = first;
    for (int i = from; i < to; i++) {
      double deviation = join(high(cells[i]) - high(first), low(cells[i]) - low(first));
      highs += high(cells[i]);
      lows += low(cells[i]);
      squares += deviation * deviation;
      min = Math.min(min, cells[i]);
      max = Math.max(max, cells[i]);
    }
    int n = to - from;
    double deviations = join(highs - n * high(first), lows - n * low(first));
    Tally.store(join(highs, lows), deviations, squares, n, into, at);
    keep(min, into, at + Tally.MIN);
    keep(max, into, at + Tally.MAX);
  }

  static void measureDoubles(double[] values, int from, int to, double[] into, int at) {
    double first = values[from];
    double sum = 0;
    double deviations = 0;
    double squares = 0;
    double min = first;
    double max = first;
    for (int i = from; i < to; i++) {
      double value = values[i];
      double deviation = value - first;
      sum += value;
      deviations += deviation;
      squares += deviation * deviation;
      min = value < min || value != value ? value : min;
      max = value > max || value != value ? value : max;
    }
    Tally.store(sum, deviations, squares, to - from, into, at);
    into[at + Tally.MIN] = min;
    into[at + Tally.MAX] = max;
  }

  /** Merges the least and the greatest of a column of longs. */
  static void mergeExtremes(double[] block, int from, double[] total, int at) {
    int min = at + Tally.MIN;
    int max = at + Tally.MAX;
    keep(Math.min(extreme(total, min), extreme(block, from + Tally.MIN)), total, min);
    keep(Math.max(extreme(total, max), extreme(block, from + Tally.MAX)), total, max);
  }

  static long extreme(double[] tally, int at) {
    return (long) tally[at] << LOW_BITS | (long) tally[at + TO_LOW_BITS];
  }

  private static void keep(long extreme, double[] tally, int at) {
    tally[at] = extreme >> LOW_BITS;
    tally[at + TO_LOW_BITS] = extreme & (1 << LOW_BITS) - 1;
  }

  private static long high(long value) {
    return value >> Integer.SIZE;
  }

  private static long low(long value) {
    return value & 0xffffffffL;
  }

  /** Both terms are exact for a block's sums, so the result is rounded only once. */
  private static double join(long high, long low) {
    return high * 0x1p32 + low;
  }
}
