package simrt.engine;

import simrt.base.Fault;
import simrt.state.Births;
import simrt.state.FirstError;
import simrt.state.Population;
import simrt.state.ThreadContext;
import simrt.state.World;
import simrt.threads.ThreadPool;

/** Serves, between iterations, what {@code create} and {@code die} have asked for during one. */
final class BirthsAndDeaths {
  private final World world;
  private final Births queue = new Births();

  /** This is null until somebody is born in an iteration. */
  private BirthOrder order;

  /** This is null until somebody dies. */
  private Compaction compaction;

  /** This is null if the program has no met type. */
  private final Removal removal;

  BirthsAndDeaths(World world) {
    this.world = world;
    removal = world.society == null ? null : new Removal(world);
  }

  /** Takes over the births and deaths that a thread has been asked for. */
  void collect(ThreadContext context) {
    context.reportDeaths();
    if (context.births.size() > 0) {
      synchronized (this) {
        queue.takeAll(context.births);
      }
    }
  }

  boolean expectsBirths() {
    return queue.size() > 0;
  }

  /** Constructs the newborn and then removes the dead. A fault is left in the world's error. */
  void serve(int iteration, ThreadPool pool) {
    ThreadContext context = pool.caller.context;
    boolean changed = expectsBirths();
    if (changed) {
      if (iteration > 0) {
        order = order == null ? new BirthOrder() : order;
        order.sortByParent(queue, world);
      }
      for (int i = 0; i < queue.size(); i++) {
        if (!construct(iteration > 0 ? order.birthAt(i) : i, iteration, context)) {
          return;
        }
        collect(context);
      }
      queue.clear();
    }
    changed |= removal != null && removal.run(pool);
    for (int i = 0; i < world.types.size(); i++) {
      if (world.types.get(i).hasDead()) {
        compaction = compaction == null ? new Compaction() : compaction;
        compaction.run(world.types.get(i), pool);
        changed = true;
      }
    }
    if (changed) {
      world.roster.tidy();
      if (world.observer != null) {
        world.observer.served();
      }
    }
  }

  private boolean construct(int birth, int iteration, ThreadContext context) {
    Population type = world.types.get(queue.type(birth));
    context.turnTo(type, 0);
    int index = type.size;
    int id = type.lastId + 1;
    if (world.observer != null) {
      world.observer.serving(queue, birth, id);
    }
    try {
      type.extend(1, queue.site(birth));
      type.makeRoom();
      context.construct(queue.maker(birth), type.open(index), index, id, queue.key(birth),
          queue.arguments(birth));
    } catch (Fault fault) {
      world.error.recordCreating(iteration, FirstError.LAST, fault, type, id);
      return false;
    }
    world.roster.insertNewborn(type);
    return true;
  }
}
