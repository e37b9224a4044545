package simrt;

import java.util.List;

/** The objects of one top-level {@code create}. Until iteration 1, an id is an index plus one. */
final class Batch extends Roster.Run {
  private final int maker;
  private final Table table;

  Batch(Population type, int count, long position, int maker, Table table) {
    super(type, type.size - count, type.size);
    this.position = position;
    this.maker = maker;
    this.table = table;
  }

  /**
   * Constructs the deferred objects [first, last) of a type into {@code objects}, whose element 0
   * stands for index {@code base}. Gives false if the run is known to fail before it has them all.
   */
  static boolean constructDeferred(World world, Context context, Population type, int first,
      int last, Type[] objects, int base) {
    List<Batch> batches = type.deferred;
    int low = Roster.runHolding(batches, first);
    for (int next = first; next < last; low++) {
      Batch batch = batches.get(low);
      int end = Math.min(last, batch.to);
      if (!batch.construct(world, context, next, end, objects, base)) {
        return false;
      }
      next = end;
    }
    return true;
  }

  boolean constructAll(World world, Context context) {
    return construct(world, context, from, to, type.objects, 0);
  }

  private boolean construct(World world, Context context, int first, int last, Type[] objects,
      int base) {
    if (world.error.precedes(0, position + first - from)) {
      return false;
    }
    context.turnTo(type, 0);
    int index = first;
    try {
      for (; index < last; index++) {
        context.index = index;
        context.newId = index + 1;
        context.useKey(Keys.derive(type.key, index + 1));
        if (table != null) {
          context.arguments = table.rowOf(index - from);
        }
        objects[index - base] = world.model.make(maker, context);
      }
      return true;
    } catch (Fault fault) {
      world.error.recordCreating(0, position + index - from, fault, type, index + 1);
      return false;
    }
  }
}
