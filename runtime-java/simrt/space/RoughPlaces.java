package simrt.space;

import java.util.Arrays;
import simrt.sets.Members;

/**
 * Holds each object's place on a plane roughly, in one int, for {@link Vicinities}. That is enough
 * to tell whether most objects are within a radius, and it is quicker than doubles: the places take
 * a quarter of the cache, and the JIT vectorises the arithmetic. Each coordinate keeps only its 16
 * low bits, so only places that are known to be within three squares can be compared.
 */
final strictfp class RoughPlaces {
  private static final int STEPS_PER_SQUARE = 1 << 13;

  /** A rough distance is wrong by less than this many steps. */
  private static final int ERROR = 3;

  private final double scale;
  private int[] places = new int[0];

  RoughPlaces(double sizeOfSquare) {
    scale = STEPS_PER_SQUARE / sizeOfSquare;
  }

  /** The bound is the number of references to make room for, if this one has none. */
  void put(int object, double x, double y, int bound) {
    if (object >= places.length) {
      places = Arrays.copyOf(places, bound);
    }
    places[object] = rough(x, y);
  }

  private int rough(double x, double y) {
    return (int) (long) (y * scale) << Short.SIZE | (char) (long) (x * scale);
  }

  /**
   * Keeps those of the topmost list that may be within the radius, without one unless that is none.
   * Tells whether all of them surely are.
   */
  boolean keepNear(int start, double x, double y, double radius, int excluded, Members members) {
    int[] list = members.stack();
    int count = members.top() - start;
    int[] work = members.scratch(count);
    for (int i = 0; i < count; i++) {
      work[i] = places[list[start + i]];
    }
    int steps = (int) (radius * scale);
    judge(work, count, rough(x, y), Math.max(0, steps - ERROR), steps + 1 + ERROR);
    int next = start;
    int verdicts = 0;
    for (int i = 0; i < count; i++) {
      int object = list[start + i];
      if (object != excluded) {
        list[next] = object;
        next += work[i] & 1;
        verdicts |= work[i];
      }
    }
    members.setTop(next);
    return verdicts <= 1;
  }

  /** Replaces each place by 1 if it is below the inner radius, 3 if below the outer, or else 0. */
  private static void judge(int[] work, int count, int centre, int inner, int outer) {
    int innerSquare = inner * inner;
    int outerSquare = outer * outer;
    for (int i = 0; i < count; i++) {
      int offsets = work[i] - centre;
      int dx = offsets << Short.SIZE >> Short.SIZE;
      int dy = offsets >> Short.SIZE;
      int square = dx * dx + dy * dy;
      work[i] = (square - outerSquare >> 31 & 3) ^ (square - innerSquare >> 31 & 2);
    }
  }
}
