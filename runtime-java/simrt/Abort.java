package simrt;

/** Ends a run early, with an exit status and, unless it is null, a message. */
final class Abort extends RuntimeException {
  static final int DONE = 0;
  static final int MODEL = 1;
  static final int USAGE = 2;
  static final int MACHINE = 3;

  private static final long serialVersionUID = 1;

  final int status;

  Abort(int status, String message) {
    super(message, null, false, false);
    this.status = status;
  }
}
