package simrt.sets;

import java.util.Arrays;

/**
 * Sorts distinct references in time that follows their number. It sets a bit for each, and reads
 * the bits back in order; two further levels of bits tell which words are worth reading. A sort
 * by comparisons would mispredict several branches for each reference.
 */
final class Sorter {
  private static final int FEW = 4;

  // Bit i of each level is set if word i of the level before it is not 0. Between sorts all are 0.
  private long[] bits = new long[0];
  private long[] words = new long[0];
  private long[] groups = new long[0];

  void sort(int[] objects, int from, int to) {
    if (to - from <= FEW) {
      insertEach(objects, from, to);
      return;
    }
    int bound = 0;
    for (int i = from; i < to; i++) {
      bound |= objects[i];
    }
    if (bound >>> 6 >= bits.length) {
      bits = Arrays.copyOf(bits, (Integer.highestOneBit(bound) >>> 5) + 1);
      words = Arrays.copyOf(words, (bits.length >>> 6) + 1);
      groups = Arrays.copyOf(groups, (words.length >>> 6) + 1);
    }
    for (int i = from; i < to; i++) {
      int object = objects[i];
      bits[object >>> 6] |= 1L << object;
      words[object >>> 12] |= 1L << (object >>> 6);
      groups[object >>> 18] |= 1L << (object >>> 12);
    }
    int next = from;
    for (int group = 0; next < to; group++) {
      for (long left = groups[group]; left != 0; left &= left - 1) {
        next = takeWords(group * Long.SIZE + Long.numberOfTrailingZeros(left), objects, next);
      }
      groups[group] = 0;
    }
  }

  private int takeWords(int index, int[] objects, int first) {
    int next = first;
    for (long left = words[index]; left != 0; left &= left - 1) {
      int word = index * Long.SIZE + Long.numberOfTrailingZeros(left);
      long rest = bits[word];
      bits[word] = 0;
      do {
        objects[next++] = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
        rest &= rest - 1;
      } while (rest != 0);
    }
    words[index] = 0;
    return next;
  }

  private static void insertEach(int[] objects, int from, int to) {
    for (int i = from + 1; i < to; i++) {
      int object = objects[i];
      int place = i;
      for (; place > from && objects[place - 1] > object; place--) {
        objects[place] = objects[place - 1];
      }
      objects[place] = object;
    }
  }
}
