package simrt.engine;

import simrt.model.Page;
import simrt.state.DeadRows;
import simrt.state.Population;
import simrt.state.ThreadState;
import simrt.threads.ThreadPool;

/**
 * Closes the gaps that the dead leave in a population, by moving the living forward in blocks. Rows
 * keep their order, so each column is moved from front to back, and threads take different columns.
 */
final class Compaction extends ThreadPool.Job {
  /** With more dead in a page, its gaps lie too close for a block copy between each two. */
  private static final int FEW_DEAD = Page.ROWS / 32;

  private Population type;
  private int tasks;

  /** Removes the dead of a type that has some. The roster must be tidied afterwards. */
  void run(Population objects, ThreadPool pool) {
    type = objects;
    tasks = type.size <= Page.ROWS ? 1 : Math.min(pool.threads, type.pageOf(0).columns().length);
    pool.run(this, tasks);
    type.forgetDead();
  }

  @Override
  protected void work(int task, ThreadState thread) {
    int target = 0;
    for (int number = 0; number < Population.pagesFor(type.size); number++) {
      Page page = type.pageOf(number * Page.ROWS);
      DeadRows dead = type.deadIn(number);
      int rows = Math.min(Page.ROWS, type.size - page.first);
      if (dead == null) {
        target = move(task, page, 0, rows, target);
      } else if (dead.count() <= FEW_DEAD) {
        target = moveStretches(task, page, rows, dead, target);
      } else {
        int[] living = thread.rowList();
        dead.listLiving(rows, living);
        for (int column = task; column < page.columns().length; column += tasks) {
          keep(page.columns()[column], living, rows - dead.count());
        }
        target = move(task, page, 0, rows - dead.count(), target);
      }
    }
  }

  private int moveStretches(int task, Page page, int rows, DeadRows dead, int target) {
    int next = target;
    for (int from = 0; from < rows;) {
      int gap = dead.next(from, rows);
      next = move(task, page, from, gap, next);
      from = gap + 1;
    }
    return next;
  }

  /** Moves the rows [from, to) to the index {@code target}, and gives the index after them. */
  private int move(int task, Page page, int from, int to, int target) {
    if (target == page.first + from) {
      return page.first + to;
    }
    Object[] columns = page.columns();
    int next = target;
    for (int row = from; row < to;) {
      Object[] targets = type.pageOf(next).columns();
      int count = Math.min(to - row, Page.ROWS - next % Page.ROWS);
      for (int column = task; column < columns.length; column += tasks) {
        System.arraycopy(columns[column], row, targets[column], next % Page.ROWS, count);
      }
      row += count;
      next += count;
    }
    return next;
  }

  /** Moves the listed rows to the front of a column. */
  static void keep(Object column, int[] rows, int count) {
    if (column instanceof byte[]) {
      byte[] bytes = (byte[]) column;
      for (int i = 0; i < count; i++) {
        bytes[i] = bytes[rows[i]];
      }
    } else if (column instanceof int[]) {
      int[] ints = (int[]) column;
      for (int i = 0; i < count; i++) {
        ints[i] = ints[rows[i]];
      }
    } else if (column instanceof long[]) {
      long[] longs = (long[]) column;
      for (int i = 0; i < count; i++) {
        longs[i] = longs[rows[i]];
      }
    } else if (column instanceof float[]) {
      float[] floats = (float[]) column;
      for (int i = 0; i < count; i++) {
        floats[i] = floats[rows[i]];
      }
    } else if (column instanceof double[]) {
      double[] doubles = (double[]) column;
      for (int i = 0; i < count; i++) {
        doubles[i] = doubles[rows[i]];
      }
    } else {
      keepReferences(column, rows, count);
    }
  }

  /** Moves whole stretches, since each single store would pass the collector's barrier. */
  private static void keepReferences(Object column, int[] rows, int count) {
    for (int from = 0; from < count;) {
      int to = from + 1;
      while (to < count && rows[to] == rows[to - 1] + 1) {
        to++;
      }
      System.arraycopy(column, rows[from], column, from, to - from);
      from = to;
    }
  }
}
