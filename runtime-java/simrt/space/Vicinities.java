package simrt.space;

import java.util.Arrays;
import simrt.sets.Living;
import simrt.sets.Members;
import simrt.sets.SortedSets;

/**
 * Spares a plane's searches from sorting what they find. It divides the plane into squares as wide
 * as a radius, and keeps for each square its vicinity: the objects in it and in the eight around
 * it, in order of creation. An object is thus in nine sets, so this suits a model whose objects
 * have many neighbours and seldom cross into another square.
 */
final strictfp class Vicinities extends Shortcut {
  /** Squares are wider than the radius by this share of the side, so that rounding hides nobody. */
  private static final double MARGIN = 0x1p-40;

  /** With more squares than this to an object, too many would be empty. */
  private static final int SPARSE = 4;

  /** It takes about 100 bytes for each object, which is too much to risk for more than these. */
  private static final int MOST_OBJECTS = 1 << 21;

  /** Beyond this factor from 1, the square of a distance may be lost to rounding. */
  private static final double EXTREME = 1e100;

  /** One search without it loses as much time as it takes to enter so many objects. */
  private static final int ENTRIES_PER_SEARCH = 4;

  /** A jump changes three times as many sets as a step into the next square. */
  private static final int JUMP = 3;

  /** The number of sets that an object is in. */
  private static final int AROUND = 9;

  final double radius;

  private final Plane plane;
  private final PlaneLayer layer;
  private final Axis across;
  private final Axis down;
  private final double size;
  private final RoughPlaces rough;
  private final SortedSets sets = new SortedSets();
  private int[] vicinities;

  Vicinities(Plane plane, PlaneLayer layer, double radius) {
    super(layer);
    this.plane = plane;
    this.layer = layer;
    this.radius = radius;
    size = Buckets.sizeFor(plane, radius + Math.max(plane.width, plane.height) * MARGIN);
    rough = new RoughPlaces(size);
    across = new Axis(plane.width, size, plane.torus);
    down = new Axis(plane.height, size, plane.torus);
  }

  /** A much shorter radius would find few of those whom it has to look at. */
  boolean suits(double wanted) {
    return wanted <= radius && wanted >= radius / 2;
  }

  @Override
  long price() {
    return layer.placed / ENTRIES_PER_SEARCH;
  }

  @Override
  boolean build() {
    long squares = (long) across.squares * down.squares;
    if (squares > (long) SPARSE * layer.placed || layer.placed > MOST_OBJECTS
        || radius < 1 / EXTREME || radius > EXTREME || radius > size) {
      return false;
    }
    vicinities = vicinities == null ? new int[(int) squares] : vicinities;
    for (int object = 1; object < layer.end(); object++) {
      if (layer.holds(object)) {
        rough.put(object, layer.x(object), layer.y(object), layer.bound());
        change(object, Axis.NOWHERE, Axis.NOWHERE, columnOf(object), rowOf(object));
      }
    }
    return true;
  }

  @Override
  void clear() {
    sets.clear();
    Arrays.fill(vicinities, SortedSets.EMPTY);
  }

  @Override
  void move(int object, double x, double y) {
    rough.put(object, x, y, layer.bound());
    int column = across.squareOf(x);
    int row = down.squareOf(y);
    int oldColumn = layer.hasPlace(object) ? columnOf(object) : Axis.NOWHERE;
    int oldRow = layer.hasPlace(object) ? rowOf(object) : Axis.NOWHERE;
    if (column == oldColumn && row == oldRow) {
      return;
    }
    if (affords(across.touches(column, oldColumn) && down.touches(row, oldRow) ? 1 : JUMP)) {
      change(object, oldColumn, oldRow, column, row);
    }
  }

  @Override
  void remove(int object) {
    if (affords(1)) {
      change(object, columnOf(object), rowOf(object), Axis.NOWHERE, Axis.NOWHERE);
    }
  }

  /**
   * Removes an object from the sets around its old square and adds it to those around its new one,
   * apart from the sets that are around both. One loop does both, so the JIT compiles it once.
   */
  private void change(int object, int oldColumn, int oldRow, int column, int row) {
    int end = column == Axis.NOWHERE ? AROUND : 2 * AROUND;
    for (int i = oldColumn == Axis.NOWHERE ? AROUND : 0; i < end; i++) {
      boolean adds = i >= AROUND;
      int x = across.beside(adds ? column : oldColumn, i % 3 - 1);
      int y = down.beside(adds ? row : oldRow, i / 3 % 3 - 1);
      if (x != Axis.NOWHERE && y != Axis.NOWHERE && !(across.touches(x, adds ? oldColumn : column)
          && down.touches(y, adds ? oldRow : row))) {
        int square = y * across.squares + x;
        vicinities[square] =
            adds ? sets.add(vicinities[square], object) : sets.remove(vicinities[square], object);
      }
    }
  }

  /** Lists in order the objects within a radius that it suits, without one unless that is none. */
  void gather(double x, double y, double within, int excluded, Members members) {
    int column = across.squareOf(x);
    int row = down.squareOf(y);
    int start = members.top();
    sets.list(vicinities[row * across.squares + column], Living.NONE, members);
    if (!(across.isInner(column) && down.isInner(row)
        && rough.keepNear(start, x, y, within, excluded, members))) {
      layer.measure(start, x, y, members);
      members.keepWithin(start, plane.limitFor(within), excluded);
    }
  }

  private int columnOf(int object) {
    return across.squareOf(layer.x(object));
  }

  private int rowOf(int object) {
    return down.squareOf(layer.y(object));
  }
}
