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

  /** Bounds the tallies that a task holds, in doubles, unless those of one report are more. */
  private static final int MOST_FIGURES_PER_TASK = 1 << 14;

  private final World world;
  private final Population type;
  private final DeferredObjects deferred;
  private final TypeSummary summary;
  private final Tally tally;
  private final StretchTotals totals;

  /** For each slot, its blocks' tallies for each report of a leg. */
  private final double[][] results;

  // The current stretch follows iteration `start` and ends with `end`.
  private int start;
  private int end;
  private int reports;
  private int reportsShown;
  private int reportsPerLeg;
  private int lastLeg;

  /** This is 1 if the stretch has several legs. */
  private int blocksPerTask;

  TiledType(World world, Population type, DeferredObjects deferred, TypeSummary summary,
      int slots) {
    this.world = world;
    this.type = type;
    this.deferred = deferred;
    this.summary = summary;
    tally = summary.tally();
    totals = new StretchTotals(tally);
    results = new double[slots][0];
  }

  /** Prepares for the iterations after {@code after}, up to {@code last}, and counts the tasks. */
  int begin(int after, int last) {
    start = after;
    end = last;
    reports = world.options.reportsUpTo(end) - world.options.reportsUpTo(start);
    reportsShown = 0;
    boolean eager = world.options.eager;
    int fitting = tally.size == 0 ? reports : eager ? 2 : MOST_FIGURES_PER_TASK / tally.size;
    reportsPerLeg = Math.max(1, Math.min(reports, fitting));
    lastLeg = Math.max(0, reports - 1) / reportsPerLeg;
    totals.begin(reports, lastLeg + 1);
    int worthwhile = (int) (STEPS_PER_TASK / Population.BLOCK / (end - start + 4L));
    blocksPerTask = eager || lastLeg > 0 ? 1
        : Math.max(1, Math.min(worthwhile, MOST_FIGURES_PER_TASK / (figuresPerLeg() + 1)));
    return (Population.blocksFor(type.size) + blocksPerTask - 1) / blocksPerTask;
  }

  void selectNextReport() {
    totals.show(reportsShown++, summary);
  }

  void work(int task, int slot, ThreadState thread) {
    try {
      if (results[slot].length < blocksPerTask * figuresPerLeg()) {
        results[slot] = new double[blocksPerTask * figuresPerLeg()];
      }
      for (int i = 0; i < blocksIn(task); i++) {
        runBlock(task * blocksPerTask + i, thread, results[slot], i * figuresPerLeg());
      }
    } catch (RuntimeException | Error e) {
      totals.abandon();
      throw e;
    }
  }

  /** Merges the tallies of the last leg, and gives the number of objects that the task had. */
  int finish(int task, int slot) {
    int objects = 0;
    for (int i = 0; i < blocksIn(task); i++) {
      int block = task * blocksPerTask + i;
      totals.merge(results[slot], i * figuresPerLeg(), block, type.sizeOfBlock(block),
          lastLeg * reportsPerLeg, tally.size == 0 ? 0 : reports);
      objects += type.sizeOfBlock(block);
    }
    return objects;
  }

  /** After a fault the tallies are incomplete, but only those of iterations that are not shown. */
  private void runBlock(int block, ThreadState thread, double[] to, int at) {
    int from = block * Population.BLOCK;
    int count = type.sizeOfBlock(block);
    if (deferred.isEmpty()) {
      System.arraycopy(type.objects, from, thread.tile, 0, count);
    } else {
      // If this fails, the world has an error that keeps every iteration from being run.
      deferred.construct(thread.context, from, from + count, thread.tile, from);
    }
    int done = start;
    for (int leg = 0; leg < lastLeg; leg++) {
      int reportsDone = (leg + 1) * reportsPerLeg;
      int legEnd = (start / world.options.every + reportsDone) * world.options.every;
      runTile(from, count, done, legEnd, thread, to, at);
      if (!totals.awaitTurn(leg, block)) {
        return;
      }
      if (!world.error.precedesEndOf(done)) {
        totals.merge(to, at, block, count, leg * reportsPerLeg, reportsDone);
      }
      totals.passTurn(leg);
      done = legEnd;
    }
    runTile(from, count, done, end, thread, to, at);
  }

  /** Runs the iterations after {@code after}, up to {@code last}, and tallies each report. */
  private void runTile(int from, int count, int after, int last, ThreadState thread, double[] to,
      int first) {
    ModelObject[] tile = thread.tile;
    int at = first;
    for (int done = after; done < last && !world.error.precedesEndOf(done); done++) {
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
        thread.values.fill(tile, 0, count, tally.width);
        tally.measure(thread.values, to, at);
        at += tally.size;
      }
    }
  }

  private int figuresPerLeg() {
    return reportsPerLeg * tally.size;
  }

  private int blocksIn(int task) {
    return Math.min(blocksPerTask, Population.blocksFor(type.size) - task * blocksPerTask);
  }
}
