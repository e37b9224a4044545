package simrt.space;

import java.util.Arrays;
import simrt.model.Context;
import simrt.sets.Members;
import simrt.sets.SortedSets;

/** Finds the objects of one {@link GridLayer} by cell, from an array with a set for each cell. */
final class Cells extends Index {
  /** With more cells than this to an object, it is quicker to empty just those that are in use. */
  private static final int SPARSE = 16;
  private static final int WIDEST_FETCH = 3;

  private final Grid grid;
  private final GridLayer layer;
  private final SortedSets sets = new SortedSets();

  /** This is null until the first search. */
  private int[] occupants;

  /** The radius of the latest search. It only guides {@link #fetchAround}. */
  private int reach;

  Cells(Grid grid, GridLayer layer) {
    super(layer);
    this.grid = grid;
    this.layer = layer;
  }

  @Override
  void build() {
    occupants = occupants == null ? grid.intForEachCell() : occupants;
    int end = layer.end();
    for (int object = 1; object < end; object++) {
      if (layer.holds(object)) {
        add(object, layer.cellOf(object));
      }
    }
  }

  @Override
  void clear() {
    sets.clear();
    int end = layer.end();
    if ((long) end * SPARSE > occupants.length) {
      Arrays.fill(occupants, SortedSets.EMPTY);
      return;
    }
    for (int object = 1; object < end; object++) {
      if (layer.hasPlace(object)) {
        occupants[layer.cellOf(object)] = SortedSets.EMPTY;
      }
    }
  }

  void add(int object, int cell) {
    occupants[cell] = sets.add(occupants[cell], object);
  }

  void remove(int object, int cell) {
    occupants[cell] = sets.remove(occupants[cell], object);
  }

  boolean isOccupied(int cell) {
    prepare();
    return occupants[cell] != SortedSets.EMPTY;
  }

  /** Gives what is wanted of one cell's occupants, without one of them unless that is none. */
  int at(int cell, int excluded, int want, Context context) {
    prepare();
    return sets.answer(occupants[cell], excluded, want, context.members, context);
  }

  /** Does the same for a square of cells. On a torus its centre must be inside. */
  int around(int x, int y, int radius, int excluded, int want, Context context) {
    prepare();
    if (reach != radius) {
      reach = radius;
    }
    Members members = context.members;
    int start = members.top();
    int left = first(x, radius, grid.columns);
    int across = length(x, radius, grid.columns);
    int row = first(y, radius, grid.rows);
    int down = across == 0 ? 0 : length(y, radius, grid.rows);
    int beforeEdge = Math.min(across, grid.columns - left);
    int[] stack = members.reserve(across * down);
    int top = start;
    for (int i = 0; i < down; i++) {
      top = copy(row * grid.columns + left, beforeEdge, excluded, stack, top);
      if (beforeEdge < across) {
        top = copy(row * grid.columns, across - beforeEdge, excluded, stack, top);
      }
      row = row + 1 == grid.rows ? 0 : row + 1;
    }
    members.setTop(top);
    if (sets.anyPooled()) {
      listCrowds(start, excluded, members);
    }
    return members.sortAndAnswer(start, want, context);
  }

  /** Reads the cells around the places of the objects in the listed rows, for the cache. */
  int fetchAround(int[] places, int[] rows, int from, int to) {
    int radius = Math.min(reach, WIDEST_FETCH);
    int sum = 0;
    for (int dy = -radius; dy <= radius && occupants != null; dy++) {
      int last = occupants.length - 1;
      for (int i = from; i < to && 2 * rows[i] + 3 < places.length; i++) {
        int cell = (places[2 * rows[i] + 3] + dy) * grid.columns + places[2 * rows[i] + 2];
        sum += occupants[Math.max(0, Math.min(cell - radius, last))]
            + occupants[Math.max(0, Math.min(cell + radius, last))];
      }
    }
    return sum;
  }

  private int first(int centre, int radius, int side) {
    long first = (long) centre - radius;
    return first >= 0 ? (int) first : grid.torus && radius < side ? (int) first + side : 0;
  }

  private int length(int centre, int radius, int side) {
    return (int) (grid.torus ? Math.min(2L * radius + 1, side)
        : Math.max(0, Math.min((long) centre + radius + 1, side) - first(centre, radius, side)));
  }

  /**
   * Copies the sets of so many cells, apart from the empty ones. It has no branch to mispredict.
   */
  private int copy(int firstCell, int count, int excluded, int[] stack, int top) {
    int next = top;
    for (int cell = firstCell; cell < firstCell + count; cell++) {
      int set = occupants[cell];
      int other = set ^ excluded;
      stack[next] = set;
      next += ((set | -set) & (other | -other)) >>> 31;
    }
    return next;
  }

  /** Replaces each set of several objects in the topmost list by its members. */
  private void listCrowds(int start, int excluded, Members members) {
    for (int i = members.top() - 1; i >= start; i--) {
      int set = members.stack()[i];
      if (set < 0) {
        members.setTop(members.top() - 1);
        members.stack()[i] = members.stack()[members.top()];
        sets.list(set, excluded, members);
      }
    }
  }
}
