package simrt.space;

/**
 * This is an {@link Index} that makes one kind of search quicker, and that the search can do
 * without. It is tried at once, so that the JIT spends no time on the slower way. After that it is
 * built only when searches have lost about as much time as building takes. Each time that it turns
 * out not to suit the model, it waits twice as long before the next try.
 */
abstract class Shortcut extends Index {
  private static final int MOST_DOUBLINGS = 20;

  // Threads may lose each other's changes to these, since no result depends on them.
  private long searches = Long.MAX_VALUE;
  private int doublings;

  Shortcut(Layer layer) {
    super(layer);
  }

  /** Gives the number of searches that it takes to pay for building. */
  abstract long price();

  /** Must be called before each search, and tells whether that can take the shortcut. */
  final boolean serves() {
    if (searches < price() << doublings) {
      searches++;
    } else if (!isBuilt()) {
      searches = 0;
      buildOnce();
      if (!isBuilt()) {
        giveUp();
      }
    }
    if (debt > 0) {
      debt--;
    }
    return isBuilt();
  }

  /** Announces a change that costs what so many searches save, and tells if it is still built. */
  final boolean affords(int cost) {
    debt += cost;
    if (debt > 2 * price()) {
      giveUp();
    }
    return isBuilt();
  }

  final void giveUp() {
    drop();
    searches = 0;
    doublings = Math.min(doublings + 1, MOST_DOUBLINGS);
  }
}
