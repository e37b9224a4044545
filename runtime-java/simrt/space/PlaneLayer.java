package simrt.space;

import java.util.Arrays;
import simrt.base.Capacity;
import simrt.random.RandomStream;
import simrt.sets.Living;
import simrt.sets.Members;

/** Holds and changes the coordinates of one type's objects in a {@link Plane}. */
final strictfp class PlaneLayer extends Layer {
  /** A search that finds this many is worth a shortcut. */
  private static final int MANY = 12;

  private final Plane plane;

  /** This is null until a search has found many. Threads that search at once may replace it. */
  private volatile Vicinities vicinities;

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

  /** Gives x for axis 0 and y for axis 1, or NaN if the object has no place. */
  double coordinate(int object, int axis) {
    int at = 2 * object + axis;
    return at >= 0 && at < places.length ? places[at] : Double.NaN;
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
    double newX = plane.wrapped(x, plane.width);
    double newY = plane.wrapped(y, plane.height);
    if (living.isAlive(object)) {
      announceMove(object, newX, newY);
      placed += hasPlace(object) ? 0 : 1;
    }
    places[2 * object] = newX;
    places[2 * object + 1] = newY;
  }

  @Override
  boolean gather(double x, double y, double radius, int excluded, Members members) {
    Vicinities known = vicinities;
    boolean suits = known != null && known.suits(radius);
    if (suits && known.isBuilt() && plane.isInside(x, y) && known.serves()) {
      known.gather(x, y, radius, excluded, members);
      return true;
    }
    int start = members.top();
    super.gather(x, y, radius, excluded, members);
    if (members.top() - start >= MANY) {
      if (suits) {
        known.serves();
      } else if (known == null || radius > known.radius && !known.isBuilt()) {
        vicinities = new Vicinities(plane, this, radius);
      }
    }
    return false;
  }

  /** Measures the distance from a place to each in the topmost list, which starts there. */
  void measure(int start, double x, double y, Members members) {
    int[] list = members.stack();
    int count = members.top() - start;
    double[] measures = members.measures(count);
    for (int i = 0; i < count; i++) {
      measures[i] = plane.measureShortest(x(list[start + i]) - x, y(list[start + i]) - y);
    }
  }

  @Override
  void vacate(int object) {
    if (hasPlace(object)) {
      announceRemoval(object);
      placed--;
    }
  }

  void renumber() {
    dropIndexes();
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
