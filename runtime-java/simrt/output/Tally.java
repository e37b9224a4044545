package simrt.output;

import java.util.Arrays;
import simrt.base.Capacity;
import simrt.model.WatchedValues;
import simrt.schema.ValueKind;
import simrt.schema.WatchedLayout;

/**
 * Does the arithmetic of a summary, as docs/reproducibility.md defines it. A tally of some objects
 * is {@link #size} doubles: four for each column of numbers, or six of longs, and a count for each
 * bool or enumerand. {@link WideTally} has what is special to longs and doubles.
 */
public final strictfp class Tally {
  static final int SUM = 0;
  static final int SQUARES = 1;
  static final int MIN = 2;
  static final int MAX = 3;
  static final int MOMENTS = 4;

  /** This many bits are enough to count a whole block. */
  private static final int COUNT_BITS = 9;

  /** The number of columns, and that of doubles in a tally. */
  public final int width;
  public final int size;

  // These have an element for each variable: its kind, and its number of columns.
  private final ValueKind[] kinds;
  private final int[] columns;

  Tally(WatchedLayout layout) {
    width = layout.width();
    kinds = new ValueKind[layout.variables.size()];
    columns = new int[kinds.length];
    long total = 0;
    for (int i = 0; i < kinds.length; i++) {
      kinds[i] = layout.variables.get(i).kind;
      columns[i] = layout.variables.get(i).size();
      total += (long) columns[i] * sizeOf(kinds[i]);
    }
    size = Capacity.exactly(total);
  }

  static boolean isNumeric(ValueKind kind) {
    return kind.isInt() || kind.isFloat() || kind.isWide();
  }

  static int sizeOf(ValueKind kind) {
    if (kind.isLong()) {
      return WideTally.SIZE_FOR_LONGS;
    }
    return isNumeric(kind) ? MOMENTS : kind.isBool() ? 1 : kind.enumerands.size();
  }

  /** Tallies one block. */
  public void measure(WatchedValues values, double[] to, int start) {
    int at = start;
    int column = 0;
    for (int i = 0; i < kinds.length; i++) {
      for (int end = column + columns[i]; column < end; column++) {
        measureColumn(kinds[i], values, column, to, at);
        at += sizeOf(kinds[i]);
      }
    }
  }

  static void measureColumn(ValueKind kind, WatchedValues values, int column, double[] to, int at) {
    int first = column * values.rows;
    if (kind.isBool()) {
      to[at] = countTrue(values.cells, first, first + values.rows);
    } else if (kind.isFloat()) {
      measureFloats(values.cells, first, first + values.rows, to, at);
    } else if (kind.isInt()) {
      measureInts(values.cells, first, first + values.rows, to, at);
    } else if (kind.isLong()) {
      WideTally.measureLongs(values.wideCells, first, first + values.rows, to, at);
    } else if (kind.isDouble()) {
      WideTally.measureDoubles(values.wideCells, first, first + values.rows, to, at);
    } else {
      countEach(values.cells, first, first + values.rows, to, at, sizeOf(kind));
    }
  }

  /** Adds a block's tally, of {@code n} objects, to that of the {@code before} that precede it. */
  public void merge(double[] block, int blockAt, int n, double[] total, int totalAt, int before) {
    if (before == 0) {
      System.arraycopy(block, blockAt, total, totalAt, size);
      return;
    }
    int offset = 0;
    for (int i = 0; i < kinds.length; i++) {
      int end = offset + columns[i] * sizeOf(kinds[i]);
      if (kinds[i].isLong()) {
        for (; offset < end; offset += WideTally.SIZE_FOR_LONGS) {
          mergeMoments(block, blockAt + offset, n, total, totalAt + offset, before);
          WideTally.mergeExtremes(block, blockAt + offset, total, totalAt + offset);
        }
      } else if (isNumeric(kinds[i])) {
        for (; offset < end; offset += MOMENTS) {
          mergeMoments(block, blockAt + offset, n, total, totalAt + offset, before);
          mergeExtremes(block, blockAt + offset, total, totalAt + offset);
        }
      } else {
        for (; offset < end; offset++) {
          total[totalAt + offset] += block[blockAt + offset];
        }
      }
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
    store(sum, sum - first * (to - from), squares, to - from, into, at);
    into[at + MIN] = min;
    into[at + MAX] = max;
  }

  private static void measureFloats(int[] cells, int from, int to, double[] into, int at) {
    double first = Float.intBitsToFloat(cells[from]);
    double sum = 0;
    double deviations = 0;
    double squares = 0;
    int least = Integer.MAX_VALUE;
    int greatest = Integer.MIN_VALUE;
    for (int i = from; i < to; i++) {
      double value = Float.intBitsToFloat(cells[i]);
      double deviation = value - first;
      sum += value;
      deviations += deviation;
      squares += deviation * deviation;
      int rank = rankOf(cells[i]);
      least = Math.min(least, rank);
      greatest = Math.max(greatest, rank);
    }
    store(sum, deviations, squares, to - from, into, at);
    float min = Float.intBitsToFloat(rankOf(least));
    float max = Float.intBitsToFloat(rankOf(greatest));
    boolean anyNaN = min != min || max != max;
    into[at + MIN] = anyNaN ? Double.NaN : min == 0 ? firstZero(cells, from) : min;
    into[at + MAX] = anyNaN ? Double.NaN : max == 0 ? firstZero(cells, from) : max;
  }

  /** Turns a float's bits into an int of the same order, with NaN at the ends, and back. */
  private static int rankOf(int bits) {
    return bits ^ (bits >> 31) >>> 1;
  }

  /** Ranks put -0.0 below 0.0, but a summary takes them for equal and shows the first. */
  private static float firstZero(int[] cells, int from) {
    int at = from;
    while (cells[at] << 1 != 0) {
      at++;
    }
    return Float.intBitsToFloat(cells[at]);
  }

  static void store(double sum, double deviations, double squares, int n, double[] into, int at) {
    into[at + SUM] = sum;
    into[at + SQUARES] = Math.max(squares - deviations * deviations / n, 0);
  }

  private static void mergeMoments(double[] block, int from, double n, double[] total, int at,
      double before) {
    double gap = block[from + SUM] / n - total[at + SUM] / before;
    total[at + SQUARES] += block[from + SQUARES] + gap * gap * (before * n / (before + n));
    total[at + SUM] += block[from + SUM];
  }

  private static void mergeExtremes(double[] block, int from, double[] total, int at) {
    double min = block[from + MIN];
    double max = block[from + MAX];
    if (min < total[at + MIN] || min != min) {
      total[at + MIN] = min;
    }
    if (max > total[at + MAX] || max != max) {
      total[at + MAX] = max;
    }
  }
}
