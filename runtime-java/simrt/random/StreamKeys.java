package simrt.random;

/**
 * Derives the keys that give each object, initialiser and count a random stream of its own in each
 * iteration. Seeded results rest on it: see docs/reproducibility.md.
 */
public final class StreamKeys {
  // The purposes of named keys.
  public static final int OBJECTS = 1;
  public static final int INITIALISERS = 2;
  public static final int COUNTS = 3;
  public static final int PROGRAM = 4;
  public static final int SHUFFLES = 5;
  public static final int CALLS = 6;

  private StreamKeys() {
  }

  /** Added to a key, gives the starting state of its stream for iteration {@code n}. */
  public static long salt(long n) {
    return RandomStream.mix((n + 1) * RandomStream.GAMMA);
  }

  public static long derive(long key, long n) {
    return RandomStream.mix(key + salt(n));
  }

  public static long named(long seed, int purpose, String name) {
    long key = derive(derive(0, seed), purpose);
    for (int i = 0; i < name.length(); i++) {
      key = derive(key, name.charAt(i));
    }
    return key;
  }
}
