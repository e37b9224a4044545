package simrt;

/** One row for each iteration, type and watched variable. */
final class Summary extends Format {
  private final Section shared;
  private boolean prepared;

  Summary(World world, Crew crew, Sink sink) {
    super(world, crew, sink);
    shared = new Section(world.schema.shared, null);
    for (Population type : world.types) {
      type.section = new Section(type.layout, type);
    }
  }

  /** Lets stepping measure blocks for the next report. */
  void prepare() {
    prepared = true;
    for (int i = 0; i < world.types.size(); i++) {
      if (!world.types.get(i).tiled) {
        world.types.get(i).section.prepare();
      }
    }
  }

  @Override
  void writeHeader() {
    sink.buffer().add("iteration,type,variable,n,sum,mean,sd,min,max\n");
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
        type.section.complete(crew);
      }
      type.section.write(iteration, type.size, sink.buffer());
    }
    shared.update();
    crew.desk.sheet.fill(world.model, shared.tally.columns.length);
    shared.tally.measure(crew.desk.sheet, shared.total, 0);
    shared.write(iteration, 1, sink.buffer());
  }
}
