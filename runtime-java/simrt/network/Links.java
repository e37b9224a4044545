package simrt.network;

import java.util.Arrays;
import simrt.sets.Living;
import simrt.sets.SortedSets;

/**
 * Holds, for each object of one type, its living neighbours of one type in a {@link Network}. A
 * link is kept twice, once from each end.
 */
final class Links {
  final Living from;
  final Living to;

  private final SortedSets sets;
  private int[] neighbours = new int[0];

  Links(Living from, Living to, SortedSets sets) {
    this.from = from;
    this.to = to;
    this.sets = sets;
  }

  /** Gives the object's neighbours, as one of the network's sets. */
  int of(int object) {
    return object < neighbours.length ? neighbours[object] : SortedSets.EMPTY;
  }

  void add(int object, int neighbour) {
    makeRoom();
    neighbours[object] = sets.add(neighbours[object], neighbour);
  }

  void remove(int object, int neighbour) {
    if (object < neighbours.length) {
      neighbours[object] = sets.remove(neighbours[object], neighbour);
    }
  }

  /** Adds links within one type from a list of their ends. Each set gets just the room it needs. */
  void addAll(int[] ends, int length) {
    makeRoom();
    int[] degrees = new int[from.size() + 1];
    for (int i = 0; i < length; i++) {
      degrees[ends[i]]++;
    }
    sets.expectInAll(from.count(), length);
    for (int object = 1; object < degrees.length; object++) {
      neighbours[object] = sets.expect(neighbours[object], degrees[object]);
    }
    for (int i = 0; i < length; i++) {
      neighbours[ends[i]] = sets.add(neighbours[ends[i]], ends[i ^ 1]);
    }
  }

  private void makeRoom() {
    if (neighbours.length < from.capacity()) {
      neighbours = Arrays.copyOf(neighbours, from.capacity());
    }
  }

  void renumber() {
    int end = Math.min(neighbours.length, from.size() + 1);
    for (int object = 1; object < end; object++) {
      int set = neighbours[object];
      neighbours[object] = SortedSets.EMPTY;
      if (from.isAlive(object)) {
        neighbours[from.renumbered(object)] = to.hasDead() ? sets.renumbered(set, to) : set;
      } else {
        sets.release(set);
      }
    }
  }
}
