package simrt;

/** Chooses the random streams. Seeded results rest on it: see docs/reproducibility.md. */
final class Keys {
  static final int OBJECTS = 1;
  static final int INITIALISERS = 2;
  static final int COUNTS = 3;

  private Keys() {
  }

  /** Added to a key, gives the starting state of its stream for iteration {@code n}. */
  static long salt(long n) {
    return Stream.mix((n + 1) * Stream.GAMMA);
  }

  static long derive(long key, long n) {
    return Stream.mix(key + salt(n));
  }

  static long named(long seed, int purpose, String name) {
    long key = derive(derive(0, seed), purpose);
    for (int i = 0; i < name.length(); i++) {
      key = derive(key, name.charAt(i));
    }
    return key;
  }
}
