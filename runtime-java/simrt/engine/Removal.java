package simrt.engine;

import simrt.model.Page;
import simrt.state.Population;
import simrt.state.ThreadState;
import simrt.state.World;
import simrt.threads.ThreadPool;

/**
 * Removes the dead of the met types. The rows of the living move forward, so every reference that
 * is stored anywhere is renumbered, and those to the dead become none. No function is running at
 * this point and no birth is waiting, so variables and the runtime's holders are the only such
 * places.
 */
final class Removal extends ThreadPool.Job {
  private final World world;
  private Population type;

  Removal(World world) {
    this.world = world;
  }

  /** Tells whether there were any. If so, the roster must be tidied. */
  boolean run(ThreadPool pool) {
    if (!world.society.beginRemoval()) {
      return false;
    }
    world.model.renumberShared();
    for (Population each : world.types) {
      for (int from = 0; from < each.size && !each.tiled;) {
        Page page = each.pageOf(from);
        int to = Population.endOfPage(from, each.size);
        world.model.renumber(each.number, page, from - page.first, to - page.first);
        from = to;
      }
    }
    for (Population each : world.types) {
      if (each.living != null && each.living.hasDead()) {
        type = each;
        pool.run(this, each.pageOf(0).columns().length);
        each.forgetDead();
      }
    }
    world.society.endRemoval();
    return true;
  }

  @Override
  protected void work(int column, ThreadState thread) {
    Compaction.keep(type.pageOf(0).columns()[column], type.living.survivors(), type.living.count());
  }
}
