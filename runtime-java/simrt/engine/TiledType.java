package simrt.engine;

import simrt.base.Fault;
import simrt.model.ModelObject;
import simrt.output.Tally;
import simrt.output.TypeSummary;
import simrt.state.Population;
import simrt.state.ThreadState;
import simrt.state.World;

/**
 * Takes each block of one type through a stretch of iterations for the {@link TileRunner}, and
 * keeps the tallies until the summary shows them.
 */
final class TiledType {
  /** A task should be about this many calls of {@code iterate}, to be worth handing over. */
  private static final int STEPS_PER_TASK = 1 << 16;
  private static final int MOST_FIGURES_PER_TASK = 1 << 14;

  private final World world;
  private final Population type;
  private final DeferredObjects deferred;
  private final TypeSummary summary;
  private final Tally tally;

  /** For each slot, its blocks' tallies for each reported iteration. */
  private final double[][] results;
  private double[] totals = new double[0];

  private int start;
  private int end;
  private int reports;
  private int reportsShown;
  private int blocksPerTask;

  TiledType(World world, Population type, DeferredObjects deferred, TypeSummary summary,
      int slots) {
    this.world = world;
    this.type = type;
    this.deferred = deferred;
    this.summary = summary;
    tally = summary.tally;
    results = new double[slots][0];
  }

  /** Prepares for the iterations after {@code after}, up to {@code last}, and counts the tasks. */
  int begin(int after, int last) {
    start = after;
    end = last;
    reports = 0;
    reportsShown = 0;
    for (int done = start; done < end; done++) {
      reports += world.options.reports(done + 1) ? 1 : 0;
    }
    int figures = reports * tally.size;
    if (totals.length < figures) {
      totals = new double[figures];
    }
    int worthwhile = STEPS_PER_TASK / Population.BLOCK / (end - start + 4);
    blocksPerTask = world.options.eager ? 1
        : Math.max(1, Math.min(worthwhile, MOST_FIGURES_PER_TASK / (figures + 1)));
    return (Population.blocksFor(type.size) + blocksPerTask - 1) / blocksPerTask;
  }

  void selectNextReport() {
    summary.total = totals;
    summary.totalAt = reportsShown++ * tally.size;
  }

  void work(int task, int slot, ThreadState thread) {
    int figures = reports * tally.size;
    if (results[slot].length < blocksPerTask * figures) {
      results[slot] = new double[blocksPerTask * figures];
    }
    for (int i = 0; i < blocksIn(task); i++) {
      int from = (task * blocksPerTask + i) * Population.BLOCK;
      int count = Math.min(Population.BLOCK, type.size - from);
      if (deferred.isEmpty()) {
        System.arraycopy(type.objects, from, thread.tile, 0, count);
      } else if (!deferred.construct(thread.context, from, from + count, thread.tile, from)) {
        return;
      }
      runTile(from, count, thread, results[slot], i * figures);
    }
  }

  /** After a fault the tallies are incomplete, but only those of iterations that are not shown. */
  private void runTile(int from, int count, ThreadState thread, double[] to, int first) {
    ModelObject[] tile = thread.tile;
    int at = first;
    for (int done = start; done < end && !world.error.precedesEndOf(done); done++) {
      int iteration = done + 1;
      thread.context.turnTo(type, iteration);
      try {
        tile[0].iterateAll(tile, 0, count, iteration, thread.context);
      } catch (Fault fault) {
        world.error.recordIterating(iteration, fault, type, from + fault.index(),
            tile[fault.index()].id());
        return;
      }
      if (tally.size > 0 && world.options.reports(iteration)) {
        thread.values.fill(tile, 0, count, tally.columns.length);
        tally.measure(thread.values, to, at);
        at += tally.size;
      }
    }
  }

  /** Gives the number of objects that the task had. */
  int finish(int task, int slot) {
    int at = 0;
    int objects = 0;
    for (int i = 0; i < blocksIn(task); i++) {
      int from = (task * blocksPerTask + i) * Population.BLOCK;
      int count = Math.min(Population.BLOCK, type.size - from);
      for (int report = 0; report < reports; report++, at += tally.size) {
        tally.merge(results[slot], at, count, totals, report * tally.size, from);
      }
      objects += count;
    }
    return objects;
  }

  private int blocksIn(int task) {
    return Math.min(blocksPerTask, Population.blocksFor(type.size) - task * blocksPerTask);
  }
}
