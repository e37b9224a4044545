package simrt.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import simrt.base.Capacity;
import simrt.base.Fault;
import simrt.schema.AggregateInfo;
import simrt.state.Population;
import simrt.state.ThreadState;
import simrt.state.World;
import simrt.threads.ThreadPool;

/**
 * Works out all the aggregates over one type before an iteration, in one pass over its objects. The
 * order of the additions is that of docs/reproducibility.md.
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
        takers.add(new ArrayList<>());
        bySource.put(aggregate.source, takers.get(takers.size() - 1));
      }
      bySource.get(aggregate.source).add(aggregate);
    }
    faults = new Fault[measured.size()];
    faultyBlocks = new int[measured.size()];
  }

  /** Makes a job for each type that an aggregate names. */
  static List<AggregateJob> forAllTypes(World world) {
    Map<Integer, List<AggregateInfo>> byType = new LinkedHashMap<>();
    for (AggregateInfo aggregate : world.schema.aggregates) {
      byType.putIfAbsent(aggregate.type, new ArrayList<>());
      byType.get(aggregate.type).add(aggregate);
    }
    List<AggregateJob> jobs = new ArrayList<>();
    for (List<AggregateInfo> ofOneType : byType.values()) {
      jobs.add(new AggregateJob(world, ofOneType));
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
    }
    Arrays.fill(faults, null);
    pool.run(this, (blocks + BLOCKS_PER_TASK - 1) / BLOCKS_PER_TASK);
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
    int from = block * Population.BLOCK;
    int to = from + type.sizeOfBlock(block);
    return world.model.measure(aggregate.number, type.objects, from, to);
  }

  @Override
  protected void work(int task, ThreadState thread) {
    // Tasks go from the back, which the last iteration left in the cache, to the front, where the
    // next one starts.
    int last = blocks - task * BLOCKS_PER_TASK;
    for (int block = Math.max(0, last - BLOCKS_PER_TASK); block < last; block++) {
      for (int i = 0; i < measured.size(); i++) {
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
