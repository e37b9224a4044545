package simrt.sets;

/**
 * Remembers the last search around a place that one thread made. A model often asks several things
 * of the same neighbours, and then the list that still lies on the stack of {@link Members} serves
 * again.
 */
public final strictfp class LastQuery {
  /** Whether the list is in order of creation. */
  public boolean sorted;

  private long state;
  private double x;
  private double y;
  private double radius;
  private int excluded;

  // The list is the part [start, end) of the stack. The end is -1 if there is none.
  private int start;
  private int end = -1;

  /** The state is a number that no other source has, nor this one after a change. */
  public boolean matches(long ofSource, double atX, double atY, double within, int without,
      int top) {
    return x == atX && y == atY && state == ofSource && radius == within && excluded == without
        && start == top && end >= 0;
  }

  public void remember(long ofSource, double atX, double atY, double within, int without,
      int from, int to) {
    state = ofSource;
    x = atX;
    y = atY;
    radius = within;
    excluded = without;
    start = from;
    end = to;
    sorted = false;
  }

  public int end() {
    return end;
  }

  void overwriteFrom(int position) {
    if (position < end) {
      end = -1;
    }
  }
}
