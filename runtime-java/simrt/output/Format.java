package simrt.output;

import simrt.state.World;
import simrt.threads.ThreadPool;

/**
 * This is what the engine reports each iteration to. There is a subclass for each {@code --format}.
 */
public abstract class Format {
  final World world;
  final ThreadPool pool;
  final OutputBuffer output;

  private boolean started;
  private boolean startedBefore;

  Format(World world, ThreadPool pool, OutputBuffer output) {
    this.world = world;
    this.pool = pool;
    this.output = output;
  }

  public static Format named(String name, World world, ThreadPool pool, OutputBuffer output) {
    if (name.equals("summary")) {
      return new SummaryFormat(world, pool, output);
    }
    return name.equals("csv") ? new CsvFormat(world, pool, output)
        : new TextFormat(world, pool, output);
  }

  abstract void writeHeader();

  abstract void writeRows(int iteration);

  /** The header waits for the first rows or a good end, so that an early error prints nothing. */
  public final void start() {
    if (!started) {
      started = true;
      writeHeader();
    }
  }

  public final void report(int iteration) {
    startedBefore = started;
    start();
    writeRows(iteration);
  }

  /** Takes note that the last report has been discarded. */
  public final void retract() {
    started = startedBefore;
  }
}
