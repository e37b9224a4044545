package simrt;

import java.util.ArrayList;
import java.util.List;

/** Adds up all the aggregates over one type, in one pass over its objects. */
final class Census extends Crew.Job {
  private static final int BLOCKS_PER_TASK = 16;

  private final Model model;
  private final Population type;
  private final List<Aggregates.Entry> entries = new ArrayList<>();
  private int blocks;

  /** For each block, each entry's sum. */
  private double[] sums = new double[0];

  Census(Model model, Population type) {
    this.model = model;
    this.type = type;
  }

  void add(Aggregates.Entry entry) {
    entries.add(entry);
  }

  void take(Crew crew) {
    blocks = Population.blocksFor(type.size);
    int width = entries.size();
    if (sums.length < (long) blocks * width) {
      sums = new double[Bytes.grown(sums.length, (long) blocks * width)];
    }
    for (int i = 0; i < width; i++) {
      entries.get(i).fault = null;
    }
    crew.run(this, (blocks + BLOCKS_PER_TASK - 1) / BLOCKS_PER_TASK);
    for (int i = 0; i < width; i++) {
      double total = 0;
      for (int block = 0; block < blocks; block++) {
        total += sums[block * width + i];
      }
      entries.get(i).total = total;
    }
  }

  @Override
  void work(int task, Desk desk) {
    // From the back, where stepping has left objects in the cache, to the front, where it starts.
    int last = blocks - task * BLOCKS_PER_TASK;
    for (int block = Math.max(0, last - BLOCKS_PER_TASK); block < last; block++) {
      int from = block * Population.BLOCK;
      int to = from + Math.min(Population.BLOCK, type.size - from);
      for (int i = 0; i < entries.size(); i++) {
        Aggregates.Entry entry = entries.get(i);
        try {
          sums[block * entries.size() + i] = model.measure(entry.number, type.objects, from, to);
        } catch (Fault fault) {
          keep(entry, fault, block);
        }
      }
    }
  }

  private synchronized void keep(Aggregates.Entry entry, Fault fault, int block) {
    if (entry.fault == null || block < entry.faultyBlock) {
      entry.fault = fault;
      entry.faultyBlock = block;
    }
  }
}
