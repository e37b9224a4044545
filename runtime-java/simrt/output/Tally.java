package simrt.output;

import java.util.Arrays;
import simrt.base.Capacity;
import simrt.model.Page;
import simrt.model.WatchedValues;
import simrt.schema.ValueKind;
import simrt.schema.WatchedLayout;
import simrt.state.Population;

/**
 * Does the arithmetic of a summary, as docs/reproducibility.md defines it. A tally of some objects
 * is {@link #size} doubles: four for each column of numbers, or six of longs, and a count for each
 * bool or enumerand. {@link BlockTally} has the loops over a block, and {@link WideTally} what is
 * special to longs and doubles.
 */
public final strictfp class Tally {
  static final int SUM = 0;
  static final int SQUARES = 1;
  static final int MIN = 2;
  static final int MAX = 3;
  static final int MOMENTS = 4;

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

  /**
   * Tallies each block among the rows [from, to) of a page. The first tally goes to {@code start},
   * and each further one {@code stride} later. What is in no plain column passes through values.
   */
  public void measure(Page page, int from, int to, WatchedValues values, double[] into, int start,
      int stride) {
    boolean anyCopied = false;
    for (int i = 0, at = start; i < kinds.length; at += columns[i] * sizeOf(kinds[i]), i++) {
      Object plain = page.plainColumn(i);
      anyCopied |= plain == null;
      if (plain instanceof byte[]) {
        // Counts are only ever added up, so the first block takes those of all.
        BlockTally.countBytes(page, (byte[]) plain, from, to, into, at, sizeOf(kinds[i]));
        for (int block = 1; block < Population.blocksFor(to - from); block++) {
          Arrays.fill(into, at + block * stride, at + block * stride + sizeOf(kinds[i]), 0);
        }
      } else if (plain != null) {
        for (int row = from, next = at; row < to; row += Population.BLOCK, next += stride) {
          int end = Math.min(to, row + Population.BLOCK);
          BlockTally.measure(kinds[i], plain, row, end, into, next,
              row == from ? BlockTally.NONE : next - stride);
        }
      }
    }
    for (int row = from, at = start; anyCopied && row < to; row += Population.BLOCK, at += stride) {
      values.fill(page, row, Math.min(to, row + Population.BLOCK), width);
      measureCopied(page, values, into, at);
    }
  }

  private void measureCopied(Page page, WatchedValues values, double[] into, int start) {
    int at = start;
    int column = 0;
    for (int i = 0; i < kinds.length; i++) {
      boolean done = page.plainColumn(i) != null;
      for (int end = column + columns[i]; column < end; column++) {
        if (!done) {
          BlockTally.measure(kinds[i], values, column, into, at);
        }
        at += sizeOf(kinds[i]);
      }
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
