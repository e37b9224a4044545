package simrt.engine;

import simrt.base.Fault;
import simrt.output.Film;
import simrt.output.Format;
import simrt.output.OutputBuffer;
import simrt.output.ProgressBar;
import simrt.output.SummaryFormat;
import simrt.random.StreamKeys;
import simrt.state.Population;
import simrt.state.RunOptions;
import simrt.state.ThreadContext;
import simrt.state.World;
import simrt.threads.ThreadPool;

/**
 * Carries out a run: it makes the first objects, and then steps, reports and serves births and
 * deaths in each iteration. Whatever threads and tiles it uses, the results are those of the order
 * in docs/language.md.
 */
public final class Engine {
  private final World world;
  private final RunOptions options;
  private final ThreadPool pool;
  private final OutputBuffer output;
  private final ProgressBar progress;
  private final Format format;

  /** For each type, the job that measures it, or null. */
  private final AggregateJob[] aggregates;
  private final BirthsAndDeaths births;
  private final PhasePlan phases;

  /** The same object as the format if that is the summary, and otherwise null. */
  private final SummaryFormat summary;

  /** This is null if no type runs in tiles. */
  private TileRunner tiles;

  /** This is null unless a film is asked for and something is there to be filmed. */
  private Film film;

  public Engine(World world, ThreadPool pool, OutputBuffer output, ProgressBar progress) {
    this.world = world;
    this.pool = pool;
    this.output = output;
    this.progress = progress;
    options = world.options;
    format = Format.of(world, pool, output);
    summary = options.format.equals("summary") ? (SummaryFormat) format : null;
    aggregates = world.schema.aggregates.isEmpty() ? new AggregateJob[world.types.size()]
        : AggregateJob.forAllTypes(world);
    births = new BirthsAndDeaths(world);
    phases = new PhasePlan(world, births, aggregates);
  }

  public void run() {
    boolean succeeded = false;
    try {
      populate();
      if (world.society != null && !world.society.watched.isEmpty()
          && System.getProperty(Film.PROPERTY) != null) {
        film = new Film(world, System.getProperty(Film.PROPERTY));
      }
      iterate();
      if (film != null) {
        film.write();
      }
      succeeded = true;
    } finally {
      format.end(succeeded);
    }
  }

  private void iterate() {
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
      output.endIteration(now);
      if (tiles == null || tiles.reached() == iteration) {
        progress.update(iteration, now);
      } else {
        progress.checkpoint();
      }
      slow = options.eager || now - before > 2 * ThreadPool.WORTH_SHARING_NANOS;
      before = now;
    }
  }

  private void populate() {
    InitialPopulation initial = new InitialPopulation(world, pool.caller.context);
    initial.run();
    progress.checkpoint();
    births.collect(pool.caller.context);
    if (summary != null) {
      tiles = TileRunner.forSuitableTypes(world, initial, summary, pool, progress);
    }
    for (Population type : world.types) {
      if (!(type.tiled && tiles.dropsObjects())) {
        initial.deferred(type).constructAll(pool);
      }
    }
    if (!world.error.precedesEndOf(0)) {
      births.serve(0, pool);
    }
    if (tiles != null && (world.error.precedesEndOf(0) || options.iterations == 0)) {
      tiles.lookForConstructionErrors();
    }
    world.error.raiseIfBeforeEndOf(0);
  }

  private void step(int iteration, boolean slow) {
    world.error.raiseIfBeforeEndOf(iteration - 1);
    for (AggregateJob job : aggregates) {
      if (job != null) {
        job.run(pool);
      }
    }
    boolean summarise = summary != null && options.reports(iteration);
    if (summarise) {
      summary.prepare();
    }
    if (world.types.isEmpty()) {
      iterateProgram(iteration);
    }
    phases.run(pool, iteration, slow, summarise ? summary : null);
    world.error.raiseIfBeforeEndOf(iteration);
  }

  private void iterateProgram(int iteration) {
    ThreadContext context = pool.caller.context;
    context.turnTo(null, iteration);
    context.useKey(StreamKeys.named(options.seed, StreamKeys.PROGRAM, ""));
    try {
      world.model.iterate(iteration, context);
    } catch (Fault fault) {
      world.error.record(iteration, 0, fault, "iteration " + iteration);
    }
  }

  private void reportAndServe(int iteration) {
    boolean last = world.stopped;
    boolean due = last || options.reports(iteration);
    // A newborn's constructor may yet make this iteration the last, and changes what it shows.
    boolean maybe = !due && world.schema.constructionCanStop && births.expectsBirths();
    if (due) {
      format.report(iteration, false);
      format.keep();
      if (film != null) {
        film.shoot(iteration, last || iteration == options.iterations);
      }
    } else if (maybe) {
      format.report(iteration, true);
    }
    if (!last) {
      births.serve(iteration, pool);
      world.error.raiseIfBeforeEndOf(iteration);
    }
    if (maybe && world.stopped) {
      format.keep();
    } else if (maybe) {
      format.discard();
    }
  }
}
