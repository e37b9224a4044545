package simrt.engine;

import simrt.base.Capacity;
import simrt.output.Tally;
import simrt.output.TypeSummary;
import simrt.state.Population;
import simrt.threads.ThreadPool;

/**
 * Holds a tiled type's tally of all objects, for each report of a stretch of iterations.
 *
 * <p>The blocks must be merged in their order, so a tile's own tallies wait until its turn. To
 * bound what waits, a long stretch is cut into legs: after each leg but the last, the tile's
 * thread waits for the tile before it, and merges. That cannot deadlock, because the threads take
 * the tiles in order, and so the first tile that is still running never waits.
 */
final class StretchTotals {
  private final Tally tally;
  private double[] totals = new double[0];

  /** For each leg, the tile whose turn it is. This object's monitor guards these two. */
  private int[] turns;
  private boolean abandoned;

  StretchTotals(Tally tally) {
    this.tally = tally;
  }

  void begin(int reports, int legs) {
    if (totals.length < (long) reports * tally.size) {
      totals = new double[Capacity.exactly((long) reports * tally.size)];
    }
    turns = new int[legs];
  }

  /** Hands the summary the tally of a report, counting from the stretch's first. */
  void show(int report, TypeSummary summary) {
    summary.useTotal(totals, report * tally.size);
  }

  /** Merges a block's tallies for the reports [first, last), which begin at {@code at}. */
  void merge(double[] tallies, int at, int block, int objects, int first, int last) {
    for (int report = first; report < last; report++) {
      tally.merge(tallies, at + (report - first) * tally.size, objects, totals, report * tally.size,
          block * Population.BLOCK);
    }
  }

  /** Waits until the earlier tiles have merged that leg. Gives false if they never will. */
  synchronized boolean awaitTurn(int leg, int tile) {
    while (turns[leg] != tile && !abandoned) {
      ThreadPool.await(this);
    }
    return !abandoned;
  }

  synchronized void passTurn(int leg) {
    turns[leg]++;
    notifyAll();
  }

  /** Releases those who wait, when a thread has met something that ends the run at once. */
  synchronized void abandon() {
    abandoned = true;
    notifyAll();
  }
}
