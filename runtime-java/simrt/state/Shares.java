package simrt.state;

import java.util.Arrays;

/**
 * Divides a number of objects among the rows of a data file by largest remainders. The shares are
 * whole numbers and the arithmetic is exact, so a tie is a tie on every machine.
 */
final strictfp class Shares {
  private Shares() {
  }

  /** Gives each row's count. On a tie the earlier row gets the object. */
  static int[] divide(int objects, long[] shares) {
    long total = 0;
    for (long share : shares) {
      total += share;
    }
    int[] counts = new int[shares.length];
    long[] remainders = new long[shares.length];
    int left = objects;
    for (int row = 0; row < shares.length; row++) {
      // The estimate is off by one at most. Both products may wrap, but their difference is exact.
      long estimate = (long) ((double) objects * shares[row] / total);
      long excess = objects * shares[row] - estimate * total;
      counts[row] = (int) (estimate + Math.floorDiv(excess, total));
      remainders[row] = Math.floorMod(excess, total);
      left -= counts[row];
    }
    if (left > 0) {
      giveToLargest(left, remainders, counts);
    }
    return counts;
  }

  private static void giveToLargest(int objects, long[] remainders, int[] counts) {
    long[] sorted = remainders.clone();
    Arrays.sort(sorted);
    long least = sorted[sorted.length - objects];
    int forTies = 0;
    for (int i = sorted.length - objects; i < sorted.length && sorted[i] == least; i++) {
      forTies++;
    }
    for (int row = 0; row < counts.length; row++) {
      if (remainders[row] > least || remainders[row] == least && forTies-- > 0) {
        counts[row]++;
      }
    }
  }
}
