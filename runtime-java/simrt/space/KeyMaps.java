package simrt.space;

import java.util.Arrays;
import simrt.sets.KeyIndex;
import simrt.sets.Members;

/**
 * Counts the objects around a cell by their key, which is a field that never changes, such as a
 * household's group. It has a map of the grid for each value of the key, with a bit for each cell.
 * A count then reads a few words, where a search would read every neighbour. It suits a key with
 * few values, as long as no two objects with one value share a cell.
 */
final class KeyMaps extends Shortcut {
  private static final int MOST_KEYS = 8;

  /** One search without the maps takes as long as entering so many objects. */
  private static final int ENTRIES_PER_SEARCH = 32;

  // A word holds a tile of 8 by 8 cells, a byte for each row. So a block of up to 9 by 9 cells lies
  // within two tiles each way.
  private static final int TILE_BITS = 3;
  private static final int TILE = 1 << TILE_BITS;
  private static final int BLOCK = TILE + 1;
  private static final long EACH_ROW = 0x0101010101010101L;

  final KeyIndex key;

  private final Grid grid;
  private final GridLayer layer;
  private final long tilesAcross;
  private final long tiles;

  // Each value of the key, and an object that has it.
  private final long[] values = new long[MOST_KEYS];
  private final int[] samples = new int[MOST_KEYS];
  private int count;

  /** The words of all the values for one tile stand together. */
  private long[] words = new long[0];

  KeyMaps(Grid grid, GridLayer layer, KeyIndex key) {
    super(layer);
    this.grid = grid;
    this.layer = layer;
    this.key = key;
    tilesAcross = grid.columns / TILE + 2;
    tiles = tilesAcross * (grid.rows / TILE + 2);
  }

  @Override
  long price() {
    return (layer.placed + tiles) / ENTRIES_PER_SEARCH;
  }

  @Override
  boolean build() {
    // A long and narrow grid would be mostly margin.
    if (tiles > (long) grid.columns * grid.rows / TILE + Long.SIZE || !findValues()) {
      return false;
    }
    if (words.length == tiles * count) {
      Arrays.fill(words, 0);
    } else {
      words = new long[Math.toIntExact(tiles * count)];
    }
    for (int object = 1; object < layer.end(); object++) {
      if (layer.holds(object)
          && !enter(numberOf(object), layer.column(object), layer.row(object))) {
        return false;
      }
    }
    return true;
  }

  private boolean findValues() {
    count = 0;
    for (int object = 1; object < layer.end(); object++) {
      if (layer.holds(object) && numberOf(object) < 0) {
        if (count == MOST_KEYS || tiles * (count + 1) > Integer.MAX_VALUE / 2) {
          return false;
        }
        values[count] = key.of(object);
        samples[count++] = object;
      }
    }
    return true;
  }

  /** Gives the number of an object's value, or -1 if there is no map for that. */
  private int numberOf(int object) {
    long value = key.of(object);
    int number = -1;
    for (int i = 0; i < count; i++) {
      number += i + 1 & maskIfEqual(values[i], value);
    }
    return number;
  }

  @Override
  void move(int object, double x, double y) {
    if (object > layer.living.size()) {
      // Its constructor may yet change its key.
      drop();
    } else if (affords(1)) {
      int number = numberOf(object);
      if (layer.hasPlace(object)) {
        leave(number, object);
      }
      if (number < 0 || !enter(number, (int) x, (int) y)) {
        giveUp();
      }
    }
  }

  @Override
  void remove(int object) {
    leave(numberOf(object), object);
  }

  /** Gives false if the cell already had an object with that value. */
  private boolean enter(int number, int x, int y) {
    long before = words[firstWord(x, y) + number];
    words[firstWord(x, y) + number] = before | bit(x, y);
    return (before & bit(x, y)) == 0;
  }

  private void leave(int number, int object) {
    int x = layer.column(object);
    int y = layer.row(object);
    words[firstWord(x, y) + number] &= ~bit(x, y);
  }

  /** Lists a square of cells as {@link Members#BY_KEY} describes, and gives where that starts. */
  int around(int x, int y, int radius, int excluded, Members members) {
    int start = members.top();
    int[] stack = members.reserve(2 * MOST_KEYS);
    members.setTop(start + 2 * count);
    int leftOut = layer.living.isAlive(excluded) ? -1 : 0;
    long own = leftOut == 0 ? 0 : key.of(excluded);
    int side = 2 * radius + 1;
    boolean oneBlock = radius <= BLOCK / 2 && x >= radius && y >= radius
        && x < grid.columns - radius && y < grid.rows - radius;
    for (int number = 0; number < count; number++) {
      stack[start + 2 * number] = samples[number];
      stack[start + 2 * number + 1] = (leftOut & maskIfEqual(values[number], own))
          + (oneBlock ? inBlock(number, x - radius, y - radius, side, side)
              : inSquare(number, x, y, radius));
    }
    return start;
  }

  /** Cuts the square into blocks, none of which crosses the edge of a torus. */
  private int inSquare(int number, int centreX, int centreY, int radius) {
    int left = grid.firstWithin(centreX, radius, grid.columns);
    int across = grid.numberWithin(centreX, radius, grid.columns);
    int y = grid.firstWithin(centreY, radius, grid.rows);
    int found = 0;
    for (int rowsLeft = grid.numberWithin(centreY, radius, grid.rows); rowsLeft > 0;) {
      int height = Math.min(Math.min(rowsLeft, BLOCK), grid.rows - y);
      for (int x = left, columnsLeft = across; columnsLeft > 0;) {
        int width = Math.min(Math.min(columnsLeft, BLOCK), grid.columns - x);
        found += inBlock(number, x, y, width, height);
        x = x + width == grid.columns ? 0 : x + width;
        columnsLeft -= width;
      }
      y = y + height == grid.rows ? 0 : y + height;
      rowsLeft -= height;
    }
    return found;
  }

  private int inBlock(int number, int x, int y, int width, int height) {
    int columns = (1 << width) - 1 << (x & TILE - 1);
    long left = (columns & 0xff) * EACH_ROW;
    long right = (columns >>> TILE) * EACH_ROW;
    int end = (y & TILE - 1) + height;
    long upper = firstRows(Math.min(end, TILE)) & ~firstRows(y & TILE - 1);
    long lower = firstRows(Math.max(end - TILE, 0));
    int above = firstWord(x, y) + number;
    int below = above + (int) tilesAcross * count;
    return Long.bitCount(words[above] & upper & left)
        + Long.bitCount(words[above + count] & upper & right)
        + Long.bitCount(words[below] & lower & left)
        + Long.bitCount(words[below + count] & lower & right);
  }

  private int firstWord(int x, int y) {
    return ((y >>> TILE_BITS) * (int) tilesAcross + (x >>> TILE_BITS)) * count;
  }

  private static long bit(int x, int y) {
    return 1L << (y & TILE - 1) * TILE + (x & TILE - 1);
  }

  /** Gives the bits of the first 0 to 8 rows of a tile. One shift could not go as far as 64. */
  private static long firstRows(int rows) {
    return ~(-1L << 4 * rows << 4 * rows);
  }

  /** Gives all ones or 0, without a branch to mispredict. */
  private static int maskIfEqual(long a, long b) {
    return (int) ((a - b | b - a) >>> 63) - 1;
  }
}
