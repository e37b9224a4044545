package simrt;

import java.util.List;

/** The course of a run. What it shows is the order in docs/language.md, however it is achieved. */
final class Engine {
  private final World world;
  private final Options options;
  private final Crew crew;
  private final Sink sink;
  private final Progress progress;
  private final Format format;
  private final Summary summary;

  /** Null if no type runs in tiles. */
  private Tiles tiles;

  private List<Phase> phases;
  private int plannedVersion = -1;

  Engine(World world, Crew crew, Sink sink, Progress progress) {
    this.world = world;
    this.crew = crew;
    this.sink = sink;
    this.progress = progress;
    options = world.options;
    format = Format.named(options.format, world, crew, sink);
    summary = options.format.equals("summary") ? (Summary) format : null;
  }

  void run() {
    populate();
    long before = System.nanoTime();
    boolean slow = options.eager;
    for (int done = 0; done < options.iterations && !world.stopped; done++) {
      int iteration = done + 1;
      if (tiles != null) {
        tiles.reach(iteration);
      }
      step(iteration, slow);
      reportAndServe(iteration);

      long now = System.nanoTime();
      sink.endIteration(now);
      if (tiles == null || tiles.reached() == iteration) {
        progress.update(iteration, now);
      }
      slow = options.eager || now - before > 2 * Crew.WORTH_SHARING_NANOS;
      before = now;
    }
    format.start();
    sink.flush();
  }

  private void populate() {
    new Creator(world, crew.desk.context).run();
    if (summary != null) {
      tiles = Tiles.forSuitableTypes(world, crew, progress);
    }
    for (Population type : world.types) {
      if (!type.deferred.isEmpty() && !(type.tiled && tiles.dropsObjects())) {
        new Builder(world, type).run(crew);
      }
    }
    if (!world.error.precedesEndOf(0)) {
      world.nursery.serve(0, crew.desk.context);
    }
    if (tiles != null && (world.error.precedesEndOf(0) || options.iterations == 0)) {
      tiles.lookForConstructionErrors();
    }
    world.error.raiseIfBeforeEndOf(0);
  }

  private void step(int iteration, boolean slow) {
    if (plannedVersion != world.roster.version) {
      plannedVersion = world.roster.version;
      phases = Phase.plan(world);
    }
    world.error.raiseIfBeforeEndOf(iteration - 1);
    world.aggregates.update(crew);
    boolean summarise = summary != null && options.reports(iteration);
    if (summarise) {
      summary.prepare();
    }
    for (int i = 0; i < phases.size(); i++) {
      phases.get(i).run(crew, iteration, slow, summarise);
    }
    world.error.raiseIfBeforeEndOf(iteration);
  }

  private void reportAndServe(int iteration) {
    boolean last = world.stopped;
    boolean due = last || options.reports(iteration);
    // A newborn's constructor may yet make this iteration the last, and changes what it shows.
    boolean maybe = !due && world.schema.constructionCanStop && world.nursery.expectsBirths();
    if (due) {
      format.report(iteration);
      sink.keep();
    } else if (maybe) {
      sink.hold();
      format.report(iteration);
    }
    if (!last) {
      world.nursery.serve(iteration, crew.desk.context);
      world.error.raiseIfBeforeEndOf(iteration);
    }
    if (maybe && !world.stopped) {
      sink.discardHeld();
      format.retract();
    }
  }
}
