package simrt.engine;

import java.util.ArrayList;
import java.util.List;
import simrt.base.Fault;
import simrt.output.SummaryFormat;
import simrt.random.StreamKeys;
import simrt.schema.TypeInfo;
import simrt.sets.Postponed;
import simrt.state.Population;
import simrt.state.ThreadContext;
import simrt.state.ThreadState;
import simrt.state.World;
import simrt.threads.ThreadPool;

/**
 * This is a phase of one met type. Others can see its objects, so it shares its phase with no other
 * type. If its objects run together, their moves and deaths wait until all have had their turns.
 */
final class MetPhase extends Phase {
  /** This has a list for each task, so that the order of their replay is that of the objects. */
  private final List<Postponed> postponed = new ArrayList<>();
  private final Lookahead lookahead = new Lookahead();
  private int[] order = new int[0];

  private MetPhase(World world, BirthsAndDeaths births) {
    super(world, births, null);
  }

  /** Giving the base class spares other models' runs from loading this one. */
  static Phase of(World world, BirthsAndDeaths births) {
    return new MetPhase(world, births);
  }

  @Override
  void run(ThreadPool pool, int now, boolean slow, SummaryFormat measurer) {
    Population type = firstType();
    // After a fault, some objects may be in no state to be looked at.
    if (world.error.precedes(now, type.turnOf(firstIndex()))) {
      return;
    }
    if (type.turns == TypeInfo.SHUFFLED && isOrdered()) {
      runShuffled(type, now, pool.caller.context);
      return;
    }
    if (type.turns == TypeInfo.SIMULTANEOUS) {
      world.model.shadow(type.number, type.pageOf(0), 0, type.size);
      type.living.showsShadows = true;
    }
    super.run(pool, now, slow, null);
    type.living.showsShadows = false;
    if (!world.error.precedes(now, type.turnOf(lastIndex()))) {
      replay(type, now);
    }
  }

  @Override
  void prepareTasks(int count) {
    while (postponed.size() < count) {
      postponed.add(new Postponed());
    }
  }

  @Override
  protected void work(int task, ThreadState thread) {
    thread.context.postponed = new Postponed(postponed.get(task));
    postponed.set(task, thread.context.postponed);
    super.work(task, thread);
    thread.context.postponed = null;
  }

  /** Later turns may still change these objects, so nothing is measured ahead. */
  @Override
  void measureWholeBlocks(Population type, int from, int to, ThreadState thread) {
  }

  private void replay(Population type, int now) {
    try {
      for (int i = 0; i < postponed.size(); i++) {
        postponed.get(i).replay();
      }
    } catch (Fault fault) {
      world.error.recordIterating(now, fault, type, type.pageOf(0));
    }
  }

  private void runShuffled(Population type, int now, ThreadContext context) {
    context.turnTo(type, now);
    context.useKey(StreamKeys.named(world.options.seed, StreamKeys.SHUFFLES, type.name));
    shuffle(type, context);
    try {
      for (int from = 0; from < type.size;) {
        int to = from + Math.min(Lookahead.TURNS, type.size - from);
        lookahead.fetch(type, order, from, to);
        world.model.iterateShuffled(type.number, type.pageOf(0), from, to, order, now, context);
        from = to;
      }
    } catch (Fault fault) {
      world.error.recordIterating(now, fault, type, type.pageOf(0));
    }
    births.collect(context);
  }

  /** This is Fisher and Yates's shuffle, in the form that needs no first order to start from. */
  private void shuffle(Population type, ThreadContext context) {
    if (order.length < type.size) {
      order = new int[type.pageOf(0).capacity()];
    }
    for (int row = 0; row < type.size; row++) {
      int place = context.nextIndex(row + 1);
      order[row] = order[place];
      order[place] = row;
    }
  }
}
