package simrt;

/** Takes each block of one type through a stretch of iterations while it is in the cache. */
final class TileJob {
  /** A task should be about this many calls of {@code iterate}, to be worth handing over. */
  private static final int STEPS_PER_TASK = 1 << 16;
  private static final int MOST_FIGURES_PER_TASK = 1 << 14;

  private final World world;
  private final Population type;
  private final Tally tally;

  /** For each slot, its blocks' tallies for each reported iteration. */
  private final double[][] results;
  private double[] totals = new double[0];

  private int start;
  private int end;
  private int reports;
  private int reportsShown;
  private int blocksPerTask;

  TileJob(World world, Population type, int slots) {
    this.world = world;
    this.type = type;
    tally = type.section.tally;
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
    type.section.total = totals;
    type.section.totalAt = reportsShown++ * tally.size;
  }

  void work(int task, int slot, Desk desk) {
    int figures = reports * tally.size;
    if (results[slot].length < blocksPerTask * figures) {
      results[slot] = new double[blocksPerTask * figures];
    }
    for (int i = 0; i < blocksIn(task); i++) {
      int from = (task * blocksPerTask + i) * Population.BLOCK;
      int count = Math.min(Population.BLOCK, type.size - from);
      if (type.deferred.isEmpty()) {
        System.arraycopy(type.objects, from, desk.tile, 0, count);
      } else if (!Batch.constructDeferred(world, desk.context, type, from, from + count, desk.tile,
          from)) {
        return;
      }
      runTile(from, count, desk, results[slot], i * figures);
    }
  }

  /** After a fault the tallies are incomplete, but only those of iterations that are not shown. */
  private void runTile(int from, int count, Desk desk, double[] to, int first) {
    Type[] tile = desk.tile;
    int at = first;
    for (int done = start; done < end && !world.error.precedesEndOf(done); done++) {
      int iteration = done + 1;
      desk.context.turnTo(type, iteration);
      try {
        tile[0].iterateAll(tile, 0, count, iteration, desk.context);
      } catch (Fault fault) {
        world.error.recordIterating(iteration, fault, type, from + fault.index,
            tile[fault.index].id);
        return;
      }
      if (tally.size > 0 && world.options.reports(iteration)) {
        desk.sheet.fill(tile, 0, count, tally.columns.length);
        tally.measure(desk.sheet, to, at);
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
