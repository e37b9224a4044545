package simrt.space;

/**
 * This is a way to find a {@link Layer}'s objects by their places. It is only a cache: it is built
 * when a search needs it, and dropped when objects go on moving while nobody searches. So a type
 * that nobody looks for pays nothing for it, and no result can depend on it.
 */
abstract class Index {
  /** It is dropped when one in so many of the objects have moved since the last search. */
  private static final int PATIENCE = 16;
  private static final int FEW_CHANGES = 32;

  /** The number of changes that it has followed, and that no search has yet made worthwhile. */
  int debt;

  private final Layer layer;

  /** Searches may run on several threads at once, but never while anything moves. */
  private volatile boolean built;

  Index(Layer layer) {
    this.layer = layer;
  }

  /** Enters all the living objects that have a place, or gives false if it cannot hold them. */
  abstract boolean build();

  /** Forgets them again. They are all still where it has them. */
  void clear() {
  }

  /** Hears of a living object's next place, while the layer still has its old one or none. */
  abstract void move(int object, double x, double y);

  /** Hears that an object dies or leaves, while the layer still has its place. */
  abstract void remove(int object);

  final boolean isBuilt() {
    return built;
  }

  /** Must be called before each search. */
  final void prepare() {
    if (!built) {
      buildOnce();
    } else if (debt != 0) {
      debt = 0;
    }
  }

  final synchronized void buildOnce() {
    if (!built && build()) {
      debt = 0;
      layer.keepInformed(this);
      built = true;
    }
  }

  /** Announces a change, and tells whether the index is still worth keeping. */
  final boolean keepsUp() {
    if (++debt > FEW_CHANGES + layer.placed / PATIENCE) {
      drop();
    }
    return built;
  }

  final void drop() {
    if (built) {
      clear();
      layer.stopInforming(this);
      built = false;
    }
  }
}
