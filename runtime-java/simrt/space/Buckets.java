package simrt.space;

import java.util.Arrays;
import simrt.base.Capacity;
import simrt.sets.Members;

/**
 * Divides a space into squares about as wide as a search's radius, and keeps the objects of each
 * square side by side with their coordinates. If there are many more squares than objects, several
 * share a bucket, so memory follows the objects and not the space.
 */
final strictfp class Buckets extends Index {
  private static final int MOST_ACROSS = 1 << 29;
  private static final int FEWEST_BUCKETS = 64;

  /** Rows of squares start this fraction of the buckets apart, which spreads them evenly. */
  private static final double GOLDEN = 0.6180339887;

  /** A square's side is at least this. */
  final double size;

  private final Space space;
  private final Layer layer;
  private final Axis across;
  private final Axis down;

  // A square's bucket is (row * stride + column) & mask.
  private int stride;
  private int mask;
  private boolean shared;

  // A bucket's entries are [starts, ends), and there is room for more up to its limit.
  private int[] starts = new int[0];
  private int[] ends;
  private int[] limits;

  // An entry is an object and two coordinates. Entry 0 is never used.
  private int[] objects = new int[0];
  private double[] places;
  private int used;

  /** The entry of each object, or 0. */
  private int[] entries = new int[0];

  Buckets(Space space, Layer layer, double size) {
    super(layer);
    this.space = space;
    this.layer = layer;
    this.size = size;
    across = new Axis(space.width, size, space.torus);
    down = new Axis(space.height, size, space.torus);
  }

  /** Gives the best size for a radius. */
  static double sizeFor(Space space, double radius) {
    double longest = space.width > space.height ? space.width : space.height;
    return radius > longest ? longest
        : radius < longest / MOST_ACROSS ? longest / MOST_ACROSS : radius;
  }

  private int bucketAt(double x, double y) {
    return down.squareOf(y) * stride + across.squareOf(x) & mask;
  }

  @Override
  boolean build() {
    int most = Math.max(FEWEST_BUCKETS, Integer.highestOneBit(Math.min(layer.placed, 1 << 28)) * 4);
    shared = (long) across.squares * down.squares > most;
    stride = shared ? (int) (most * GOLDEN) | 1 : across.squares;
    mask = shared ? most - 1 : -1;
    int count = shared ? most : across.squares * down.squares;
    if (starts.length != count) {
      starts = new int[count];
      ends = new int[count];
      limits = new int[count];
    }
    entries = entries.length < layer.bound() ? new int[layer.bound()] : entries;
    Arrays.fill(entries, 0);
    Arrays.fill(limits, 0);
    int end = layer.end();
    for (int object = 1; object < end; object++) {
      if (layer.holds(object)) {
        limits[bucketAt(layer.x(object), layer.y(object))]++;
      }
    }
    layOut();
    for (int object = 1; object < end; object++) {
      if (layer.holds(object)) {
        append(bucketAt(layer.x(object), layer.y(object)), object, layer.x(object),
            layer.y(object));
      }
    }
    return true;
  }

  /** Turns the counts in {@link #limits} into empty buckets with some room to spare. */
  private void layOut() {
    int room = Capacity.exactly(6L * layer.placed + 2 * FEWEST_BUCKETS) / 2;
    if (objects.length < room) {
      objects = new int[room];
      places = new double[2 * room];
    }
    used = 1;
    for (int bucket = 0; bucket < starts.length; bucket++) {
      starts[bucket] = used;
      ends[bucket] = used;
      used += limits[bucket] + limits[bucket] / 2;
      limits[bucket] = used;
    }
  }

  @Override
  void move(int object, double x, double y) {
    if (!keepsUp()) {
      return;
    }
    if (object >= entries.length) {
      entries = Arrays.copyOf(entries, layer.bound());
    }
    int bucket = bucketAt(x, y);
    int entry = entries[object];
    if (entry >= starts[bucket] && entry < ends[bucket]) {
      places[2 * entry] = x;
      places[2 * entry + 1] = y;
      return;
    }
    takeOut(object);
    if (ends[bucket] < limits[bucket] || enlarge(bucket)) {
      append(bucket, object, x, y);
    } else {
      drop();
    }
  }

  @Override
  void remove(int object) {
    if (keepsUp()) {
      takeOut(object);
    }
  }

  private void takeOut(int object) {
    int entry = entries[object];
    if (entry != 0) {
      copy(--ends[bucketAt(places[2 * entry], places[2 * entry + 1])], entry);
      entries[object] = 0;
    }
  }

  private void append(int bucket, int object, double x, double y) {
    int entry = ends[bucket]++;
    objects[entry] = object;
    places[2 * entry] = x;
    places[2 * entry + 1] = y;
    entries[object] = entry;
  }

  private void copy(int from, int to) {
    objects[to] = objects[from];
    places[2 * to] = places[2 * from];
    places[2 * to + 1] = places[2 * from + 1];
    entries[objects[to]] = to;
  }

  /** Moves a full bucket to where it has twice the room. Gives false if the entries are used up. */
  private boolean enlarge(int bucket) {
    int count = ends[bucket] - starts[bucket];
    if (used + 2L * count + 2 > objects.length) {
      return false;
    }
    for (int i = 0; i < count; i++) {
      copy(starts[bucket] + i, used + i);
    }
    starts[bucket] = used;
    ends[bucket] = used + count;
    used += 2 * count + 2;
    limits[bucket] = used;
    return true;
  }

  /**
   * Counts the entries in the buckets at the corners of a search that is narrower than a square.
   */
  int candidates(double x, double y, double radius) {
    int count = 0;
    for (int corner = 0; corner < 4; corner++) {
      int row = corner < 2 ? down.first(y, radius) : down.last(y, radius);
      int column = corner % 2 == 0 ? across.first(x, radius) : across.last(x, radius);
      int bucket = down.wrapped(row) * stride + across.wrapped(column) & mask;
      count = Math.max(count, ends[bucket] - starts[bucket]);
    }
    return count;
  }

  /** Lists the objects within the radius, without one unless that is none, in no special order. */
  void gather(double x, double y, double radius, int excluded, Members members) {
    int left = across.first(x, radius);
    int columns = Math.min(across.last(x, radius) - left + 1, across.squares);
    int top = down.first(y, radius);
    int rows = Math.min(down.last(y, radius) - top + 1, down.squares);
    int start = members.top();
    int[] seen = shared ? members.scratch(rows * columns) : null;
    for (int row = 0; row < rows; row++) {
      int base = down.wrapped(top + row) * stride;
      for (int column = 0; column < columns; column++) {
        int bucket = base + across.wrapped(left + column) & mask;
        if (!shared || isNew(bucket, seen, row * columns + column)) {
          measure(starts[bucket], ends[bucket] - starts[bucket], x, y, start, members);
        }
      }
    }
    members.keepWithin(start, space.limitFor(radius), excluded);
  }

  /** Adds so many entries to the list that starts there, each with its measure. */
  private void measure(int first, int count, double x, double y, int start, Members members) {
    int top = members.top();
    int[] stack = members.reserve(count);
    double[] measures = members.measures(top - start + count);
    for (int i = 0; i < count; i++) {
      int entry = first + i;
      stack[top + i] = objects[entry];
      measures[top - start + i] =
          space.measureShortest(places[2 * entry] - x, places[2 * entry + 1] - y);
    }
    members.setTop(top + count);
  }

  /** Notes the nth bucket of a search, and tells whether none of those before was the same. */
  private boolean isNew(int bucket, int[] seen, int n) {
    seen[n] = bucket;
    int first = starts[bucket] == ends[bucket] ? n + 1 : 0;
    while (first < n && seen[first] != bucket) {
      first++;
    }
    return first == n;
  }
}
