package simrt.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import simrt.base.Capacity;
import simrt.base.Fault;
import simrt.model.Page;
import simrt.schema.AggregateInfo;
import simrt.state.Population;
import simrt.state.ThreadState;
import simrt.state.World;
import simrt.threads.ThreadPool;

/**
 * Works out all the aggregates over one type before an iteration, in one pass over its objects. The
 * order of the additions is that of docs/reproducibility.md. While nobody is born or dies, steady
 * terms need no pass of their own: each block is measured as it leaves the iteration before.
 */
final strictfp class AggregateJob extends ThreadPool.Job {
  private static final int BLOCKS_PER_TASK = 16;

  private final World world;
  private final Population type;

  /** The type's aggregates that are measured. The arrays below have an element for each. */
  private final List<AggregateInfo> measured = new ArrayList<>();
  private final List<AggregateInfo> sizes = new ArrayList<>();

  /** For each measured one, the aggregates that take its total, itself included. */
  private final List<List<AggregateInfo>> takers = new ArrayList<>();

  // The first fault in the objects' order, and the block in which it arose.
  private final Fault[] faults;
  private final int[] faultyBlocks;

  /** The sums of the first block, then those of the second, and so on. */
  private double[] sums = new double[0];
  private int blocks;

  // Whether blocks may be measured ahead, whether they now are, and which have been.
  private boolean steady = true;
  private boolean ahead;
  private boolean[] upToDate = new boolean[0];
  private int rosterVersion;

  private AggregateJob(World world, List<AggregateInfo> ofOneType) {
    this.world = world;
    type = world.types.get(ofOneType.get(0).type);
    Map<Integer, List<AggregateInfo>> bySource = new HashMap<>();
    for (AggregateInfo aggregate : ofOneType) {
      if (aggregate.kind == AggregateInfo.SIZE) {
        sizes.add(aggregate);
        continue;
      }
      if (aggregate.source == aggregate.number) {
        measured.add(aggregate);
        steady &= aggregate.steady;
        takers.add(new ArrayList<>());
        bySource.put(aggregate.source, takers.get(takers.size() - 1));
      }
      bySource.get(aggregate.source).add(aggregate);
    }
    faults = new Fault[measured.size()];
    faultyBlocks = new int[measured.size()];
  }

  /** Gives a job for each type that an aggregate names, and null for the others. */
  static AggregateJob[] forAllTypes(World world) {
    Map<Integer, List<AggregateInfo>> byType = new LinkedHashMap<>();
    for (AggregateInfo aggregate : world.schema.aggregates) {
      byType.putIfAbsent(aggregate.type, new ArrayList<>());
      byType.get(aggregate.type).add(aggregate);
    }
    AggregateJob[] jobs = new AggregateJob[world.types.size()];
    for (List<AggregateInfo> ofOneType : byType.values()) {
      jobs[ofOneType.get(0).type] = new AggregateJob(world, ofOneType);
    }
    return jobs;
  }

  /** Brings the world's values of these aggregates up to date. */
  void run(ThreadPool pool) {
    for (int i = 0; i < sizes.size(); i++) {
      world.aggregates.set(sizes.get(i), type.size, type.size, null);
    }
    int width = measured.size();
    blocks = width == 0 ? 0 : Population.blocksFor(type.size);
    if (sums.length < (long) blocks * width) {
      sums = new double[Capacity.grown(sums.length, (long) blocks * width)];
      upToDate = new boolean[sums.length / width];
    }
    measureTheRest(pool);
    for (int i = 0; i < width; i++) {
      double total = 0;
      for (int block = 0; block < blocks; block++) {
        total += sums[block * width + i];
      }
      for (AggregateInfo taker : takers.get(i)) {
        Fault fault = faults[i] == null ? null : faultOf(taker, faultyBlocks[i]);
        world.aggregates.set(taker, total, type.size, fault);
      }
    }
  }

  private void measureTheRest(ThreadPool pool) {
    boolean unchanged = rosterVersion == world.roster.version();
    rosterVersion = world.roster.version();
    boolean complete = true;
    for (int block = 0; block < blocks; block++) {
      upToDate[block] &= unchanged;
      complete &= upToDate[block];
    }
    Arrays.fill(faults, null);
    if (!complete) {
      pool.run(this, (blocks + BLOCKS_PER_TASK - 1) / BLOCKS_PER_TASK);
    }
    Arrays.fill(upToDate, 0, blocks, false);
    ahead = steady && unchanged && blocks > 0;
  }

  /** Takes the chance to measure the blocks [first, last), which have just had their turns. */
  void measureAhead(int first, int last) {
    for (int block = first; ahead && block < last; block++) {
      try {
        for (int i = 0; i < measured.size(); i++) {
          sums[block * measured.size() + i] = measure(measured.get(i), block);
        }
        upToDate[block] = true;
      } catch (Fault fault) {
        // The block is measured again in its time, which meets the fault if it still matters.
      }
    }
  }

  /** Meets a fault again in this aggregate's own copy of the term, so that it names that line. */
  private Fault faultOf(AggregateInfo aggregate, int block) {
    try {
      measure(aggregate, block);
    } catch (Fault fault) {
      return fault;
    }
    throw new IllegalStateException("two copies of one term disagree");
  }

  private double measure(AggregateInfo aggregate, int block) {
    Page page = type.pageOf(block * Population.BLOCK);
    int from = block * Population.BLOCK - page.first;
    return world.model.measure(aggregate.number, page, from, from + type.sizeOfBlock(block));
  }

  @Override
  protected void work(int task, ThreadState thread) {
    // Tasks go from the back, which the last iteration left in the cache, to the front, where the
    // next one starts.
    int last = blocks - task * BLOCKS_PER_TASK;
    for (int block = Math.max(0, last - BLOCKS_PER_TASK); block < last; block++) {
      for (int i = 0; i < measured.size() && !upToDate[block]; i++) {
        try {
          sums[block * measured.size() + i] = measure(measured.get(i), block);
        } catch (Fault fault) {
          keepIfFirst(i, fault, block);
        }
      }
    }
  }

  private synchronized void keepIfFirst(int which, Fault fault, int block) {
    if (faults[which] == null || block < faultyBlocks[which]) {
      faults[which] = fault;
      faultyBlocks[which] = block;
    }
  }
}
