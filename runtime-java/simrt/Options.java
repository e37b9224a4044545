package simrt;

import java.util.List;

/** The command line of a run. */
final class Options {
  static final String HELP = "Options:\n"
      + "  --seed N|random             where the random numbers start; default 1\n"
      + "  --set NAME=VALUE            replace a global's initialiser; may be repeated\n"
      + "  --format text|csv|summary   default text\n"
      + "  --every K                   report only each Kth iteration and the last\n"
      + "  --output FILE               write there; it gets its name only when complete\n"
      + "  --threads N                 default: all cores; never changes the results\n"
      + "  --progress, --no-progress   a bar with time left; by default on a terminal\n"
      + "  --help                      show this\n";

  /** More would only use up memory. */
  private static final int MAX_THREADS = 1024;

  int iterations = -1;
  long seed = 1;
  boolean randomSeed;
  String format = "text";
  int every = 1;
  String output;
  int threads = Runtime.getRuntime().availableProcessors();
  boolean help;

  /** Null leaves it to the terminal. */
  Boolean progress;

  // For tests and benchmarks: the fastest schedule allowed, and whether to use it for tiny work.
  final int fastestSchedule = schedule(System.getProperty("simrt.schedule", ""));
  final boolean eager = Boolean.getBoolean("simrt.eager");

  private final String[] words;
  private int next;

  Options(String[] words, Settings settings) {
    this.words = words;
    help = List.of(words).contains("--help") || List.of(words).contains("-h");
    while (next < words.length && !help) {
      take(words[next++], settings);
    }
    if (iterations < 0 && !help) {
      throw new Abort(Abort.USAGE, "the number of iterations is missing");
    }
  }

  boolean reports(int iteration) {
    return iteration % every == 0 || iteration == iterations;
  }

  private void take(String word, Settings settings) {
    int equals = word.indexOf('=');
    String name = equals < 0 ? word : word.substring(0, equals);
    if (word.equals("--progress") || word.equals("--no-progress")) {
      progress = word.equals("--progress");
    } else if (name.equals("--seed")) {
      String value = value(word);
      randomSeed = value.equals("random");
      seed = randomSeed ? Stream.mix(System.nanoTime() + Stream.mix(System.currentTimeMillis()))
          : seed(value);
    } else if (name.equals("--set")) {
      settings.set(value(word));
    } else if (name.equals("--format")) {
      format = value(word);
      if (!List.of("text", "csv", "summary").contains(format)) {
        throw new Abort(Abort.USAGE, "--format takes text, csv or summary, not '" + format + "'");
      }
    } else if (name.equals("--every")) {
      every = number(name, value(word), 1);
    } else if (name.equals("--threads")) {
      threads = Math.min(number(name, value(word), 1), MAX_THREADS);
    } else if (name.equals("--output")) {
      output = value(word);
    } else if (name.equals("--report")) {
      throw new Abort(Abort.USAGE, "--report works only with 'simc run'");
    } else if (word.startsWith("--")) {
      throw new Abort(Abort.USAGE, "there is no option '" + word + "'");
    } else if (iterations >= 0) {
      throw new Abort(Abort.USAGE, "'" + word + "' is neither an option nor an option's value");
    } else {
      iterations = number("ITERATIONS", word, 0);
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

  /** Signed or not: the 64 bits are what counts. */
  private static long seed(String text) {
    try {
      return text.startsWith("-") ? Long.parseLong(text) : Long.parseUnsignedLong(text);
    } catch (NumberFormatException e) {
      throw new Abort(Abort.USAGE, "--seed takes a 64-bit integer or 'random', not '" + text + "'");
    }
  }

  private static int schedule(String name) {
    return name.equals("ordered") ? Population.ORDERED
        : name.equals("parallel") ? Population.PARALLEL : Population.INDEPENDENT;
  }
}
