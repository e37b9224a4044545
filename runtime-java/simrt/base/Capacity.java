package simrt.base;

/**
 * Works out the sizes of the runtime's own arrays. One that Java cannot have counts as running out
 * of memory, which the launcher explains to the user.
 */
public final class Capacity {
  private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 8;

  private Capacity() {
  }

  /** Gives the number as an array's size. */
  public static int exactly(long wanted) {
    if (wanted > LARGEST_ARRAY) {
      throw new OutOfMemoryError();
    }
    return (int) wanted;
  }

  /** Gives the size to which an array should grow, with room to spare for later. */
  public static int grown(int size, long needed) {
    return Math.max(exactly(needed), (int) Math.min(LARGEST_ARRAY, size * 3L / 2));
  }
}
