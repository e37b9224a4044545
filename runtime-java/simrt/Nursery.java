package simrt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Serves, between iterations, what {@code create} and {@code die} have asked for. */
final class Nursery {
  private final World world;
  private final List<Birth> queue = new ArrayList<>();

  Nursery(World world) {
    this.world = world;
  }

  void collect(Context context) {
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

  /** Stops at a fault, which is left in the world's error. */
  void serve(int iteration, Context context) {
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
    for (int i = 0; i < world.types.size(); i++) {
      changed |= world.types.get(i).removeDead();
    }
    if (changed) {
      world.roster.tidy();
    }
  }

  /** The sort is stable, and one parent's requests were collected together. */
  private void sortByParent() {
    for (Birth birth : queue) {
      birth.parentPosition = Roster.positionOf(birth.parentType, birth.parentIndex);
    }
    Collections.sort(queue);
  }

  private boolean construct(Birth birth, int iteration, Context context) {
    Population type = world.types.get(birth.type);
    context.turnTo(type, 0);
    context.useKey(birth.key);
    context.index = type.size;
    context.newId = type.lastId + 1;
    context.arguments = birth.arguments;
    try {
      type.extend(1, birth.site);
      type.makeRoom();
      type.objects[type.size - 1] = world.model.make(birth.maker, context);
    } catch (Fault fault) {
      world.error.recordCreating(iteration, FirstError.LAST, fault, type, context.newId);
      return false;
    }
    world.roster.insertNewborn(type);
    return true;
  }
}
