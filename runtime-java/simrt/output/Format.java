package simrt.output;

import simrt.state.World;
import simrt.threads.ThreadPool;

/**
 * This is what the engine reports each iteration to. There is a subclass for each {@code --format}.
 * A report is first written, and then either kept or discarded.
 */
public abstract class Format {
  final World world;
  final ThreadPool pool;
  final OutputBuffer output;

  /** The header waits for the first report or a good end, so that an early error prints nothing. */
  private boolean anyKept;

  Format(World world, ThreadPool pool, OutputBuffer output) {
    this.world = world;
    this.pool = pool;
    this.output = output;
  }

  /** Each subclass makes itself, so that the JVM need not load the others to verify this. */
  public static Format of(World world, ThreadPool pool, OutputBuffer output) {
    switch (world.options.format) {
      case "summary":
        return SummaryFormat.create(world, pool, output);
      case "csv":
        return CsvFormat.create(world, pool, output);
      default:
        return TextFormat.create(world, pool, output);
    }
  }

  abstract void writeHeader();

  abstract void writeRows(int iteration, OutputBuffer out);

  /** Writes an iteration's report. Only a {@code tentative} one can be discarded afterwards. */
  public void report(int iteration, boolean tentative) {
    if (tentative) {
      output.hold();
    }
    if (!anyKept) {
      writeHeader();
    }
    writeRows(iteration, output);
  }

  public void keep() {
    anyKept = true;
    output.keep();
  }

  public void discard() {
    output.discard();
  }

  /** Writes all the reports that were kept, however the run has ended. */
  public void end(boolean succeeded) {
    output.discard();
    if (succeeded && !anyKept) {
      writeHeader();
    }
    output.flush();
  }
}
