package simrt.space;

import simrt.random.RandomStream;

/**
 * Lists the empty cells of a {@link Grid}, so that one can be drawn at once however few they are.
 * Seeded results rest on the order of the list: see docs/reproducibility.md.
 */
final class EmptyCells {
  /** For each cell, the number of its occupants, or if it has none minus its place in the list. */
  private final int[] states;
  private final int[] list;
  private int size;

  /** Takes over the number of occupants of each cell, and an array of the same length. */
  EmptyCells(int[] occupants, int[] room) {
    states = occupants;
    list = room;
    for (int cell = 0; cell < states.length; cell++) {
      if (states[cell] == 0) {
        append(cell);
      }
    }
  }

  boolean contains(int cell) {
    return states[cell] <= 0;
  }

  /** Gives -1 if there is none. */
  int draw(RandomStream stream) {
    return size == 0 ? -1 : list[stream.nextIndex(size)];
  }

  void enter(int cell) {
    int state = states[cell];
    if (state <= 0) {
      int last = list[--size];
      list[-state] = last;
      states[last] = state;
    }
    states[cell] = Math.max(state, 0) + 1;
  }

  void leave(int cell) {
    if (--states[cell] == 0) {
      append(cell);
    }
  }

  private void append(int cell) {
    states[cell] = -size;
    list[size++] = cell;
  }
}
