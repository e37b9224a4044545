package simrt.output;

import java.util.Arrays;
import simrt.model.Page;
import simrt.model.WatchedValues;
import simrt.schema.ValueKind;

/** Tallies one column of one block for a {@link Tally}, with a loop for each kind of array. */
final strictfp class BlockTally {
  /** This stands for no earlier block. */
  static final int NONE = -1;

  /** This many bits are enough to count a whole block. */
  private static final int COUNT_BITS = 9;

  /** Up to this many enumerands are counted faster with a pass for each. */
  private static final int FEW_KINDS = 12;

  private BlockTally() {
  }

  /** Tallies a column of values that were copied from their page. */
  static void measure(ValueKind kind, WatchedValues values, int column, double[] into, int at) {
    if (kind.isFloat() || kind.isDouble()) {
      Object reals = kind.isFloat() ? values.floatsOf(column) : values.doublesOf(column);
      measure(kind, reals, 0, values.rows, into, at, NONE);
    } else {
      Object cells = kind.isLong() ? values.wideCells : values.cells;
      measure(kind, cells, column * values.rows, (column + 1) * values.rows, into, at, NONE);
    }
  }

  /**
   * Tallies the elements [from, to) of an array of numbers. The tally of the block before them may
   * be at {@code earlier}, and its extremes may then be taken over.
   */
  static void measure(ValueKind kind, Object array, int from, int to, double[] into, int at,
      int earlier) {
    if (kind.isFloat() && areAlike((float[]) array, from, to)) {
      measureAlike(((float[]) array)[from], to - from, into, at);
    } else if (kind.isFloat()) {
      measureFloats((float[]) array, from, to, into, at, earlier);
    } else if (kind.isInt()) {
      measureInts((int[]) array, from, to, into, at);
    } else if (kind.isLong()) {
      WideTally.measureLongs((long[]) array, from, to, into, at);
    } else if (kind.isDouble()) {
      WideTally.measureDoubles((double[]) array, from, to, into, at);
    } else if (kind.isBool()) {
      into[at] = countTrue((int[]) array, from, to);
    } else {
      countEach((int[]) array, from, to, into, at, Tally.sizeOf(kind));
    }
  }

  /** Takes any rows of a page. A bool is counted like an enum of one value, which is 1. */
  static void countBytes(Page page, byte[] bytes, int from, int to, double[] counts, int at,
      int kinds) {
    if (kinds > FEW_KINDS) {
      Arrays.fill(counts, at, at + kinds, 0);
      for (int i = from; i < to; i++) {
        counts[at + bytes[i] - 1]++;
      }
      return;
    }
    int left = to - from;
    for (int value = 1; value <= kinds; value++) {
      int count = value == kinds && kinds > 1 || left == 0 ? left
          : page.count(bytes, from, to, value);
      counts[at + value - 1] = count;
      left -= count;
    }
  }

  private static int countTrue(int[] cells, int from, int to) {
    int count = 0;
    for (int i = from; i < to; i++) {
      count += cells[i];
    }
    return count;
  }

  private static void countEach(int[] cells, int from, int to, double[] counts, int at, int kinds) {
    if (kinds * COUNT_BITS <= Long.SIZE) {
      // In one register, no count has to wait for the store of the one before.
      long packed = 0;
      for (int i = from; i < to; i++) {
        packed += 1L << (cells[i] - 1) * COUNT_BITS;
      }
      for (int kind = 0; kind < kinds; kind++) {
        counts[at + kind] = packed >>> kind * COUNT_BITS & (1 << COUNT_BITS) - 1;
      }
      return;
    }
    Arrays.fill(counts, at, at + kinds, 0);
    for (int i = from; i < to; i++) {
      counts[at + cells[i] - 1]++;
    }
  }

  private static void measureInts(int[] cells, int from, int to, double[] into, int at) {
    long first = cells[from];
    long sum = 0;
    double squares = 0;
    int min = cells[from];
    int max = min;
    for (int i = from; i < to; i++) {
      double deviation = cells[i] - first;
      sum += cells[i];
      squares += deviation * deviation;
      min = Math.min(min, cells[i]);
      max = Math.max(max, cells[i]);
    }
    Tally.store(sum, sum - first * (to - from), squares, to - from, into, at);
    into[at + Tally.MIN] = min;
    into[at + Tally.MAX] = max;
  }

  /** Tells whether all are one finite number, as they are on a day when nothing happens. */
  private static boolean areAlike(float[] values, int from, int to) {
    return values[from] - values[to - 1] == 0
        && Arrays.equals(values, from, to - 1, values, from + 1, to);
  }

  /** A double has the digits to add up a block of equal floats without rounding. */
  private static void measureAlike(double value, int count, double[] into, int at) {
    Tally.store(0.0 + value * count, 0, 0, count, into, at);
    into[at + Tally.MIN] = value;
    into[at + Tally.MAX] = value;
  }

  /** A new extreme is rare, more so after a block, so branches find it faster than arithmetic. */
  private static void measureFloats(float[] values, int from, int to, double[] into, int at,
      int earlier) {
    double first = values[from];
    double sum = 0;
    double deviations = 0;
    double squares = 0;
    double min = earlier == NONE ? first : into[earlier + Tally.MIN];
    double max = earlier == NONE ? first : into[earlier + Tally.MAX];
    for (int i = from; i < to; i++) {
      double value = values[i];
      double deviation = value - first;
      sum += value;
      deviations += deviation;
      squares += deviation * deviation;
      if (value < min) {
        min = value;
      } else if (value > max) {
        max = value;
      }
    }
    // Any NaN shows in the sum, but so do infinities of both signs.
    for (int i = from; sum != sum && i < to; i++) {
      if (values[i] != values[i]) {
        min = Double.NaN;
        max = Double.NaN;
      }
    }
    Tally.store(sum, deviations, squares, to - from, into, at);
    into[at + Tally.MIN] = min;
    into[at + Tally.MAX] = max;
  }
}
