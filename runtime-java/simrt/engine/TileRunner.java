package simrt.engine;

import java.util.ArrayList;
import java.util.List;
import simrt.base.Capacity;
import simrt.base.Ranges;
import simrt.output.ProgressBar;
import simrt.output.SummaryFormat;
import simrt.schema.TypeInfo;
import simrt.state.Population;
import simrt.state.RunOptions;
import simrt.state.ThreadState;
import simrt.state.World;
import simrt.threads.ThreadPool;

/**
 * Runs the independent types of a summary ahead of the others, in tiles. A tile is up to a
 * page of objects, and goes through a stretch of iterations while it is in the cache. If one
 * stretch is the whole run, the objects need not outlive their tile.
 */
final strictfp class TileRunner extends ThreadPool.OrderedJob {
  /** With fewer objects there are too few tiles to keep the threads busy. */
  private static final int FEWEST_OBJECTS = 4 * Population.BLOCK;

  // Output waits for the end of a stretch, so stretches are short, and grow while they are quick.
  private static final int LONGEST_STRETCH = 4096;
  private static final int FIRST_STRETCH = 16;
  private static final long SHORT_STRETCH_NANOS = 500_000_000;

  /** Bounds the memory of a stretch's tallies, in doubles, unless they replace the objects. */
  private static final int MOST_FIGURES = 1 << 18;

  /** Objects that take up to this share of the heap are no reason to make the output wait. */
  private static final double HARMLESS_SHARE_OF_HEAP = 1.0 / 8;

  /**
   * The types take turns for their first tasks. If the JIT met them one by one, it would inline the
   * first into the engine's loops, and compile those again for the next while that one waited.
   */
  private static final int MOST_ROUNDS = 256;

  private final RunOptions options;
  private final ThreadPool pool;
  private final ProgressBar progress;
  private final List<TiledType> jobs = new ArrayList<>();
  private long objects;
  private int longest;
  private int length;

  // The current stretch follows iteration `start` and ends with `end`.
  private int start;
  private int end;
  private long objectsDone;
  private int rounds;

  /** For each type, the number of its tasks that come after the rounds. */
  private final Ranges laterTasks = new Ranges();

  private TileRunner(World world, ThreadPool pool, ProgressBar progress) {
    options = world.options;
    this.pool = pool;
    this.progress = progress;
  }

  /** Marks the types that will run in tiles. Gives null if there are none. */
  static TileRunner forSuitableTypes(World world, InitialPopulation initial, SummaryFormat summary,
      ThreadPool pool, ProgressBar progress) {
    TileRunner tiles = new TileRunner(world, pool, progress);
    List<DeferredObjects> deferred = new ArrayList<>();
    long figures = 1;
    for (Population type : world.types) {
      type.tiled = type.schedule == TypeInfo.INDEPENDENT
          && type.size >= (world.options.eager ? 1 : FEWEST_OBJECTS);
      if (type.tiled) {
        figures += summary.of(type).tally().size;
        deferred.add(initial.deferred(type));
        tiles.objects += type.size;
        tiles.jobs.add(new TiledType(world, type, initial.deferred(type), summary.of(type),
            pool.slots));
      }
    }
    tiles.chooseStretches(figures, deferred);
    return tiles.jobs.isEmpty() ? null : tiles;
  }

  /**
   * A long run must hold either the objects, from one stretch to the next, or the tallies of all
   * its reports, as one stretch. If memory matters, it holds whichever takes less.
   */
  private void chooseStretches(long figures, List<DeferredObjects> deferred) {
    longest = (int) Math.min(LONGEST_STRETCH, Math.max(1, MOST_FIGURES / figures) * options.every);
    if (options.iterations > longest) {
      double objectBytes = 0;
      for (DeferredObjects ofOneType : deferred) {
        objectBytes += ofOneType.estimateBytes(pool.caller.context);
      }
      double tallyBytes = (double) Double.BYTES * figures * options.reportsUpTo(options.iterations);
      if (objectBytes > tallyBytes
          && objectBytes > HARMLESS_SHARE_OF_HEAP * Runtime.getRuntime().maxMemory()) {
        longest = options.iterations;
      }
    }
    length = dropsObjects() ? longest : Math.min(longest, FIRST_STRETCH);
  }

  boolean dropsObjects() {
    return options.iterations <= longest;
  }

  int reached() {
    return end;
  }

  /** Sees that the iteration has been run, and points the summary at its tallies. */
  void reach(int iteration) {
    if (iteration > end) {
      long before = System.nanoTime();
      runStretch(Math.min(length, options.iterations - end));
      if (System.nanoTime() - before < SHORT_STRETCH_NANOS) {
        length = (int) Math.min(longest, 2L * length);
      }
    }
    for (int i = 0; i < jobs.size() && options.reports(iteration); i++) {
      jobs.get(i).selectNextReport();
    }
  }

  /** Constructs the dropped objects in a run that will have no stretch to do so. */
  void lookForConstructionErrors() {
    runStretch(0);
  }

  private void runStretch(int iterations) {
    start = end;
    end += iterations;
    objectsDone = 0;
    int[] tasks = new int[jobs.size()];
    rounds = MOST_ROUNDS;
    for (int i = 0; i < tasks.length; i++) {
      tasks[i] = jobs.get(i).begin(start, end);
      rounds = Math.min(rounds, tasks[i]);
    }
    laterTasks.clear();
    for (int ofOneType : tasks) {
      laterTasks.add(ofOneType - rounds);
    }
    pool.run(this, Capacity.exactly((long) rounds * jobs.size() + laterTasks.total()));
  }

  @Override
  protected void work(int task, ThreadState thread) {
    jobs.get(ownerOf(task)).work(numberWithinOwner(task), task % pool.slots, thread);
  }

  @Override
  protected void finish(int task) {
    objectsDone += jobs.get(ownerOf(task)).finish(numberWithinOwner(task), task % pool.slots);
    progress.update(start + (double) (end - start) * objectsDone / objects, System.nanoTime());
  }

  private int ownerOf(int task) {
    int later = task - rounds * jobs.size();
    return later < 0 ? task % jobs.size() : laterTasks.holding(later);
  }

  private int numberWithinOwner(int task) {
    int later = task - rounds * jobs.size();
    return later < 0 ? task / jobs.size()
        : rounds + (int) (later - laterTasks.startOf(ownerOf(task)));
  }
}
