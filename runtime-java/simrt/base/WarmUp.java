package simrt.base;

/**
 * Cuts the first rows that go through a loop into short slices, so that the loop's method is called
 * often. HotSpot compiles a method after a few hundred calls, but a loop in a method that is seldom
 * called only after tens of thousands of rounds, and then a second time for the method itself.
 *
 * <p>Threads may share one without a lock, since no result depends on where slices end.
 */
public final class WarmUp {
  private static final int ROWS_PER_SLICE = 32;

  private int slicesLeft = 1 << 14;

  /** Gives the end of the next slice of the rows [from, to). */
  public int endOfSlice(int from, int to) {
    if (slicesLeft <= 0 || to - from <= ROWS_PER_SLICE) {
      return to;
    }
    slicesLeft--;
    return from + ROWS_PER_SLICE;
  }
}
