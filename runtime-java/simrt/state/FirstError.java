package simrt.state;

import simrt.base.Abort;
import simrt.base.Fault;
import simrt.model.Page;

/**
 * Decides which fault a run reports. Threads and tiles meet faults in any order, and this keeps the
 * one that running one object at a time would have met first.
 */
public final class FirstError {
  /** A position after every object's. */
  public static final long LAST = Long.MAX_VALUE;

  private final boolean showsFixes;

  private volatile String message;
  private int iteration;
  private long position;

  // The object that met the fault. The type is null if there is none.
  private Population culpritType;
  private int culpritId;

  // A tile may fail far ahead, and births and deaths move its object's position until then.
  private Population movingType;
  private int movingIndex;

  FirstError(boolean showsFixes) {
    this.showsFixes = showsFixes;
  }

  /** Iteration 0 is all that comes before the first. Tells whether the fault is now the first. */
  public synchronized boolean record(int when, long where, Fault fault, String circumstances) {
    if (precedes(when, where)) {
      return false;
    }
    iteration = when;
    position = where;
    movingType = null;
    culpritType = null;
    message = fault.describe(circumstances, showsFixes);
    return true;
  }

  /** Takes a fault that has come out of the page's loop. */
  public synchronized void recordIterating(int when, Fault fault, Population type, Page page) {
    int index = page.first + fault.index();
    String circumstances = type.name + " " + page.id(fault.index()) + ", iteration " + when;
    if (record(when, type.turnOf(index), fault, circumstances)) {
      movingType = type;
      movingIndex = index;
      culpritType = type;
      culpritId = page.id(fault.index());
    }
  }

  public synchronized void recordCreating(int when, long where, Fault fault, Population type,
      int id) {
    if (record(when, where, fault, type.name + " " + id + ", being created")) {
      culpritType = type;
      culpritId = id;
    }
  }

  /** Gives the type of the object that met the first fault, or null if no object did. */
  public synchronized Population culpritType() {
    return culpritType;
  }

  public synchronized int culpritId() {
    return culpritId;
  }

  /** Whether the run is known to end before it gets past this place. */
  public boolean precedes(int when, long where) {
    if (message == null) {
      return false;
    }
    synchronized (this) {
      return iteration < when || iteration == when
          && (movingType == null ? position : movingType.turnOf(movingIndex)) <= where;
    }
  }

  public boolean precedesEndOf(int when) {
    return precedes(when, LAST);
  }

  public void raiseIfBeforeEndOf(int when) {
    if (precedesEndOf(when)) {
      throw new Abort(Abort.MODEL, message);
    }
  }
}
