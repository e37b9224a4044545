package simrt.space;

import java.util.Arrays;
import simrt.base.Fault;
import simrt.random.RandomStream;
import simrt.sets.LastQuery;
import simrt.sets.Living;
import simrt.sets.Members;
import simrt.sets.Postponed;

/**
 * Holds the places of one type's objects in one {@link Space}. It searches around a place with
 * {@link Buckets} of a size that suits the radius, of which it keeps as many as the model needs.
 */
public abstract strictfp class Layer implements Postponed.Target {
  /** With more candidates than this, buckets much wider than the radius are not good enough. */
  private static final int FEW_CANDIDATES = 64;

  /** The bits of {@link #state} that count changes. The rest tell the layer from all others. */
  private static final int CHANGE_BITS = 44;

  final Living living;

  /** The number of living objects that have a place. */
  int placed;

  private final Space space;
  private long state;

  /** These are in order of size. Threads that search at once may add to them. */
  private volatile Buckets[] buckets = new Buckets[0];

  Layer(Space space, Living living, int number) {
    this.space = space;
    this.living = living;
    state = (long) number << CHANGE_BITS;
    living.follow(space);
  }

  /** The dead keep their places until they are removed, though they fill no cell. */
  abstract boolean hasPlace(int object);

  /** This and {@link #y} are for an object that has a place. */
  public abstract double x(int object);

  public abstract double y(int object);

  /** Gives the number of references that there is room for. */
  abstract int bound();

  /** Gives a number above every reference that has a place, even one under construction. */
  final int end() {
    return Math.min(bound(), living.size() + 2);
  }

  /** Takes an object out of all searches as it dies or leaves, if it has a place. */
  abstract void vacate(int object);

  public final boolean holds(int object) {
    return hasPlace(object) && living.isAlive(object);
  }

  final void checkPlace(int object, String site) {
    if (!hasPlace(object)) {
      throw new Fault(site, living.describe(object) + " has no place in '" + space.name + "'");
    }
  }

  /** Tells the buckets where a living object now is. */
  final void enterBuckets(int object, double x, double y) {
    state++;
    for (Buckets each : buckets) {
      if (each.keepsUp()) {
        each.put(object, x, y);
      }
    }
  }

  final void leaveBuckets(int object) {
    state++;
    for (Buckets each : buckets) {
      if (each.keepsUp()) {
        each.remove(object);
      }
    }
  }

  final void dropBuckets() {
    state++;
    for (Buckets each : buckets) {
      each.drop();
    }
  }

  /** Gives what is wanted of the objects within a radius, without one unless that is none. */
  final int search(double x, double y, double radius, int excluded, int want, Members members,
      RandomStream stream) {
    int start = members.top();
    LastQuery last = members.last;
    if (last.matches(state, x, y, radius, excluded, start)) {
      members.setTop(last.end());
    } else {
      bucketsFor(x, y, radius).gather(x, y, radius, excluded, members);
      last.remember(state, x, y, radius, excluded, start, members.top());
    }
    if (Members.needsOrder(want) && !last.sorted) {
      members.sort(start);
      last.sorted = true;
    }
    return members.answer(start, want, stream);
  }

  private Buckets bucketsFor(double x, double y, double radius) {
    double size = Buckets.sizeFor(space, radius);
    for (Buckets each : buckets) {
      if (each.size >= size / 2) {
        each.prepare();
        if (each.size <= 2 * size || each.candidates(x, y, radius) <= FEW_CANDIDATES) {
          return each;
        }
        break;
      }
    }
    Buckets added = addBuckets(size);
    added.prepare();
    return added;
  }

  private synchronized Buckets addBuckets(double size) {
    int at = 0;
    while (at < buckets.length && buckets[at].size < size / 2) {
      at++;
    }
    if (at == buckets.length || buckets[at].size > 2 * size) {
      Buckets[] more = Arrays.copyOf(buckets, buckets.length + 1);
      System.arraycopy(buckets, at, more, at + 1, buckets.length - at);
      more[at] = new Buckets(space, this, size);
      buckets = more;
    }
    return buckets[at];
  }
}
