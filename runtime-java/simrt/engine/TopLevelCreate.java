package simrt.engine;

import simrt.base.Fault;
import simrt.base.WarmUp;
import simrt.model.Page;
import simrt.random.StreamKeys;
import simrt.state.DataTable;
import simrt.state.Population;
import simrt.state.ThreadContext;
import simrt.state.World;

/**
 * Constructs the objects of one top-level {@code create} statement, at once or when asked later.
 */
final class TopLevelCreate {
  // The indexes of its objects are [from, to). Until iteration 1, an id is an index plus one.
  final int from;
  final int to;

  private final World world;
  private final Population type;
  private final long position;
  private final int maker;
  private final String site;
  private final WarmUp warmUp = new WarmUp();

  /** The rows that give the constructor its arguments, or null if the statement does. */
  private final DataTable table;

  /** Stands for the last {@code count} objects of the type, which are not yet in the roster. */
  TopLevelCreate(World world, Population type, int count, int maker, DataTable table, String site) {
    this.world = world;
    this.type = type;
    this.maker = maker;
    this.table = table;
    this.site = site;
    from = type.size - count;
    to = type.size;
    position = world.roster.size();
  }

  /** Does what {@link #construct} does, for all its objects and into the population. */
  boolean constructAll(ThreadContext context) {
    type.makeRoom();
    for (int first = from; first < to;) {
      Page page = type.open(first);
      int last = Population.endOfPage(first, to);
      if (!construct(context, first, last, page)) {
        return false;
      }
      first = last;
    }
    return true;
  }

  /**
   * Constructs the objects with the indexes [first, last), which all belong in that page. Gives
   * false if the run is known to fail before it has them all.
   */
  boolean construct(ThreadContext context, int first, int last, Page page) {
    if (world.error.precedes(0, position + first - from)) {
      return false;
    }
    context.turnTo(type, 0);
    for (int start = first; start < last;) {
      int end = warmUp.endOfSlice(start, last);
      if (!constructSlice(context, start, end, page)) {
        return false;
      }
      start = end;
    }
    return true;
  }

  private boolean constructSlice(ThreadContext context, int first, int last, Page page) {
    int index = first;
    try {
      for (; index < last; index++) {
        if (world.observer != null) {
          world.observer.creating(type.number, index + 1, site);
        }
        context.construct(maker, page, index, index + 1, StreamKeys.derive(type.key, index + 1),
            table == null ? null : table.rowOf(index - from));
      }
      return true;
    } catch (Fault fault) {
      world.error.recordCreating(0, position + index - from, fault, type, index + 1);
      return false;
    }
  }
}
