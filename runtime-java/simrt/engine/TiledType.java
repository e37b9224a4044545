package simrt.engine;

import simrt.base.Fault;
import simrt.model.Page;
import simrt.output.Tally;
import simrt.output.TypeSummary;
import simrt.state.Population;
import simrt.state.ThreadState;
import simrt.state.World;

/**
 * Takes each tile of one type through a stretch of iterations for the {@link TileRunner}, and
 * keeps the tallies until the summary shows them.
 */
final class TiledType {
  /** A task should be about this many calls of {@code iterate}, to be worth handing over. */
  private static final int STEPS_PER_TASK = 1 << 16;

  /** Bounds the tallies that a task holds, in doubles, unless those of one report are more. */
  private static final int MOST_FIGURES_PER_TASK = 1 << 14;

  /** Tiles are made no larger than leaves this many for each thread. */
  private static final int TILES_PER_THREAD = 8;

  private final World world;
  private final Population type;
  private final DeferredObjects deferred;
  private final TypeSummary summary;
  private final Tally tally;
  private final StretchTotals totals;
  private final int blocksPerTile;

  /** For each slot, its blocks' tallies for each report of a leg. */
  private final double[][] results;

  // The current stretch follows iteration `start` and ends with `end`.
  private int start;
  private int end;
  private int reports;
  private int reportsShown;
  private int reportsPerLeg;
  private int lastLeg;

  /** They make whole tiles, and only one if the stretch has several legs. */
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
    blocksPerTile = chooseTileSize();
  }

  /** Longer loops are faster, but arrays or objects might not leave a whole page in the cache. */
  private int chooseTileSize() {
    for (Object column : type.newPage(0).columns()) {
      if (column instanceof Object[]) {
        return 1;
      }
    }
    int share = Population.blocksFor(type.size) / TILES_PER_THREAD / world.options.threads;
    return world.options.eager ? 2
        : Integer.highestOneBit(Math.max(1, Math.min(share, Page.ROWS / Population.BLOCK)));
  }

  /** Prepares for the iterations after {@code after}, up to {@code last}, and counts the tasks. */
  int begin(int after, int last) {
    start = after;
    end = last;
    reports = world.options.reportsUpTo(end) - world.options.reportsUpTo(start);
    reportsShown = 0;
    boolean eager = world.options.eager;
    int fitting = tally.size == 0 ? reports : eager ? 2
        : MOST_FIGURES_PER_TASK / blocksPerTile / tally.size;
    reportsPerLeg = Math.max(1, Math.min(reports, fitting));
    lastLeg = Math.max(0, reports - 1) / reportsPerLeg;
    totals.begin(reports, lastLeg + 1);
    int worthwhile = (int) (STEPS_PER_TASK / Population.BLOCK / (end - start + 4L));
    int blocks = Math.min(worthwhile, MOST_FIGURES_PER_TASK / (figuresPerLeg() + 1));
    int tiles = eager || lastLeg > 0 ? 1 : Math.max(1, blocks / blocksPerTile);
    blocksPerTask = tiles * blocksPerTile;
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
      for (int i = 0; i < blocksIn(task); i += blocksPerTile) {
        runTile(task * blocksPerTask + i, thread, results[slot], i * figuresPerLeg());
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
  private void runTile(int block, ThreadState thread, double[] to, int at) {
    // A stretch without iterations only constructs. After an error, the page may not even exist.
    if (start == end && deferred.isEmpty()) {
      return;
    }
    int from = block * Population.BLOCK;
    int count = Math.min(blocksPerTile * Population.BLOCK, type.size - from);
    Page page = deferred.isEmpty() ? type.pageOf(from) : construct(from, count, thread);
    int firstRow = from - page.first;
    int done = start;
    for (int leg = 0; leg < lastLeg; leg++) {
      int reportsDone = (leg + 1) * reportsPerLeg;
      int legEnd = (start / world.options.every + reportsDone) * world.options.every;
      runLeg(page, firstRow, firstRow + count, done, legEnd, thread, to, at);
      if (!totals.awaitTurn(leg, block / blocksPerTile)) {
        return;
      }
      for (int i = 0; i < Population.blocksFor(count) && !world.error.precedesEndOf(done); i++) {
        totals.merge(to, at + i * figuresPerLeg(), block + i, type.sizeOfBlock(block + i),
            leg * reportsPerLeg, reportsDone);
      }
      totals.passTurn(leg);
      done = legEnd;
    }
    runLeg(page, firstRow, firstRow + count, done, end, thread, to, at);
  }

  /** If this fails, the world has an error that keeps every iteration from being run. */
  private Page construct(int from, int count, ThreadState thread) {
    Page page = thread.tile(type, blocksPerTile * Population.BLOCK);
    page.first = from;
    deferred.construct(thread.context, from, from + count, page);
    return page;
  }

  /** Runs the iterations after {@code after}, up to {@code last}, and tallies each report. */
  private void runLeg(Page page, int from, int to, int after, int last, ThreadState thread,
      double[] tallies, int first) {
    int at = first;
    for (int done = after; done < last && !world.error.precedesEndOf(done); done++) {
      int iteration = done + 1;
      thread.context.turnTo(type, iteration);
      try {
        type.step(page, from, to, iteration, thread.context);
      } catch (Fault fault) {
        world.error.recordIterating(iteration, fault, type, page);
        return;
      }
      if (tally.size > 0 && world.options.reports(iteration)) {
        tally.measure(page, from, to, thread.values, tallies, at, figuresPerLeg());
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
