package simrt.space;

import java.util.Arrays;
import simrt.base.Fault;
import simrt.random.RandomStream;
import simrt.sets.LastQuery;
import simrt.sets.Living;
import simrt.sets.Members;
import simrt.sets.Postponed;

/**
 * Holds the places of one type's objects in one {@link Space}. It tells each {@link Index} that is
 * built of every change, and searches around a place with {@link Buckets} of a size that suits the
 * radius, of which it keeps as many as the model needs.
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

  /** The indexes that are built. */
  private Index[] informed = new Index[0];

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

  final synchronized void keepInformed(Index index) {
    informed = Arrays.copyOf(informed, informed.length + 1);
    informed[informed.length - 1] = index;
  }

  /** It makes a new array, since a loop over the old one may be running. */
  final void stopInforming(Index index) {
    Index[] rest = new Index[informed.length - 1];
    int kept = 0;
    for (Index each : informed) {
      if (each != index) {
        rest[kept++] = each;
      }
    }
    informed = rest;
    state++;
  }

  final boolean isIndexed() {
    return informed.length > 0;
  }

  /** Must be called before a living object's place changes, unless nothing is indexed. */
  final void announceMove(int object, double x, double y) {
    state++;
    for (Index each : informed) {
      each.move(object, x, y);
    }
  }

  final void announceRemoval(int object) {
    state++;
    for (Index each : informed) {
      each.remove(object);
    }
  }

  final void dropIndexes() {
    for (Index each : informed) {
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
      boolean sorted = gather(x, y, radius, excluded, members);
      last.remember(state, x, y, radius, excluded, start, members.top());
      last.sorted = sorted;
    }
    if (Members.needsOrder(want) && !last.sorted) {
      members.sort(start);
      last.sorted = true;
    }
    return members.answer(start, want, stream);
  }

  /** Lists the objects that a search finds, and tells whether they are in order of creation. */
  boolean gather(double x, double y, double radius, int excluded, Members members) {
    bucketsFor(x, y, radius).gather(x, y, radius, excluded, members);
    return false;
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
