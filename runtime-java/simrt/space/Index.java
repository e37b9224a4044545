package simrt.space;

/**
 * This is a way to find a {@link Layer}'s objects by their places. It is only a cache: it is built
 * when a search needs it, and dropped when objects go on moving while nobody searches. So a type
 * that nobody looks for pays nothing for it, and no result can depend on it.
 */
abstract class Index {
  /** It is dropped when one in so many of the objects have moved since the last search. */
  private static final int PATIENCE = 8;
  private static final int FEW_CHANGES = 32;

  private final Layer layer;

  /** Searches may run on several threads at once, but never while anything moves. */
  private volatile boolean built;
  private int changes;

  Index(Layer layer) {
    this.layer = layer;
  }

  /** Enters all the living objects that have a place. */
  abstract void build();

  /** Forgets them again. They are all still where it has them. */
  abstract void clear();

  /** Must be called before each search. */
  final void prepare() {
    if (!built) {
      buildOnce();
    } else if (changes != 0) {
      changes = 0;
    }
  }

  private synchronized void buildOnce() {
    if (!built) {
      build();
      changes = 0;
      built = true;
    }
  }

  /** Announces a change, and tells whether the index wants to hear the details. */
  final boolean keepsUp() {
    if (built && ++changes > FEW_CHANGES + layer.placed / PATIENCE) {
      drop();
    }
    return built;
  }

  final void drop() {
    if (built) {
      clear();
      built = false;
    }
  }
}
