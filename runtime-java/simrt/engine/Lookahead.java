package simrt.engine;

import simrt.state.Population;

/**
 * Brings the data of the next few shuffled turns into the cache. A turn would wait for each of its
 * loads from memory before it knew the next, whereas the loads for many turns can overlap. Java has
 * no instruction for this, so it reads the values and adds them up.
 */
final class Lookahead {
  /** The number of turns to fetch at once. */
  static final int TURNS = 64;

  /** Fewer objects stay in the cache anyway. */
  private static final int FEWEST_OBJECTS = 1 << 16;

  /** Keeps the JIT from dropping the loads. */
  long sum;

  /** Fetches for the rows that are listed in {@code order} at [from, to). */
  void fetch(Population type, int[] order, int from, int to) {
    if (type.size < FEWEST_OBJECTS) {
      return;
    }
    Object[] columns = type.pageOf(0).columns();
    // The first column has the ids, which few turns read, and the second has the keys.
    for (int i = type.isAsCreated() ? 2 : 1; i < columns.length; i++) {
      sum += read(columns[i], order, from, to);
    }
    sum += type.living.fetchPlaces(order, from, to);
  }

  private static long read(Object column, int[] rows, int from, int to) {
    long total = 0;
    for (int i = from; i < to; i++) {
      total += column instanceof int[] ? ((int[]) column)[rows[i]]
          : column instanceof long[] ? ((long[]) column)[rows[i]]
          : column instanceof byte[] ? ((byte[]) column)[rows[i]]
          : column instanceof float[] ? Float.floatToRawIntBits(((float[]) column)[rows[i]])
          : column instanceof double[] ? Double.doubleToRawLongBits(((double[]) column)[rows[i]])
          : 0;
    }
    return total;
  }
}
