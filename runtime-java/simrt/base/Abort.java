package simrt.base;

/**
 * Ends a run early, with an exit status and, unless it is null, a message. Any part of the runtime
 * may throw it, and the launcher catches it.
 */
public final class Abort extends RuntimeException {
  public static final int DONE = 0;
  public static final int MODEL = 1;
  public static final int USAGE = 2;
  public static final int MACHINE = 3;

  private static final long serialVersionUID = 1;

  public final int status;

  public Abort(int status, String message) {
    super(message, null, false, false);
    this.status = status;
  }
}
