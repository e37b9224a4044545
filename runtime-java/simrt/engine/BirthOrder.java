package simrt.engine;

import simrt.base.Capacity;
import simrt.state.Births;
import simrt.state.World;

/**
 * Puts an iteration's births in the order of their parents' turns, whichever thread asked for them.
 * One parent's births were listed together, and keep their order.
 */
final class BirthOrder {
  private long[] turns = new long[0];
  private int[] order = new int[0];
  private int[] spare = new int[0];

  /** The number of births that {@link #order} holds. All later ones come as they are listed. */
  private int sorted;

  void sortByParent(Births births, World world) {
    int size = births.size();
    if (turns.length < size) {
      turns = new long[Capacity.grown(turns.length, size)];
    }
    boolean inOrder = true;
    for (int birth = 0; birth < size; birth++) {
      turns[birth] = world.types.get(births.parentType(birth)).turnOf(births.parent(birth));
      inOrder &= birth == 0 || turns[birth - 1] <= turns[birth];
    }
    sorted = inOrder ? 0 : size;
    if (order.length < sorted) {
      order = new int[turns.length];
      spare = new int[turns.length];
    }
    sort(0, sorted);
  }

  /** Gives the birth that is to be served nth. */
  int birthAt(int n) {
    return n < sorted ? order[n] : n;
  }

  /** This is a merge sort. Threads take their tasks in order, so most halves need no merging. */
  private void sort(int from, int to) {
    if (to - from == 1) {
      order[from] = from;
    } else if (to > from) {
      int middle = from + to >>> 1;
      sort(from, middle);
      sort(middle, to);
      if (turns[order[middle - 1]] > turns[order[middle]]) {
        merge(from, middle, to);
      }
    }
  }

  private void merge(int from, int middle, int to) {
    System.arraycopy(order, from, spare, from, middle - from);
    for (int left = from, right = middle, at = from; left < middle; at++) {
      boolean rightFirst = right < to && turns[order[right]] < turns[spare[left]];
      order[at] = rightFirst ? order[right++] : spare[left++];
    }
  }
}
