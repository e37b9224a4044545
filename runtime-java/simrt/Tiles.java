package simrt;

import java.util.ArrayList;
import java.util.List;

/**
 * Runs the independent types of a summary ahead of the others, a stretch of iterations at a time.
 * If one stretch is the whole run, their objects need not outlive their tile.
 */
final class Tiles {
  /** With fewer objects there are too few tiles to keep the threads busy. */
  private static final int FEWEST_OBJECTS = 4 * Population.BLOCK;

  /** Output waits for the end of a stretch. */
  private static final int LONGEST_STRETCH = 4096;
  private static final int FIRST_STRETCH = 16;
  private static final long SHORT_STRETCH_NANOS = 500_000_000;

  /** Bounds the memory of a stretch's tallies, in doubles. */
  private static final int MOST_FIGURES = 1 << 18;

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
        tiles.jobs.add(new TileJob(world, tiles, type, crew.slots));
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
    for (TileJob job : jobs) {
      job.run(crew, start, end);
    }
  }

  void noteDone(int count) {
    objectsDone += count;
    progress.update(start + (double) (end - start) * objectsDone / objects, System.nanoTime());
  }
}
