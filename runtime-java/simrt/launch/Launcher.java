package simrt.launch;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.function.DoubleConsumer;
import simrt.base.Abort;
import simrt.base.Capacity;
import simrt.base.Ranges;
import simrt.engine.Engine;
import simrt.model.Model;
import simrt.output.Format;
import simrt.output.OutputBuffer;
import simrt.output.OutputFile;
import simrt.output.ProgressBar;
import simrt.output.ResultsChannel;
import simrt.random.StreamKeys;
import simrt.schema.Schema;
import simrt.state.AggregateValues;
import simrt.state.FirstError;
import simrt.state.ObjectRange;
import simrt.state.Population;
import simrt.state.Roster;
import simrt.state.RunOptions;
import simrt.state.ThreadContext;
import simrt.state.ThreadState;
import simrt.state.World;
import simrt.threads.ThreadPool;
import simrt.trace.Selection;
import simrt.trace.Tracer;

/**
 * Takes a run from its command line to its exit status, and turns whatever goes wrong into a
 * message. The generated {@code main} calls it, and so does the worker of a study.
 */
public final class Launcher implements Runnable {
  /** From this version on, Java rounds all floating-point arithmetic alike. */
  private static final int FIRST_ALWAYS_STRICT = 17;

  private final Model model;
  private final Schema schema = new Schema();
  private final String[] words;
  private final OutputStream out;
  private final PrintStream err;
  private final DoubleConsumer listener;
  private int status = Abort.MACHINE;

  /** This is null unless the run is traced. */
  private Selection traced;

  private Launcher(Model model, String[] words, OutputStream out, PrintStream err,
      DoubleConsumer listener) {
    this.model = model;
    this.words = words;
    this.out = out;
    this.err = err;
    this.listener = listener;
  }

  public static void main(Model model, String[] words) {
    // Under Make the locale is often C, in which System.err would spoil a file's name.
    PrintStream err =
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
    int status = run(model, words, ResultsChannel.open(), err);
    if (status != Abort.DONE) {
      System.exit(status);
    }
  }

  /** Gives the exit status. A model may be run again, but only after its last run has ended. */
  public static int run(Model model, String[] words, OutputStream out, PrintStream err) {
    return run(model, words, out, err, null);
  }

  /** Also tells the listener, a few times a second, what share of the run is done. */
  public static int run(Model model, String[] words, OutputStream out, PrintStream err,
      DoubleConsumer listener) {
    Launcher launcher = new Launcher(model, words, out, err, listener);
    model.describe(launcher.schema);
    // The main thread's stack is too small for the deepest recursion that Siml allows.
    Thread thread = new Thread(null, launcher, "simrt", launcher.schema.stackBytes);
    try {
      thread.start();
    } catch (OutOfMemoryError e) {
      launcher.complain("the machine has no memory for this model's stack");
    }
    loadAhead();
    ThreadPool.join(thread);
    return launcher.status;
  }

  /**
   * Loading classes is most of a small model's run. The calling thread would only wait, so it loads
   * some that every run needs, by naming them, starting with those that are needed last.
   */
  private static Class<?>[] loadAhead() {
    return new Class<?>[] {
      Capacity.class, ObjectRange.class, ThreadPool.OrderedJob.class, Format.class, Engine.class,
      ProgressBar.class, ThreadContext.class, ThreadState.class, StreamKeys.class, Ranges.class,
      Population.class, AggregateValues.class, FirstError.class, Roster.class, World.class,
    };
  }

  @Override
  public void run() {
    try {
      execute(new CommandLine(words, schema.settings));
      status = Abort.DONE;
    } catch (Abort abort) {
      status = abort.status;
      if (status == Abort.MODEL) {
        err.println(abort.getMessage());
      } else if (abort.getMessage() != null) {
        complain(abort.getMessage() + (status == Abort.USAGE ? " (--help shows the usage)" : ""));
      }
    } catch (OutOfMemoryError e) {
      // The shared arrays may be what fills the heap, and the message needs a little of it.
      model.reset();
      complain("out of memory: the model needs more than the Java heap of "
          + (Runtime.getRuntime().maxMemory() >> 20) + " MB. Allow more with 'java -Xmx16g ...', "
          + "or for simc and make by setting JAVA='java -Xmx16g'");
    } catch (NoClassDefFoundError e) {
      complain("the class " + e.getMessage() + " is missing; run jasmin on all the .j files");
    } catch (RuntimeException | Error e) {
      complain("internal error: " + e);
    }
  }

  private void execute(CommandLine command) {
    RunOptions options = command.options;
    if (command.help) {
      OutputBuffer output = new OutputBuffer(out, "standard output");
      output.add("Usage: java " + schema.prefix + "Scenario ITERATIONS [options]\nRuns "
          + schema.source + ".\n\n" + CommandLine.HELP + "\n" + schema.settings.help());
      output.flush();
      return;
    }
    if (schema.usesDoubles && roundsLoosely()) {
      throw new Abort(Abort.MACHINE, "this model uses doubles, which Java for 32-bit x86 rounds "
          + "differently before version 17; use a 64-bit Java, or version 17 or later");
    }
    if (!command.traced.isEmpty()) {
      traced = new Selection(command.traced, schema);
      Tracer.restrict(options);
    }
    if (command.randomSeed) {
      err.println("Scenario: note: the seed is " + options.seed);
    }
    if (options.output == null) {
      simulate(options, new OutputBuffer(out, "standard output"));
      return;
    }
    try (OutputFile file = new OutputFile(options.output)) {
      simulate(options, new OutputBuffer(file.stream(), "'" + options.output + "'"));
      file.complete();
    }
  }

  /**
   * Jasmin cannot mark a method {@code strictfp}. That matters only where an old JVM uses the x87,
   * whose doubles have a wider exponent.
   */
  private static boolean roundsLoosely() {
    String machine = System.getProperty("os.arch", "");
    return (machine.equals("x86") || machine.startsWith("i") && machine.endsWith("86"))
        && Runtime.version().feature() < FIRST_ALWAYS_STRICT;
  }

  private void simulate(RunOptions options, OutputBuffer output) {
    World world = new World(model, schema, options);
    Tracer tracer = traced == null ? null : Tracer.start(world, traced, err);
    try (ThreadPool pool = new ThreadPool(world);
        ProgressBar progress = new ProgressBar(options, err, listener)) {
      output.shareTerminalWith(progress);
      new Engine(world, pool, output, progress).run();
    } catch (Abort abort) {
      Culprit.report(world.error, traced);
      throw abort;
    } finally {
      if (tracer != null) {
        tracer.finish();
      }
    }
  }

  private void complain(String message) {
    err.println("Scenario: error: " + message);
  }
}
