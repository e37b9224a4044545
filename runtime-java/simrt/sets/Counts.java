package simrt.sets;

/**
 * Keeps a count for each of a row of boxes, and finds the box that holds the nth item in
 * logarithmic time while the counts change. It is a Fenwick tree.
 */
final class Counts {
  /** Element i is the sum of the {@code lowestOneBit(i)} counts that end with box i - 1. */
  private final int[] sums;

  /** Starts from the first so many of those counts. */
  Counts(int[] counts, int boxes) {
    sums = new int[boxes + 1];
    System.arraycopy(counts, 0, sums, 1, boxes);
    for (int i = 1; i <= boxes; i++) {
      int parent = i + Integer.lowestOneBit(i);
      if (parent <= boxes) {
        sums[parent] += sums[i];
      }
    }
  }

  void add(int box, int change) {
    for (int i = box + 1; i < sums.length; i += Integer.lowestOneBit(i)) {
      sums[i] += change;
    }
  }

  /** Counts the items in the boxes before that one. */
  int before(int box) {
    int items = 0;
    for (int i = box; i > 0; i -= Integer.lowestOneBit(i)) {
      items += sums[i];
    }
    return items;
  }

  /** Gives the box of the nth item, counting from 0. */
  int holding(int n) {
    int box = 0;
    int left = n;
    for (int step = Integer.highestOneBit(sums.length); step > 0; step /= 2) {
      if (box + step < sums.length && sums[box + step] <= left) {
        box += step;
        left -= sums[box];
      }
    }
    return box;
  }
}
