package simrt.output;

import java.util.Arrays;
import simrt.base.ByteBuilder;
import simrt.base.Capacity;
import simrt.model.Page;
import simrt.model.WatchedValues;
import simrt.state.Population;
import simrt.state.ThreadState;
import simrt.threads.ThreadPool;

/**
 * Makes one type's part of a summary. A type with several blocks of objects has each block tallied,
 * on any thread, and the tallies merged. One with a single block needs no tallies to be stored, and
 * one that runs in tiles is handed its totals.
 */
public final class TypeSummary extends ThreadPool.Job {
  private static final int BLOCKS_PER_TASK = 16;

  /** A block with more columns has left the cache by the time that it has been stepped. */
  private static final int MOST_COLUMNS_IN_CACHE = 1024;

  private final Population type;
  private final SummaryRows rows;
  private Tally tally;

  /** The tally of all objects for the iteration being reported is here, from {@link #totalAt}. */
  private double[] total = new double[0];
  private int totalAt;

  /** The number of blocks whose tallies are stored, which is never 1. */
  private int blocks;
  private double[] blockTallies = new double[0];
  private boolean[] measured = new boolean[0];

  TypeSummary(Population type) {
    this.type = type;
    rows = new SummaryRows(type.layout);
  }

  /** Gives the arithmetic for the columns that the type has by now. */
  public Tally tally() {
    if (tally == null || tally.width != type.layout.width()) {
      tally = new Tally(type.layout);
    }
    return tally;
  }

  /** Tells where the tally for the next report of a tiled type stands. */
  public void useTotal(double[] totals, int at) {
    total = totals;
    totalAt = at;
  }

  /** Makes room for this iteration's blocks, none of which is measured yet. */
  void prepare() {
    blocks = type.tiled || type.size <= Population.BLOCK || type.layout.width() == 0 ? 0
        : Population.blocksFor(type.size);
    if (blocks == 0) {
      return;
    }
    long figures = (long) blocks * tally().size;
    if (blockTallies.length < figures) {
      blockTallies = new double[Capacity.grown(blockTallies.length, figures)];
    }
    if (total.length < tally.size) {
      total = new double[tally.size];
    }
    if (measured.length < blocks) {
      measured = new boolean[Capacity.grown(measured.length, blocks)];
    }
    Arrays.fill(measured, false);
  }

  /** Takes the chance to measure the blocks [first, last) of a page that has just been stepped. */
  public void measureEarly(int first, int last, WatchedValues values) {
    if (blocks > 0 && first < last && tally.width <= MOST_COLUMNS_IN_CACHE) {
      measure(first, last, values);
    }
  }

  void write(int iteration, ThreadPool pool, ByteBuilder out) {
    if (blocks > 0) {
      complete(pool);
    }
    if (blocks > 0 || type.tiled) {
      rows.writeTally(iteration, type.size, total, totalAt, out);
    } else if (type.layout.width() > 0) {
      if (type.size > 0) {
        pool.caller.values.fill(type.pageOf(0), 0, type.size, type.layout.width());
      }
      rows.writeBlock(iteration, type.size, pool.caller.values, out);
    }
  }

  /** Measures the blocks that stepping has not, and merges all. */
  private void complete(ThreadPool pool) {
    int missing = 0;
    for (int block = 0; block < blocks; block++) {
      missing += measured[block] ? 0 : 1;
    }
    if (missing > 0) {
      pool.run(this, (blocks + BLOCKS_PER_TASK - 1) / BLOCKS_PER_TASK);
    }
    for (int block = 0; block < blocks; block++) {
      tally.merge(blockTallies, block * tally.size, type.sizeOfBlock(block), total, 0,
          block * Population.BLOCK);
    }
  }

  @Override
  protected void work(int task, ThreadState thread) {
    int last = Math.min(blocks, (task + 1) * BLOCKS_PER_TASK);
    for (int block = task * BLOCKS_PER_TASK; block < last; block++) {
      if (!measured[block]) {
        measure(block, block + 1, thread.values);
      }
    }
  }

  private void measure(int first, int last, WatchedValues values) {
    Page page = type.pageOf(first * Population.BLOCK);
    int from = first * Population.BLOCK - page.first;
    int to = from + (last - first - 1) * Population.BLOCK + type.sizeOfBlock(last - 1);
    tally.measure(page, from, to, values, blockTallies, first * tally.size, tally.size);
    Arrays.fill(measured, first, last, true);
  }
}
