package simrt.base;

import java.util.Arrays;

/**
 * Divides the numbers from 0 into consecutive ranges of given lengths, and finds the range that
 * holds a number. That is how a task finds its type, and an object its row of a data file or its
 * part of the roster.
 */
public final class Ranges {
  private long[] ends = new long[1];
  private int count;

  public void clear() {
    count = 0;
  }

  /** Adds a range, which may be empty, after the others. */
  public void add(long length) {
    if (count == ends.length) {
      ends = Arrays.copyOf(ends, Capacity.grown(count, count + 1L));
    }
    ends[count] = total() + length;
    count++;
  }

  public void extendLast(long length) {
    ends[count - 1] += length;
  }

  public long total() {
    return startOf(count);
  }

  public long startOf(int range) {
    return range == 0 ? 0 : ends[range - 1];
  }

  public long lengthOf(int range) {
    return ends[range] - startOf(range);
  }

  /** Gives the range that holds a number below the total. */
  public int holding(long number) {
    int low = 0;
    int high = count - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (ends[middle] > number) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
