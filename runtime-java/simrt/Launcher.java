package simrt;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/** A run from its command line to its exit status. */
public final class Launcher implements Runnable {
  private final Model model;
  private final Schema schema = new Schema();
  private final String[] words;
  private final OutputStream out;
  private final PrintStream err;
  private int status = Abort.MACHINE;

  private Launcher(Model model, String[] words, OutputStream out, PrintStream err) {
    this.model = model;
    this.words = words;
    this.out = out;
    this.err = err;
  }

  public static void main(Model model, String[] words) {
    // Under Make the locale is often C, in which System.err would spoil a file's name.
    PrintStream err =
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
    int status = run(model, words, new FileOutputStream(FileDescriptor.out), err);
    if (status != Abort.DONE) {
      System.exit(status);
    }
  }

  /** May be called again for the same model, though not at the same time. */
  public static int run(Model model, String[] words, OutputStream out, PrintStream err) {
    Launcher launcher = new Launcher(model, words, out, err);
    model.describe(launcher.schema);
    // The main thread's stack is too small for the deepest recursion that Siml allows.
    Thread thread = new Thread(null, launcher, "simrt", launcher.schema.stackBytes);
    try {
      thread.start();
    } catch (OutOfMemoryError e) {
      launcher.complain("the machine has no memory for this model's stack");
    }
    Crew.join(thread);
    return launcher.status;
  }

  @Override
  public void run() {
    try {
      execute(new Options(words, schema.settings));
      status = Abort.DONE;
    } catch (Abort abort) {
      status = abort.status;
      if (status == Abort.MODEL) {
        err.println(abort.getMessage());
      } else if (abort.getMessage() != null) {
        complain(abort.getMessage() + (status == Abort.USAGE ? " (--help shows the usage)" : ""));
      }
    } catch (OutOfMemoryError e) {
      schema.types.clear();
      schema.aggregates.clear();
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

  private void execute(Options options) {
    if (options.help) {
      Sink sink = new Sink(out, "standard output");
      sink.buffer().add("Usage: java " + schema.prefix + "Scenario ITERATIONS [options]\nRuns "
          + schema.source + ".\n\n" + Options.HELP + "\n" + schema.settings.help());
      sink.flush();
      return;
    }
    if (options.randomSeed) {
      err.println("Scenario: note: the seed is " + options.seed);
    }
    if (options.output == null) {
      simulate(options, new Sink(out, "standard output"));
      return;
    }
    try (OutputFile file = new OutputFile(options.output)) {
      simulate(options, new Sink(file.stream(), "'" + options.output + "'"));
      file.complete();
    }
  }

  private void simulate(Options options, Sink sink) {
    World world = new World(model, schema, options);
    try (Crew crew = new Crew(world); Progress progress = new Progress(options, err)) {
      sink.shareTerminalWith(progress);
      new Engine(world, crew, sink, progress).run();
    } finally {
      sink.flushWholeIterations();
    }
  }

  private void complain(String message) {
    err.println("Scenario: error: " + message);
  }
}
