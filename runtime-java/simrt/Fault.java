package simrt;

/** A runtime error of the model: the modeller's mistake, never the runtime's. */
public final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** What generated code puts before "file:line", so that no assembler takes it for a key. */
  private static final String SITE_PREFIX = "at ";

  private final String site;

  /** The failed object's place in the array that was being iterated. */
  int index;

  Fault(String site, String message) {
    super(message, null, false, false);
    this.site = site;
  }

  /** Called by a generated loop as the fault passes through it. */
  public Fault atIndex(int failed) {
    index = failed;
    return this;
  }

  Fault copy() {
    return new Fault(site, getMessage());
  }

  String describe(String circumstances) {
    return site.substring(SITE_PREFIX.length()) + ": runtime error: " + getMessage()
        + " (" + circumstances + ")";
  }
}
