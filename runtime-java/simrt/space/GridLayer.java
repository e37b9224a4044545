package simrt.space;

import java.util.Arrays;
import simrt.base.Capacity;
import simrt.base.Fault;
import simrt.model.Context;
import simrt.random.RandomStream;
import simrt.sets.Living;

/** Holds and changes the coordinates of one type's objects in a {@link Grid}. */
final strictfp class GridLayer extends Layer {
  private static final int NOWHERE = -1;

  // A wider search goes through buckets, unless one cell in so many has an object on average.
  private static final int NARROW = 3;
  private static final int SPARSE = 16;

  final Cells cells;

  /** The x and y of each reference. */
  int[] places = new int[0];

  private final Grid grid;

  GridLayer(Grid grid, Living living, int number) {
    super(grid, living, number);
    this.grid = grid;
    cells = new Cells(grid, this);
  }

  @Override
  boolean hasPlace(int object) {
    return object < bound() && places[2 * object] != NOWHERE;
  }

  @Override
  public double x(int object) {
    return places[2 * object];
  }

  @Override
  public double y(int object) {
    return places[2 * object + 1];
  }

  /** Gives x for axis 0 and y for axis 1, and is a fault if the object has no place. */
  int coordinate(int object, int axis, String site) {
    checkPlace(object, site);
    return places[2 * object + axis];
  }

  int cellOf(int object) {
    return places[2 * object + 1] * grid.columns + places[2 * object];
  }

  @Override
  int bound() {
    return places.length >>> 1;
  }

  boolean occupies(int cell) {
    return placed > 0 && cells.isOccupied(cell);
  }

  void countOccupants(int[] counts) {
    for (int object = 1; object < bound(); object++) {
      if (holds(object)) {
        counts[cellOf(object)]++;
      }
    }
  }

  int near(int x, int y, int radius, int excluded, int want, Context context) {
    if (radius > NARROW && (long) placed * SPARSE < grid.columns * grid.rows) {
      return search(x, y, radius, excluded, want, context.members, context);
    }
    if (radius == 0 && grid.isInside(x, y)) {
      return cells.at(y * grid.columns + x, living.isAlive(excluded) ? excluded : Living.NONE, want,
          context);
    }
    return cells.around(x, y, radius, excluded, want, context);
  }

  @Override
  public void carryOut(int way, int object, double x, double y, RandomStream stream, String site) {
    if (way == Space.MOVE) {
      moveTo(object, (int) x, (int) y, site);
    } else if (way == Space.MOVE_BY) {
      checkPlace(object, site);
      moveTo(object, (long) places[2 * object] + (int) x, (long) places[2 * object + 1] + (int) y,
          site);
    } else if (way == Space.WANDER) {
      wander(object, stream, site);
    } else if (way == Space.MOVE_ANYWHERE) {
      put(object, stream.nextIndex(grid.columns), stream.nextIndex(grid.rows));
    } else if (way == Space.MOVE_TO_EMPTY) {
      moveToEmpty(object, stream, site);
    } else if (hasPlace(object)) {
      if (living.isAlive(object)) {
        vacate(object);
      }
      places[2 * object] = NOWHERE;
    }
  }

  private void moveTo(int object, long x, long y, String site) {
    grid.checkInside(x, y, site);
    put(object, grid.wrapped(x, grid.columns), grid.wrapped(y, grid.rows));
  }

  /** On a torus with a side of 1 or 2, the cells on either hand are not different ones. */
  private void wander(int object, RandomStream stream, String site) {
    int x = coordinate(object, 0, site);
    int y = places[2 * object + 1];
    int left = (grid.torus ? grid.columns > 1 : x > 0) ? 1 : 0;
    int above = (grid.torus ? grid.rows > 1 : y > 0) ? 1 : 0;
    int across = left + ((grid.torus ? grid.columns > 2 : x < grid.columns - 1) ? 2 : 1);
    int down = above + ((grid.torus ? grid.rows > 2 : y < grid.rows - 1) ? 2 : 1);
    if (across * down > 1) {
      int drawn = stream.nextIndex(across * down - 1);
      // This skips the object's own cell.
      drawn += above * across + left - 1 - drawn >>> 31;
      int row = across == 3 ? drawn / 3 : drawn >> across - 1;
      moveTo(object, x - left + drawn - row * across, y - above + row, site);
    }
  }

  private void moveToEmpty(int object, RandomStream stream, String site) {
    int cell = grid.listEmptyCells().draw(stream);
    if (cell >= 0) {
      put(object, cell % grid.columns, cell / grid.columns);
    } else if (!hasPlace(object)) {
      throw new Fault(site, "'" + grid.name + "' has no empty cell for " + living.describe(object));
    }
  }

  private void put(int object, int x, int y) {
    if (object >= bound()) {
      grow();
    }
    if (living.isAlive(object)) {
      int from = places[2 * object] == NOWHERE ? NOWHERE : cellOf(object);
      change(object, from, y * grid.columns + x);
      enterBuckets(object, x, y);
    }
    places[2 * object] = x;
    places[2 * object + 1] = y;
  }

  private void grow() {
    int had = places.length;
    places = Arrays.copyOf(places, Capacity.exactly(2L * living.capacity()));
    Arrays.fill(places, had, places.length, NOWHERE);
  }

  @Override
  void vacate(int object) {
    if (hasPlace(object)) {
      change(object, cellOf(object), NOWHERE);
      leaveBuckets(object);
    }
  }

  /** Takes an object from one cell to another. Either may be nowhere. */
  private void change(int object, int from, int to) {
    boolean indexed = cells.keepsUp();
    EmptyCells empty = grid.emptyCells;
    if (from != NOWHERE) {
      placed--;
      if (indexed) {
        cells.remove(object, from);
      }
      if (empty != null) {
        empty.leave(from);
      }
    }
    if (to != NOWHERE) {
      placed++;
      if (indexed) {
        cells.add(object, to);
      }
      if (empty != null) {
        empty.enter(to);
      }
    }
  }

  void renumber() {
    cells.drop();
    dropBuckets();
    int[] survivors = living.survivors();
    int next = 1;
    for (; next <= living.count() && survivors[next - 1] + 1 < bound(); next++) {
      places[2 * next] = places[2 * survivors[next - 1] + 2];
      places[2 * next + 1] = places[2 * survivors[next - 1] + 3];
    }
    int end = Math.min(bound(), living.size() + 1);
    Arrays.fill(places, 2 * Math.min(next, end), 2 * end, NOWHERE);
  }
}
