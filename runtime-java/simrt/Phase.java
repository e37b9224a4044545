package simrt;

import java.util.ArrayList;
import java.util.List;

/**
 * Consecutive objects that run together: one run of an ordered type, or all the runs up to the
 * next. In the second case no object can tell whether another has run yet.
 */
final class Phase extends Crew.Job {
  private static final int LARGEST_TASK = 16 * Population.BLOCK;
  private static final int TASKS_PER_THREAD = 4;

  private final World world;
  private final boolean ordered;

  /** At most one for each type. */
  private final List<Roster.Run> ranges = new ArrayList<>();
  private long[] taskEnds;
  private long objects;

  private int taskSize;
  private int iteration;
  private boolean summarise;

  private Phase(World world, boolean ordered) {
    this.world = world;
    this.ordered = ordered;
  }

  /** Divides the roster, leaving out the types that run in tiles. */
  static List<Phase> plan(World world) {
    List<Phase> phases = new ArrayList<>();
    Phase last = null;
    for (Roster.Run run : world.roster.runs) {
      if (run.type.tiled) {
        continue;
      }
      boolean ordered = run.type.schedule == Population.ORDERED;
      if (last == null || last.ordered || ordered) {
        last = new Phase(world, ordered);
        phases.add(last);
      }
      last.add(run);
    }
    return phases;
  }

  private void add(Roster.Run run) {
    objects += run.to - run.from;
    for (Roster.Run range : ranges) {
      if (range.type == run.type) {
        range.to = run.to;
        return;
      }
    }
    ranges.add(new Roster.Run(run.type, run.from, run.to));
  }

  /**
   * Runs one iteration. {@code slow} tells that few objects are worth several threads, and
   * {@code measure} that whole blocks should be summarised while they are in the cache.
   */
  void run(Crew crew, int now, boolean slow, boolean measure) {
    iteration = now;
    summarise = measure;
    if (ordered) {
      step(ranges.get(0).type, ranges.get(0).from, ranges.get(0).to, crew.desk);
      return;
    }
    long share = objects / (crew.threads * TASKS_PER_THREAD);
    int size = share < Population.BLOCK && slow && crew.threads > 1 ? (int) Math.max(share, 1)
        : Integer.highestOneBit((int) Math.max(Population.BLOCK, Math.min(share, LARGEST_TASK)));
    if (size != taskSize) {
      divide(size);
    }
    crew.run(this, (int) taskEnds[taskEnds.length - 1]);
  }

  /** Tasks begin at multiples of their size, so that they seldom split a block. */
  private void divide(int size) {
    taskSize = size;
    taskEnds = new long[ranges.size()];
    long tasks = 0;
    for (int i = 0; i < taskEnds.length; i++) {
      tasks += (ranges.get(i).to - 1) / size - ranges.get(i).from / size + 1;
      taskEnds[i] = tasks;
    }
  }

  @Override
  void work(int task, Desk desk) {
    int which = Search.firstAbove(taskEnds, taskEnds.length, task);
    Roster.Run range = ranges.get(which);
    long start = (range.from / taskSize + task - (which == 0 ? 0 : taskEnds[which - 1])) * taskSize;
    step(range.type, (int) Math.max(start, range.from), (int) Math.min(start + taskSize, range.to),
        desk);
  }

  private void step(Population type, int from, int to, Desk desk) {
    if (world.error.precedesEndOf(iteration)
        && world.error.precedes(iteration, Roster.positionOf(type, from))) {
      return;
    }
    Type[] all = type.objects;
    desk.context.turnTo(type, iteration);
    try {
      for (int start = from; start < to;) {
        int end = start + Math.min(to - start, Population.BLOCK - start % Population.BLOCK);
        all[start].iterateAll(all, start, end, iteration, desk.context);
        if (summarise) {
          type.section.measureIfWholeBlock(start, end, desk.sheet);
        }
        start = end;
      }
    } catch (Fault fault) {
      world.error.recordIterating(iteration, fault, type, fault.index, all[fault.index].id);
    }
    world.nursery.collect(desk.context);
  }
}
