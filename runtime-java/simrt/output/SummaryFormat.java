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
  private final TypeSummary shared;
  private final List<TypeSummary> types = new ArrayList<>();
  private boolean prepared;

  SummaryFormat(World world, ThreadPool pool, OutputBuffer output) {
    super(world, pool, output);
    shared = new TypeSummary(world.schema.shared, null);
    for (Population type : world.types) {
      types.add(new TypeSummary(type.layout, type));
    }
  }

  public TypeSummary of(Population type) {
    return types.get(type.number);
  }

  /** Lets stepping measure blocks for the next report. */
  public void prepare() {
    prepared = true;
    for (int i = 0; i < world.types.size(); i++) {
      if (!world.types.get(i).tiled) {
        types.get(i).prepare();
      }
    }
  }

  @Override
  void writeHeader() {
    output.buffer().add("iteration,type,variable,n,sum,mean,sd,min,max\n");
  }

  @Override
  void writeRows(int iteration) {
    if (!prepared) {
      prepare();
    }
    prepared = false;
    for (int i = 0; i < world.types.size(); i++) {
      Population type = world.types.get(i);
      if (!type.tiled) {
        of(type).complete(pool);
      }
      of(type).write(iteration, type.size, output.buffer());
    }
    shared.update();
    pool.caller.values.fill(world.model, shared.tally.columns.length);
    shared.tally.measure(pool.caller.values, shared.total, 0);
    shared.write(iteration, 1, output.buffer());
  }
}
