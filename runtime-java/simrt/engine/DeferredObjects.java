package simrt.engine;

import java.util.ArrayList;
import java.util.List;
import simrt.base.Ranges;
import simrt.model.Page;
import simrt.state.FirstError;
import simrt.state.Population;
import simrt.state.ThreadContext;
import simrt.state.ThreadState;
import simrt.threads.ThreadPool;

/**
 * Stands for the objects of one type that top-level statements have counted but not yet
 * constructed. They are made later: either all at once on all threads, or tile by tile.
 */
final strictfp class DeferredObjects extends ThreadPool.Job {
  private static final int SAMPLES = 16;

  private final Population type;
  private final FirstError error;
  private final List<TopLevelCreate> statements = new ArrayList<>();
  private final Ranges counts = new Ranges();

  DeferredObjects(Population type, FirstError error) {
    this.error = error;
    this.type = type;
  }

  void add(TopLevelCreate statement) {
    statements.add(statement);
    counts.add(statement.to - statement.from);
  }

  boolean isEmpty() {
    return statements.isEmpty();
  }

  /** Constructs them all into the population, so that none is deferred any longer. */
  void constructAll(ThreadPool pool) {
    if (!isEmpty()) {
      type.makeRoom();
      pool.run(this, Population.pagesFor(type.size));
      statements.clear();
    }
  }

  /** Estimates the memory that they would take, from a few that it constructs and throws away. */
  double estimateBytes(ThreadContext context) {
    Page sample = type.newPage(1);
    double bytes = 0;
    for (int i = 0; i < SAMPLES && !isEmpty(); i++) {
      sample.first = (int) ((long) type.size * i / SAMPLES);
      if (!construct(context, sample.first, sample.first + 1, sample)) {
        // The run is going to fail, and needs to keep no object in order to find where.
        return Double.POSITIVE_INFINITY;
      }
      bytes += ObjectSize.ofRow(sample);
    }
    return bytes / SAMPLES * type.size;
  }

  /** Does what {@link TopLevelCreate#construct} does, for objects of any of the statements. */
  boolean construct(ThreadContext context, int first, int last, Page page) {
    int next = first;
    for (int i = counts.holding(first); next < last; i++) {
      int end = Math.min(last, statements.get(i).to);
      if (!statements.get(i).construct(context, next, end, page)) {
        return false;
      }
      next = end;
    }
    return true;
  }

  @Override
  protected void work(int task, ThreadState thread) {
    int from = task * Page.ROWS;
    // A run that is going to fail need not fill the heap first.
    if (!error.precedesEndOf(0) || !error.precedes(0, type.positionOf(from))) {
      construct(thread.context, from, from + Math.min(Page.ROWS, type.size - from),
          type.open(from));
    }
  }
}
