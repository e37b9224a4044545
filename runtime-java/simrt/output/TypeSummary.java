package simrt.output;

import java.util.Arrays;
import simrt.base.ByteBuilder;
import simrt.base.Capacity;
import simrt.model.WatchedValues;
import simrt.schema.Column;
import simrt.schema.WatchedLayout;
import simrt.state.Population;
import simrt.state.ThreadState;
import simrt.threads.ThreadPool;

/** Tallies and writes one type's part of a summary, or that of the shared variables. */
public final class TypeSummary extends ThreadPool.Job {
  private static final int BLOCKS_PER_TASK = 16;

  public Tally tally;

  /** Where the tally of all objects stands, for the iteration being reported. */
  public double[] total;
  public int totalAt;

  private final WatchedLayout layout;
  private final Population type;

  /** For each row: ",type,variable,". */
  private byte[][] labels;

  private int blocks;
  private double[] blockTallies = new double[0];
  private boolean[] measured = new boolean[0];

  /** {@code type} is null for the shared variables. */
  TypeSummary(WatchedLayout layout, Population type) {
    this.layout = layout;
    this.type = type;
  }

  /** Catches up with the layout. */
  public void update() {
    if (tally != null && tally.columns == layout.columns()) {
      return;
    }
    tally = new Tally(layout.columns());
    total = new double[tally.size];
    labels = new byte[tally.size][];
    int row = 0;
    for (Column column : tally.columns) {
      String label = "," + column.variable.owner + "," + column.variable.summaryPrefix
          + column.name;
      if (column.kind.enumerands == null) {
        labels[row++] = ByteBuilder.of(label + ",");
      } else {
        for (String enumerand : column.kind.enumerands) {
          labels[row++] = ByteBuilder.of(label + "=" + enumerand + ",");
        }
      }
    }
  }

  /** Makes room for this iteration's blocks, none of them measured. */
  void prepare() {
    update();
    blocks = tally.size == 0 ? 0 : Population.blocksFor(type.size);
    if (blockTallies.length < (long) blocks * tally.size) {
      blockTallies = new double[Capacity.grown(blockTallies.length, (long) blocks * tally.size)];
    }
    if (measured.length < blocks) {
      measured = new boolean[Capacity.grown(measured.length, blocks)];
    }
    Arrays.fill(measured, false);
  }

  public void measureIfWholeBlock(int from, int to, WatchedValues values) {
    int block = from / Population.BLOCK;
    if (block < blocks && from % Population.BLOCK == 0 && to - from == sizeOf(block)) {
      measure(block, values);
    }
  }

  /** Measures the blocks that stepping has not, and merges all. */
  void complete(ThreadPool pool) {
    int missing = 0;
    for (int block = 0; block < blocks; block++) {
      missing += measured[block] ? 0 : 1;
    }
    if (missing > 0) {
      pool.run(this, (blocks + BLOCKS_PER_TASK - 1) / BLOCKS_PER_TASK);
    }
    for (int block = 0; block < blocks; block++) {
      tally.merge(blockTallies, block * tally.size, sizeOf(block), total, 0,
          block * Population.BLOCK);
    }
  }

  @Override
  protected void work(int task, ThreadState thread) {
    int last = Math.min(blocks, (task + 1) * BLOCKS_PER_TASK);
    for (int block = task * BLOCKS_PER_TASK; block < last; block++) {
      if (!measured[block]) {
        measure(block, thread.values);
      }
    }
  }

  private int sizeOf(int block) {
    return Math.min(Population.BLOCK, type.size - block * Population.BLOCK);
  }

  private void measure(int block, WatchedValues values) {
    int from = block * Population.BLOCK;
    values.fill(type.objects, from, from + sizeOf(block), tally.columns.length);
    tally.measure(values, blockTallies, block * tally.size);
    measured[block] = true;
  }

  void write(int iteration, int n, ByteBuilder out) {
    int row = 0;
    int at = totalAt;
    for (Column column : tally.columns) {
      int width = Tally.sizeOf(column.kind);
      if (Tally.isNumeric(column.kind)) {
        out.add(iteration).add(labels[row++]);
        writeFigures(n, total[at + Tally.SUM], total[at + Tally.SQUARES], total[at + Tally.MIN],
            total[at + Tally.MAX], out);
      } else {
        for (int i = at; i < at + width; i++) {
          double count = total[i];
          out.add(iteration).add(labels[row++]);
          writeFigures(n, count, count * (n - count) / n, count == n ? 1 : 0, count > 0 ? 1 : 0,
              out);
        }
      }
      at += width;
    }
  }

  private static void writeFigures(int n, double sum, double squares, double min, double max,
      ByteBuilder out) {
    out.add(n).add(',');
    if (n == 0) {
      out.add(0.0).add(',').add(',').add(',').add(',').add('\n');
      return;
    }
    out.add(sum).add(',').add(sum / n).add(',');
    if (n > 1) {
      out.add(Math.sqrt(squares / (n - 1)));
    }
    out.add(',').add(min).add(',').add(max).add('\n');
  }
}
