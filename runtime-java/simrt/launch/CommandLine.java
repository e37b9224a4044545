package simrt.launch;

import java.util.ArrayList;
import java.util.List;
import simrt.base.Abort;
import simrt.random.RandomStream;
import simrt.schema.Settings;
import simrt.schema.TypeInfo;
import simrt.state.RunOptions;

/** Reads the command line of a run for the {@link Launcher}, and refuses what is wrong in it. */
final class CommandLine {
  static final String HELP = "Options:\n"
      + "  --seed N|random             where the random numbers start; default 1\n"
      + "  --set NAME=VALUE            replace a global's initialiser; may be repeated\n"
      + "  --format text|csv|summary   default text\n"
      + "  --every K                   report only each Kth iteration and the last\n"
      + "  --output FILE               write there; it gets its name only when complete\n"
      + "  --threads N                 default: all cores; never changes the results\n"
      + "  --trace TYPE:ID             tell that object's draws and changes; may be repeated\n"
      + "  --progress, --no-progress   a bar with time left; by default on a terminal\n"
      + "  --help                      show this\n";

  /** More threads than this would only use up memory. */
  private static final int MAX_THREADS = 1024;

  final RunOptions options = new RunOptions();
  final List<String> traced = new ArrayList<>();
  final boolean help;
  boolean randomSeed;

  private final String[] words;
  private int next;

  /** Reads the words. The values of {@code --set} go into the settings. */
  CommandLine(String[] words, Settings settings) {
    this.words = words;
    options.fastestSchedule = schedule(System.getProperty("simrt.schedule", ""));
    options.eager = Boolean.getBoolean("simrt.eager");
    help = List.of(words).contains("--help") || List.of(words).contains("-h");
    while (next < words.length && !help) {
      take(words[next++], settings);
    }
    if (options.iterations < 0 && !help) {
      throw new Abort(Abort.USAGE, "the number of iterations is missing");
    }
  }

  private void take(String word, Settings settings) {
    int equals = word.indexOf('=');
    String name = equals < 0 ? word : word.substring(0, equals);
    if (word.equals("--progress") || word.equals("--no-progress")) {
      options.progress = word.equals("--progress");
    } else if (name.equals("--seed")) {
      String value = value(word);
      randomSeed = value.equals("random");
      options.seed = randomSeed
          ? RandomStream.mix(System.nanoTime() + RandomStream.mix(System.currentTimeMillis()))
          : seed(value);
    } else if (name.equals("--set")) {
      settings.set(value(word));
    } else if (name.equals("--format")) {
      options.format = value(word);
      if (!List.of("text", "csv", "summary").contains(options.format)) {
        throw new Abort(Abort.USAGE,
            "--format takes text, csv or summary, not '" + options.format + "'");
      }
    } else if (name.equals("--every")) {
      options.every = number(name, value(word), 1);
    } else if (name.equals("--threads")) {
      options.threads = Math.min(number(name, value(word), 1), MAX_THREADS);
    } else if (name.equals("--output")) {
      options.output = value(word);
    } else if (name.equals("--trace")) {
      traced.add(value(word));
    } else if (name.equals("--report")) {
      throw new Abort(Abort.USAGE, "--report works only with 'simc run'");
    } else if (word.startsWith("--")) {
      throw new Abort(Abort.USAGE, "there is no option '" + word + "'");
    } else if (options.iterations >= 0) {
      throw new Abort(Abort.USAGE, "'" + word + "' is neither an option nor an option's value");
    } else {
      options.iterations = number("ITERATIONS", word, 0);
    }
  }

  private String value(String word) {
    int equals = word.indexOf('=');
    String value =
        equals >= 0 ? word.substring(equals + 1) : next < words.length ? words[next++] : "";
    if (value.isEmpty()) {
      throw new Abort(Abort.USAGE, word + " needs a value");
    }
    return value;
  }

  private static int number(String what, String text, int least) {
    try {
      int value = Integer.parseInt(text);
      if (value >= least) {
        return value;
      }
    } catch (NumberFormatException e) {
      // Reported below.
    }
    throw new Abort(Abort.USAGE, what + " must be a whole number from " + least + " to "
        + Integer.MAX_VALUE + ", not '" + text + "'");
  }

  /** Takes a signed or an unsigned number, since only its 64 bits matter. */
  private static long seed(String text) {
    try {
      return text.startsWith("-") ? Long.parseLong(text) : Long.parseUnsignedLong(text);
    } catch (NumberFormatException e) {
      throw new Abort(Abort.USAGE, "--seed takes a 64-bit integer or 'random', not '" + text + "'");
    }
  }

  private static int schedule(String name) {
    return name.equals("ordered") ? TypeInfo.ORDERED
        : name.equals("parallel") ? TypeInfo.PARALLEL : TypeInfo.INDEPENDENT;
  }
}
