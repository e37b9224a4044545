package simrt.space;

import java.util.Arrays;
import simrt.base.Fault;
import simrt.model.Context;
import simrt.random.RandomStream;
import simrt.sets.KeyIndex;
import simrt.sets.Living;
import simrt.sets.Members;

/** Holds and changes the coordinates of one type's objects in a {@link Grid}. */
final strictfp class GridLayer extends Layer {
  /** No grid is large enough to have a place with all bits set. */
  private static final int NOWHERE = -1;

  // A wider search goes through buckets, unless one cell in so many has an object on average.
  private static final int NARROW = 3;
  private static final int SPARSE = 16;

  final Cells cells;

  private final Grid grid;
  private final int columnBits;

  /** The place of each reference, as {@link Grid#columnBits} describes. */
  private int[] places = new int[0];

  /** Threads that search at once may add to these. */
  private volatile KeyMaps[] keyMaps = new KeyMaps[0];

  GridLayer(Grid grid, Living living, int number) {
    super(grid, living, number);
    this.grid = grid;
    columnBits = grid.columnBits;
    cells = new Cells(grid, this);
  }

  @Override
  boolean hasPlace(int object) {
    return object < places.length && places[object] != NOWHERE;
  }

  @Override
  public double x(int object) {
    return column(object);
  }

  @Override
  public double y(int object) {
    return row(object);
  }

  int column(int object) {
    return places[object] & ~(-1 << columnBits);
  }

  int row(int object) {
    return places[object] >>> columnBits;
  }

  /** This and the next are faults if the object has no place. */
  int column(int object, String site) {
    checkPlace(object, site);
    return column(object);
  }

  int row(int object, String site) {
    checkPlace(object, site);
    return row(object);
  }

  int cellOf(int object) {
    return row(object) * grid.columns + column(object);
  }

  /** Lists a cell for the objects in the rows at [from, to), if they have one, and counts those. */
  int listCells(int[] rows, int from, int to, int[] list) {
    int count = 0;
    for (int i = from; i < to; i++) {
      if (rows[i] + 1 < places.length) {
        list[count++] = cellOf(rows[i] + 1);
      }
    }
    return count;
  }

  @Override
  int bound() {
    return places.length;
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
    if (want >= Members.BY_KEY) {
      return nearByKey(x, y, radius, excluded, context.society().index(want - Members.BY_KEY),
          context);
    }
    if (isSparseFor(radius)) {
      return search(x, y, radius, excluded, want, context.members, context);
    }
    if (radius == 0 && grid.isInside(x, y)) {
      return cells.at(y * grid.columns + x, living.isAlive(excluded) ? excluded : Living.NONE, want,
          context);
    }
    return cells.around(x, y, radius, excluded, want, context);
  }

  private boolean isSparseFor(int radius) {
    return radius > NARROW && (long) placed * SPARSE < grid.columns * grid.rows;
  }

  private int nearByKey(int x, int y, int radius, int excluded, KeyIndex key, Context context) {
    // An object under construction may not have its key yet.
    if (radius > 0 && !isSparseFor(radius) && !hasPlace(living.size() + 1)) {
      KeyMaps maps = mapsOf(key);
      if (maps.serves()) {
        return maps.around(x, y, radius, excluded, context.members);
      }
    }
    return context.members.countEachOnce(near(x, y, radius, excluded, Members.ANY_ORDER, context));
  }

  private KeyMaps mapsOf(KeyIndex key) {
    KeyMaps[] known = keyMaps;
    for (KeyMaps maps : known) {
      if (maps.key == key) {
        return maps;
      }
    }
    // If another thread's addition is lost, that only has to be made again.
    KeyMaps[] more = Arrays.copyOf(known, known.length + 1);
    more[known.length] = new KeyMaps(grid, this, key);
    keyMaps = more;
    return more[known.length];
  }

  @Override
  public void carryOut(int way, int object, double x, double y, RandomStream stream, String site) {
    if (way == Space.MOVE) {
      moveTo(object, (int) x, (int) y, site);
    } else if (way == Space.MOVE_BY) {
      moveTo(object, (long) column(object, site) + (int) x, (long) row(object) + (int) y, site);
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
      places[object] = NOWHERE;
    }
  }

  private void moveTo(int object, long x, long y, String site) {
    if (grid.isInside(x, y)) {
      put(object, (int) x, (int) y);
    } else {
      grid.checkInside(x, y, site);
      put(object, grid.wrapped(x, grid.columns), grid.wrapped(y, grid.rows));
    }
  }

  /** On a torus with a side of 1 or 2, the cells on either hand are not different ones. */
  private void wander(int object, RandomStream stream, String site) {
    int x = column(object, site);
    int y = row(object);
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
    if (!hasPlace(object) || isIndexed() || grid.emptyCells != null) {
      prepareFor(object, x, y);
    }
    places[object] = y << columnBits | x;
  }

  /** Does all that a move needs besides storing the place, which is often nothing. */
  private void prepareFor(int object, int x, int y) {
    if (object >= places.length) {
      int had = places.length;
      places = Arrays.copyOf(places, living.capacity());
      Arrays.fill(places, had, places.length, NOWHERE);
    }
    if (!living.isAlive(object)) {
      return;
    }
    announceMove(object, x, y);
    if (hasPlace(object)) {
      leaveCell(object);
    }
    placed++;
    if (grid.emptyCells != null) {
      grid.emptyCells.enter(y * grid.columns + x);
    }
  }

  @Override
  void vacate(int object) {
    if (hasPlace(object)) {
      announceRemoval(object);
      leaveCell(object);
    }
  }

  private void leaveCell(int object) {
    placed--;
    if (grid.emptyCells != null) {
      grid.emptyCells.leave(cellOf(object));
    }
  }

  void renumber() {
    dropIndexes();
    int[] survivors = living.survivors();
    int next = 1;
    for (; next <= living.count() && survivors[next - 1] + 1 < places.length; next++) {
      places[next] = places[survivors[next - 1] + 1];
    }
    int end = Math.min(places.length, living.size() + 1);
    Arrays.fill(places, Math.min(next, end), end, NOWHERE);
  }
}
