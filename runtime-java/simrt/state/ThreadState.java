package simrt.state;

import simrt.model.Page;
import simrt.model.WatchedValues;
import simrt.sets.Members;

/** Holds what one thread writes to while it works, so that tasks need no locks. */
public final class ThreadState {
  public ThreadContext context;
  public WatchedValues values = new WatchedValues(new int[0]);

  private final World world;
  private Page tile;
  private Population tileType;
  private int[] rowList;

  public ThreadState(World world) {
    this.world = world;
    context = new ThreadContext(world, world.society == null ? null : new Members(), new Births());
  }

  /** Gives a page for objects that are not kept. One type must always ask for the same size. */
  public Page tile(Population type, int rows) {
    if (tileType != type) {
      tile = type.newPage(rows);
      tileType = type;
    }
    return tile;
  }

  /** Gives room to list the rows of a page. */
  public int[] rowList() {
    rowList = rowList == null ? new int[Page.ROWS] : rowList;
    return rowList;
  }

  /**
   * Moves the most written objects into this thread's own allocation buffer. The collector may
   * have put them in one cache line with another thread's.
   */
  public void renew() {
    Members members = context.members;
    context =
        new ThreadContext(world, members == null ? null : new Members(members), context.births);
    values = new WatchedValues(values.cells);
  }
}
