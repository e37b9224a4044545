package simrt.output;

import java.util.ArrayList;
import java.util.List;
import simrt.state.Population;
import simrt.state.World;
import simrt.threads.ThreadPool;

/**
 * Writes one row for each iteration, type and watched value. A {@link TypeSummary} does the work
 * for each type.
 */
public final class SummaryFormat extends Format {
  private final List<TypeSummary> types = new ArrayList<>();
  private final SummaryRows shared;
  private boolean prepared;

  private SummaryFormat(World world, ThreadPool pool, OutputBuffer output) {
    super(world, pool, output);
    shared = new SummaryRows(world.schema.shared);
    for (Population type : world.types) {
      types.add(new TypeSummary(type));
    }
  }

  static Format create(World world, ThreadPool pool, OutputBuffer output) {
    return new SummaryFormat(world, pool, output);
  }

  public TypeSummary of(Population type) {
    return types.get(type.number);
  }

  /** Gets ready for the next report, so that blocks can be measured as they are stepped. */
  public void prepare() {
    prepared = true;
    for (int i = 0; i < types.size(); i++) {
      types.get(i).prepare();
    }
  }

  @Override
  void writeHeader() {
    output.add("iteration,type,variable,n,sum,mean,sd,min,max\n");
  }

  @Override
  void writeRows(int iteration, OutputBuffer out) {
    if (!prepared) {
      prepare();
    }
    prepared = false;
    for (int i = 0; i < types.size(); i++) {
      types.get(i).write(iteration, pool, out);
    }
    pool.caller.values.fill(world.model, world.schema.shared.width());
    shared.writeBlock(iteration, 1, pool.caller.values, out);
  }
}
