package simrt.sets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Holds one of the {@link SortedSets} that has outgrown their pool, such as the links of a hub. Its
 * members are in sorted blocks, so that a change moves no more than one block's worth.
 */
final class LargeSet {
  static final int BLOCK = 512;

  // There is always a block, and only a sole one can be empty.
  private final List<int[]> blocks = new ArrayList<>();
  private int[] sizes = {BLOCK, 0};
  private Counts counts = new Counts(sizes, 1);

  /** Starts with one full block. */
  LargeSet(int[] members, int from) {
    blocks.add(Arrays.copyOfRange(members, from, from + BLOCK));
  }

  boolean contains(int object) {
    return find(blockFor(object), object) >= 0;
  }

  /** Gives false if it was a member already. */
  boolean add(int object) {
    int block = blockFor(object);
    int at = ~find(block, object);
    if (at < 0) {
      return false;
    }
    if (sizes[block] == BLOCK) {
      split(block);
      return add(object);
    }
    int[] members = blocks.get(block);
    System.arraycopy(members, at, members, at + 1, sizes[block]++ - at);
    members[at] = object;
    counts.add(block, 1);
    return true;
  }

  /** Gives false if it was no member. */
  boolean remove(int object) {
    int block = blockFor(object);
    int at = find(block, object);
    if (at < 0) {
      return false;
    }
    int[] members = blocks.get(block);
    System.arraycopy(members, at + 1, members, at, --sizes[block] - at);
    counts.add(block, -1);
    if (sizes[block] == 0 && blocks.size() > 1) {
      blocks.remove(block);
      System.arraycopy(sizes, block + 1, sizes, block, blocks.size() - block);
      counts = new Counts(sizes, blocks.size());
    }
    return true;
  }

  int nth(int n) {
    int block = counts.holding(n);
    return blocks.get(block)[n - counts.before(block)];
  }

  void copyTo(int[] target, int first) {
    int next = first;
    for (int block = 0; block < blocks.size(); block++) {
      System.arraycopy(blocks.get(block), 0, target, next, sizes[block]);
      next += sizes[block];
    }
  }

  void renumber(Living type) {
    for (int block = 0; block < blocks.size(); block++) {
      int[] members = blocks.get(block);
      for (int i = 0; i < sizes[block]; i++) {
        members[i] = type.renumbered(members[i]);
      }
    }
  }

  private int find(int block, int object) {
    return Arrays.binarySearch(blocks.get(block), 0, sizes[block], object);
  }

  /** Gives the last block that does not start after the object, or else the first. */
  private int blockFor(int object) {
    int low = 0;
    int high = blocks.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (blocks.get(middle)[0] <= object) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  private void split(int block) {
    if (blocks.size() == sizes.length) {
      sizes = Arrays.copyOf(sizes, 2 * sizes.length);
    }
    System.arraycopy(sizes, block, sizes, block + 1, blocks.size() - block);
    sizes[block] = BLOCK / 2;
    sizes[block + 1] = BLOCK / 2;
    blocks.add(block + 1, Arrays.copyOfRange(blocks.get(block), BLOCK / 2, BLOCK / 2 + BLOCK));
    counts = new Counts(sizes, blocks.size());
  }
}
