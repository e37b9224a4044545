package simrt.base;

/**
 * A runtime error of the model, which is the modeller's mistake and never the runtime's. Model code
 * throws it, and the engine catches it and adds which object met it.
 */
public final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** What generated code puts before "file:line", so that no assembler takes it for a key. */
  private static final String SITE_PREFIX = "at ";

  private String site;

  /** What a Siml modeller can do about it, or null. Other languages have other words for types. */
  private final String fix;

  private int index;

  public Fault(String site, String message) {
    this(site, message, null);
  }

  public Fault(String site, String message, String fix) {
    super(message, null, false, false);
    this.site = site;
    this.fix = fix;
  }

  /** Called by a generated loop as the fault passes through it. */
  public Fault atIndex(int failed) {
    index = failed;
    return this;
  }

  /** Gives the row of the failed object in its page. */
  public int index() {
    return index;
  }

  public Fault copy() {
    return new Fault(site, getMessage(), fix);
  }

  /** Gives the same fault at the place from which a function of the language itself was called. */
  public Fault movedTo(String call) {
    Fault moved = copy();
    moved.site = call;
    return moved;
  }

  /** Gives the "file:line" of a site. */
  public static String placeOf(String site) {
    return site.substring(SITE_PREFIX.length());
  }

  public String describe(String circumstances, boolean withFix) {
    return placeOf(site) + ": runtime error: " + getMessage()
        + (withFix && fix != null ? "; " + fix : "") + " (" + circumstances + ")";
  }
}
