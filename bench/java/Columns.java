/**
 * Measures what column storage would gain. It steps the railroad's commuters on a workday, with
 * simc's streams, as objects and as columns. Both run in tiles on one thread and must count the
 * same passengers.
 */
final class Columns {
  private static final int TILE = 256;
  private static final int DAYS = 400_000;
  private static final long GAMMA = 0x9e3779b97f4a7c15L;

  /** As simc lays it out. */
  private static final class Commuter {
    long key;
    float km;
    float hour;
    int train;
  }

  private final Commuter[] objects = new Commuter[TILE];
  private final long[] keys = new long[TILE];
  private final long[] draws = new long[TILE];
  private final float[] kms = new float[TILE];
  private final float[] hours = new float[TILE];
  private final float[] margins = new float[TILE];

  private Columns() {
    for (int i = 0; i < TILE; i++) {
      objects[i] = new Commuter();
      objects[i].key = mix(i);
      objects[i].km = 20 + i % 100;
      objects[i].hour = 8 + i % 22;
      keys[i] = objects[i].key;
      kms[i] = objects[i].km;
      hours[i] = objects[i].hour;
    }
  }

  public static void main(String[] args) {
    Columns tile = new Columns();
    for (int round = 0; round < 3; round++) {
      long difference = 0;
      long start = System.nanoTime();
      for (int day = 0; day < DAYS; day++) {
        difference += tile.stepObjects(mix(day));
      }
      long middle = System.nanoTime();
      for (int day = 0; day < DAYS; day++) {
        difference -= tile.stepColumns(mix(day));
      }
      double ratio = (double) (middle - start) / (System.nanoTime() - middle);
      System.out.println(difference != 0 ? "they disagree" : "times as fast in columns: " + ratio);
    }
  }

  private int stepObjects(long salt) {
    for (Commuter it : objects) {
      float u = (int) (mix(it.key + salt + GAMMA) >>> 40) * 0x1p-24f;
      it.train = Float.floatToRawIntBits(margin(u, it.km, it.hour)) >>> 31;
    }
    int passengers = 0;
    for (Commuter it : objects) {
      passengers += it.train;
    }
    return passengers;
  }

  /** Each loop keeps to values of one width, which is easiest to vectorise. */
  private int stepColumns(long salt) {
    for (int i = 0; i < TILE; i++) {
      draws[i] = mix(keys[i] + salt + GAMMA) >>> 40;
    }
    for (int i = 0; i < TILE; i++) {
      margins[i] = (int) draws[i];
    }
    for (int i = 0; i < TILE; i++) {
      margins[i] = margin(margins[i] * 0x1p-24f, kms[i], hours[i]);
    }
    int passengers = 0;
    for (int i = 0; i < TILE; i++) {
      passengers += Float.floatToRawIntBits(margins[i]) >>> 31;
    }
    return passengers;
  }

  /** Negative if the train is cheaper. */
  private static float margin(float u, float km, float hour) {
    return 20 + hour * (0.5f + 0.008f * km) - (0.15f + hour * (0.011f + 0.014f * u)) * km;
  }

  private static long mix(long seed) {
    long z = (seed ^ (seed >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
