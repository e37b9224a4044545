package simrt;

/** Of the faults met in any order, keeps the one that running one object at a time meets first. */
final class FirstError {
  /** A position after every object's. */
  static final long LAST = Long.MAX_VALUE;

  private volatile String message;
  private int iteration;
  private long position;

  // A tile may fail far ahead, and births and deaths move its object's position until then.
  private Population movingType;
  private int movingIndex;

  /** Iteration 0 is all that comes before the first. Tells whether the fault is now the first. */
  synchronized boolean record(int when, long where, Fault fault, String circumstances) {
    if (precedes(when, where)) {
      return false;
    }
    iteration = when;
    position = where;
    movingType = null;
    message = fault.describe(circumstances);
    return true;
  }

  synchronized void recordIterating(int when, Fault fault, Population type, int index, int id) {
    String circumstances = type.name + " " + id + ", iteration " + when;
    if (record(when, Roster.positionOf(type, index), fault, circumstances)) {
      movingType = type;
      movingIndex = index;
    }
  }

  void recordCreating(int when, long where, Fault fault, Population type, int id) {
    record(when, where, fault, type.name + " " + id + ", being created");
  }

  /** Whether the run is known to end before it gets past this place. */
  boolean precedes(int when, long where) {
    if (message == null) {
      return false;
    }
    synchronized (this) {
      return iteration < when || iteration == when
          && (movingType == null ? position : Roster.positionOf(movingType, movingIndex)) <= where;
    }
  }

  boolean precedesEndOf(int when) {
    return precedes(when, LAST);
  }

  void raiseIfBeforeEndOf(int when) {
    if (precedesEndOf(when)) {
      throw new Abort(Abort.MODEL, message);
    }
  }
}
