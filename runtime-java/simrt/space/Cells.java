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

  /** While it is built, these are the objects that found their cells taken. */
  private int[] displaced = new int[0];

  /** The radius of the latest search, or -1 if {@link #fetchAround} has been called since. */
  private int reach;

  Cells(Grid grid, GridLayer layer) {
    super(layer);
    this.grid = grid;
    this.layer = layer;
  }

  /**
   * The first loop leaves each cell its earliest object. It does not branch on what it reads from
   * the cells, so many reads can wait for memory at once.
   */
  @Override
  boolean build() {
    occupants = occupants == null ? grid.intForEachCell() : occupants;
    displaced = displaced.length <= layer.placed ? new int[layer.bound() + 1] : displaced;
    int count = 0;
    for (int object = layer.end() - 1; object > 0; object--) {
      if (layer.holds(object)) {
        int cell = layer.cellOf(object);
        displaced[count] = occupants[cell];
        count += -occupants[cell] >>> 31;
        occupants[cell] = object;
      }
    }
    while (count > 0) {
      add(displaced[--count], layer.cellOf(displaced[count]));
    }
    return true;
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

  @Override
  void move(int object, double x, double y) {
    if (keepsUp()) {
      if (layer.hasPlace(object)) {
        takeOut(object);
      }
      add(object, (int) y * grid.columns + (int) x);
    }
  }

  @Override
  void remove(int object) {
    if (keepsUp()) {
      takeOut(object);
    }
  }

  private void add(int object, int cell) {
    occupants[cell] = sets.add(occupants[cell], object);
  }

  private void takeOut(int object) {
    int cell = layer.cellOf(object);
    occupants[cell] = sets.remove(occupants[cell], object);
  }

  private void prepare(int radius) {
    prepare();
    if (reach != radius) {
      reach = radius;
    }
  }

  boolean isOccupied(int cell) {
    prepare();
    return occupants[cell] != SortedSets.EMPTY;
  }

  /** Gives what is wanted of one cell's occupants, without one of them unless that is none. */
  int at(int cell, int excluded, int want, Context context) {
    prepare(0);
    return sets.answer(occupants[cell], excluded, want, context.members, context);
  }

  /** Does the same for a square of cells. On a torus its centre must be inside. */
  int around(int x, int y, int radius, int excluded, int want, Context context) {
    prepare(radius);
    Members members = context.members;
    int start = members.top();
    int left = grid.firstWithin(x, radius, grid.columns);
    int across = grid.numberWithin(x, radius, grid.columns);
    int row = grid.firstWithin(y, radius, grid.rows);
    int down = across == 0 ? 0 : grid.numberWithin(y, radius, grid.rows);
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

  /**
   * Reads the cells around those places for the cache, if the latest turns have searched. A turn
   * that looks only at its own cell has most likely taken a step first.
   */
  int fetchAround(int[] cells, int count) {
    int sum = 0;
    if (reach >= 0 && isBuilt()) {
      int radius = Math.min(reach, WIDEST_FETCH);
      for (int dy = -Math.max(radius, 1); dy <= Math.max(radius, 1); dy++) {
        sum += fetch(cells, count, dy * grid.columns - radius);
        sum += radius == 0 ? 0 : fetch(cells, count, dy * grid.columns + radius);
      }
      reach = -1;
    }
    return sum;
  }

  private int fetch(int[] cells, int count, int offset) {
    int sum = 0;
    for (int i = 0; i < count; i++) {
      sum += occupants[Math.max(0, Math.min(cells[i] + offset, occupants.length - 1))];
    }
    return sum;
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
