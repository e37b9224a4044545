package simrt.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import simrt.base.Fault;
import simrt.model.Birth;
import simrt.state.FirstError;
import simrt.state.Population;
import simrt.state.ThreadContext;
import simrt.state.World;
import simrt.threads.ThreadPool;

/** Serves, between iterations, what {@code create} and {@code die} have asked for during one. */
final class BirthsAndDeaths {
  private final World world;
  private final List<Birth> queue = new ArrayList<>();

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
    if (!context.births.isEmpty()) {
      synchronized (this) {
        queue.addAll(context.births);
      }
      context.births.clear();
    }
  }

  boolean expectsBirths() {
    return !queue.isEmpty();
  }

  /** Constructs the newborn and then removes the dead. A fault is left in the world's error. */
  void serve(int iteration, ThreadPool pool) {
    ThreadContext context = pool.caller.context;
    boolean changed = expectsBirths();
    if (changed) {
      if (iteration > 0) {
        sortByParent();
      }
      for (int i = 0; i < queue.size(); i++) {
        if (!construct(queue.set(i, null), iteration, context)) {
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

  /** The sort is stable, and one parent's requests were collected together. */
  private void sortByParent() {
    for (Birth birth : queue) {
      birth.parentPosition = world.types.get(birth.parentType).turnOf(birth.parentIndex);
    }
    if (!sortIfNearlySorted()) {
      Collections.sort(queue);
    }
  }

  /** Threads take their tasks in order, so few births are out of place. It gives up if many are. */
  private boolean sortIfNearlySorted() {
    long moves = 0;
    for (int i = 1; i < queue.size() && moves <= 8L * queue.size(); i++) {
      for (int at = i; at > 0 && queue.get(at - 1).compareTo(queue.get(at)) > 0; at--, moves++) {
        Collections.swap(queue, at - 1, at);
      }
    }
    return moves <= 8L * queue.size();
  }

  private boolean construct(Birth birth, int iteration, ThreadContext context) {
    Population type = world.types.get(birth.type);
    context.turnTo(type, 0);
    int index = type.size;
    int id = type.lastId + 1;
    if (world.observer != null) {
      world.observer.serving(birth, id);
    }
    try {
      type.extend(1, birth.site);
      type.makeRoom();
      context.construct(birth.maker, type.open(index), index, id, birth.key, birth.arguments);
    } catch (Fault fault) {
      world.error.recordCreating(iteration, FirstError.LAST, fault, type, id);
      return false;
    }
    world.roster.insertNewborn(type);
    return true;
  }
}
