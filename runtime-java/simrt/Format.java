package simrt;

/** A way of reporting iterations. */
abstract class Format {
  final World world;
  final Crew crew;
  final Sink sink;

  private boolean started;
  private boolean startedBefore;

  Format(World world, Crew crew, Sink sink) {
    this.world = world;
    this.crew = crew;
    this.sink = sink;
  }

  static Format named(String name, World world, Crew crew, Sink sink) {
    if (name.equals("summary")) {
      return new Summary(world, crew, sink);
    }
    return name.equals("csv") ? new CsvFormat(world, crew, sink)
        : new TextFormat(world, crew, sink);
  }

  abstract void writeHeader();

  abstract void writeRows(int iteration);

  /** The header waits for the first rows or a good end, so that an early error prints nothing. */
  final void start() {
    if (!started) {
      started = true;
      writeHeader();
    }
  }

  final void report(int iteration) {
    startedBefore = started;
    start();
    writeRows(iteration);
  }

  /** Takes note that the last report has been discarded. */
  final void retract() {
    started = startedBefore;
  }
}
