package simrt;

import java.util.ArrayList;
import java.util.List;

/**
 * Runs the independent types of a summary ahead of the others, a stretch of iterations at a time.
 * If one stretch is the whole run, their objects need not outlive their tile.
 */
final class Tiles extends Crew.OrderedJob {
  /** With fewer objects there are too few tiles to keep the threads busy. */
  private static final int FEWEST_OBJECTS = 4 * Population.BLOCK;

  /** Output waits for the end of a stretch. */
  private static final int LONGEST_STRETCH = 4096;
  private static final int FIRST_STRETCH = 16;
  private static final long SHORT_STRETCH_NANOS = 500_000_000;

  /** Bounds the memory of a stretch's tallies, in doubles. */
  private static final int MOST_FIGURES = 1 << 18;

  /**
   * The types take turns for their first tasks. If the JIT met them one by one, it would inline the
   * first into the engine's loops, and compile those again for the next while that one waited.
   */
  private static final int MOST_ROUNDS = 256;

  private final Options options;
  private final Crew crew;
  private final Progress progress;
  private final List<TileJob> jobs = new ArrayList<>();
  private long objects;
  private int longest;
  private int length;

  // The current stretch follows iteration `start` and ends with `end`.
  private int start;
  private int end;
  private long objectsDone;
  private int rounds;

  /** For each type, where its tasks after the rounds end. */
  private long[] taskEnds;

  private Tiles(World world, Crew crew, Progress progress) {
    options = world.options;
    this.crew = crew;
    this.progress = progress;
  }

  /** Null if there are none. */
  static Tiles forSuitableTypes(World world, Crew crew, Progress progress) {
    Tiles tiles = new Tiles(world, crew, progress);
    long figures = 1;
    for (Population type : world.types) {
      type.tiled = type.schedule == Population.INDEPENDENT
          && type.size >= (world.options.eager ? 1 : FEWEST_OBJECTS);
      if (type.tiled) {
        type.section.update();
        figures += type.section.tally.size;
        tiles.objects += type.size;
        tiles.jobs.add(new TileJob(world, type, crew.slots));
      }
    }
    long reports = Math.max(1, MOST_FIGURES / figures);
    tiles.longest = (int) Math.min(LONGEST_STRETCH, reports * world.options.every);
    tiles.length = tiles.dropsObjects() ? tiles.longest : Math.min(tiles.longest, FIRST_STRETCH);
    return tiles.jobs.isEmpty() ? null : tiles;
  }

  boolean dropsObjects() {
    return options.iterations <= longest;
  }

  int reached() {
    return end;
  }

  /** Sees that the iteration has been run, and points the sections at its tallies. */
  void reach(int iteration) {
    if (iteration > end) {
      long before = System.nanoTime();
      runStretch(Math.min(length, options.iterations - end));
      if (System.nanoTime() - before < SHORT_STRETCH_NANOS) {
        length = Math.min(longest, 2 * length);
      }
    }
    for (int i = 0; i < jobs.size() && options.reports(iteration); i++) {
      jobs.get(i).selectNextReport();
    }
  }

  /** For a run that has no first iteration, in whose stretch they would show. */
  void lookForConstructionErrors() {
    runStretch(0);
  }

  private void runStretch(int iterations) {
    start = end;
    end += iterations;
    objectsDone = 0;
    taskEnds = new long[jobs.size()];
    rounds = MOST_ROUNDS;
    for (int i = 0; i < taskEnds.length; i++) {
      taskEnds[i] = jobs.get(i).begin(start, end);
      rounds = (int) Math.min(rounds, taskEnds[i]);
    }
    long tasks = (long) rounds * taskEnds.length;
    for (int i = 0; i < taskEnds.length; i++) {
      tasks += taskEnds[i] - rounds;
      taskEnds[i] = tasks;
    }
    crew.run(this, Bytes.arraySize(tasks));
  }

  @Override
  void work(int task, Desk desk) {
    jobs.get(ownerOf(task)).work(numberWithinOwner(task), task % crew.slots, desk);
  }

  @Override
  void finish(int task) {
    objectsDone += jobs.get(ownerOf(task)).finish(numberWithinOwner(task), task % crew.slots);
    progress.update(start + (double) (end - start) * objectsDone / objects, System.nanoTime());
  }

  private int ownerOf(int task) {
    int types = taskEnds.length;
    return task < rounds * types ? task % types : Search.firstAbove(taskEnds, types, task);
  }

  private int numberWithinOwner(int task) {
    int types = taskEnds.length;
    if (task < rounds * types) {
      return task / types;
    }
    int owner = ownerOf(task);
    return (int) (rounds + task - (owner == 0 ? rounds * types : taskEnds[owner - 1]));
  }
}
