package simrt;

/** Finds which of several consecutive ranges holds a number. */
final class Search {
  private Search() {
  }

  /** The first of {@code count} ascending, not always distinct, ends that exceeds {@code n}. */
  static int firstAbove(long[] ends, int count, long n) {
    int low = 0;
    int high = count;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (ends[middle] > n) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
