package simrt.space;

import java.util.Arrays;
import simrt.base.Capacity;
import simrt.random.RandomStream;
import simrt.sets.Living;

/** Holds and changes the coordinates of one type's objects in a {@link Plane}. */
final strictfp class PlaneLayer extends Layer {
  private final Plane plane;

  /** The x and y of each reference, which are NaN if it has no place. */
  private double[] places = new double[0];

  PlaneLayer(Plane plane, Living living, int number) {
    super(plane, living, number);
    this.plane = plane;
  }

  @Override
  boolean hasPlace(int object) {
    return object < bound() && !Double.isNaN(places[2 * object]);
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
  double coordinate(int object, int axis, String site) {
    double value = object < bound() ? places[2 * object + axis] : Double.NaN;
    if (Double.isNaN(value)) {
      checkPlace(object, site);
    }
    return value;
  }

  @Override
  int bound() {
    return places.length >>> 1;
  }

  @Override
  public void carryOut(int way, int object, double x, double y, RandomStream stream, String site) {
    if (way == Space.MOVE) {
      moveTo(object, x, y, site);
    } else if (way == Space.MOVE_BY) {
      checkPlace(object, site);
      moveTo(object, x(object) + x, y(object) + y, site);
    } else if (way == Space.MOVE_ANYWHERE) {
      moveTo(object, plane.width * stream.nextDouble(), plane.height * stream.nextDouble(), site);
    } else if (hasPlace(object)) {
      if (living.isAlive(object)) {
        vacate(object);
      }
      Arrays.fill(places, 2 * object, 2 * object + 2, Double.NaN);
    }
  }

  private void moveTo(int object, double x, double y, String site) {
    plane.checkInside(x, y, site);
    if (object >= bound()) {
      int had = places.length;
      places = Arrays.copyOf(places, Capacity.exactly(2L * living.capacity()));
      Arrays.fill(places, had, places.length, Double.NaN);
    }
    boolean arrives = !hasPlace(object);
    places[2 * object] = plane.wrapped(x, plane.width);
    places[2 * object + 1] = plane.wrapped(y, plane.height);
    if (living.isAlive(object)) {
      placed += arrives ? 1 : 0;
      enterBuckets(object, x(object), y(object));
    }
  }

  @Override
  void vacate(int object) {
    if (hasPlace(object)) {
      placed--;
      leaveBuckets(object);
    }
  }

  void renumber() {
    dropBuckets();
    int[] survivors = living.survivors();
    int next = 1;
    for (; next <= living.count() && survivors[next - 1] + 1 < bound(); next++) {
      places[2 * next] = x(survivors[next - 1] + 1);
      places[2 * next + 1] = y(survivors[next - 1] + 1);
    }
    int end = Math.min(bound(), living.size() + 1);
    Arrays.fill(places, 2 * Math.min(next, end), 2 * end, Double.NaN);
  }
}
