package simrt.engine;

import java.util.ArrayList;
import java.util.List;
import simrt.base.Fault;
import simrt.base.Ranges;
import simrt.model.Page;
import simrt.output.SummaryFormat;
import simrt.state.ObjectRange;
import simrt.state.Population;
import simrt.state.ThreadState;
import simrt.state.World;
import simrt.threads.ThreadPool;

/**
 * Calls {@code iterate} for consecutive objects of the roster. An ordered phase is one part of an
 * ordered type, and runs on one thread. In any other phase no object can tell whether another has
 * run yet, so all threads share it.
 */
class Phase extends ThreadPool.Job {
  private static final int LARGEST_TASK = 16 * Population.BLOCK;
  private static final int TASKS_PER_THREAD = 4;

  final World world;
  final BirthsAndDeaths births;

  private final AggregateJob[] aggregates;
  private boolean ordered;

  /** Its objects, in at most one range for each type. */
  private final List<ObjectRange> ranges = new ArrayList<>();
  private long objects;

  /** The number of tasks of each range, for tasks of {@link #taskSize} objects. */
  private final Ranges tasks = new Ranges();
  private int taskSize;

  private int iteration;
  private SummaryFormat summary;

  Phase(World world, BirthsAndDeaths births, AggregateJob[] aggregates) {
    this.world = world;
    this.births = births;
    this.aggregates = aggregates;
  }

  /** Empties the phase, so that it can be planned afresh. */
  void clear(boolean nowOrdered) {
    ordered = nowOrdered;
    ranges.clear();
    objects = 0;
    taskSize = 0;
  }

  boolean isOrdered() {
    return ordered;
  }

  Population firstType() {
    return ranges.get(0).type;
  }

  /** This and {@link #lastIndex} are those of the objects of its first type. */
  int firstIndex() {
    return ranges.get(0).from;
  }

  int lastIndex() {
    return ranges.get(0).to - 1;
  }

  /** Adds an empty range. */
  void add(ObjectRange range) {
    ranges.add(range);
  }

  /** Moves the end of one of its ranges. */
  void extend(ObjectRange range, int to) {
    objects += to - range.to;
    range.to = to;
  }

  /**
   * Runs one iteration. If iterations are {@code slow}, even few objects are worth several threads.
   * Unless {@code measurer} is null, it is shown each block while that is still in the cache.
   */
  void run(ThreadPool pool, int now, boolean slow, SummaryFormat measurer) {
    iteration = now;
    summary = measurer;
    if (ordered) {
      step(ranges.get(0).type, ranges.get(0).from, ranges.get(0).to, pool.caller);
      return;
    }
    long share = objects / (pool.threads * TASKS_PER_THREAD);
    int size = share < Population.BLOCK && slow && pool.threads > 1 ? (int) Math.max(share, 1)
        : Integer.highestOneBit((int) Math.max(Population.BLOCK, Math.min(share, LARGEST_TASK)));
    if (size != taskSize) {
      divide(size);
    }
    prepareTasks((int) tasks.total());
    pool.run(this, (int) tasks.total());
  }

  /** Called before so many tasks are run. */
  void prepareTasks(int count) {
  }

  /** Tasks begin at multiples of their size, so that they seldom split a block. */
  private void divide(int size) {
    taskSize = size;
    tasks.clear();
    for (ObjectRange range : ranges) {
      tasks.add((range.to - 1) / size - range.from / size + 1);
    }
  }

  @Override
  protected void work(int task, ThreadState thread) {
    int which = tasks.holding(task);
    ObjectRange range = ranges.get(which);
    long start = (range.from / taskSize + (task - tasks.startOf(which))) * taskSize;
    step(range.type, (int) Math.max(start, range.from), (int) Math.min(start + taskSize, range.to),
        thread);
  }

  private void step(Population type, int from, int to, ThreadState thread) {
    if (world.error.precedesEndOf(iteration)
        && world.error.precedes(iteration, type.turnOf(from))) {
      return;
    }
    thread.context.turnTo(type, iteration);
    if (!ordered) {
      thread.context.countApart();
    }
    for (int start = from; start < to;) {
      Page page = type.pageOf(start);
      int end = Population.endOfPage(start, to);
      try {
        type.step(page, start - page.first, end - page.first, iteration, thread.context);
      } catch (Fault fault) {
        world.error.recordIterating(iteration, fault, type, page);
        break;
      }
      measureWholeBlocks(type, start, end, thread);
      start = end;
    }
    thread.context.addUpCounts();
    births.collect(thread.context);
  }

  /** Measures the objects that have just been stepped, while they are in the cache. */
  void measureWholeBlocks(Population type, int from, int to, ThreadState thread) {
    int first = Population.blocksFor(from);
    int last = to == type.size ? Population.blocksFor(to) : to / Population.BLOCK;
    if (summary != null) {
      summary.of(type).measureEarly(first, last, thread.values);
    }
    if (aggregates[type.number] != null) {
      aggregates[type.number].measureAhead(first, last);
    }
  }
}
