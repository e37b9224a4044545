package simrt.state;

import simrt.model.ModelObject;
import simrt.model.WatchedValues;

/** Holds what one thread writes to while it works, so that tasks need no locks. */
public final class ThreadState {
  public ThreadContext context;
  public WatchedValues values = new WatchedValues(new int[0]);

  /** The objects of the tile that the thread is running. */
  public final ModelObject[] tile = new ModelObject[Population.BLOCK];

  private final World world;

  public ThreadState(World world) {
    this.world = world;
    context = new ThreadContext(world);
  }

  /**
   * Moves the most written objects into this thread's own allocation buffer. The collector may
   * have put them in one cache line with another thread's.
   */
  public void renew() {
    context = new ThreadContext(world);
    values = new WatchedValues(values.cells);
  }
}
