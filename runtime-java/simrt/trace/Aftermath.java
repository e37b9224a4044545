package simrt.trace;

import simrt.random.RandomStream;
import simrt.sets.Postponed;
import simrt.space.Space;

/**
 * Has the subjects look at what a move or a death has changed. In simultaneous turns those are
 * postponed, and the look is then queued right behind them, with a note of who asked.
 */
final class Aftermath implements Postponed.Target {
  private final Tracer tracer;
  private final int actorType;
  private final int actorId;

  /** This is null for a death. */
  private final Space space;

  private Aftermath(Tracer tracer, Space space) {
    this.tracer = tracer;
    this.space = space;
    actorType = tracer.actorType();
    actorId = tracer.actorId();
  }

  static void ofMove(Tracer tracer, Space space, Postponed later, String site) {
    // In simultaneous turns an object can move only itself.
    if (later == null || tracer.acting() != null) {
      new Aftermath(tracer, space).schedule(later, site);
    }
  }

  static void ofDeath(Tracer tracer, Postponed later, String site) {
    new Aftermath(tracer, null).schedule(later, site);
  }

  private void schedule(Postponed later, String site) {
    if (later == null) {
      look(site);
    } else {
      later.add(this, 0, 0, 0, 0, 0, site);
    }
  }

  @Override
  public void carryOut(int action, int object, double x, double y, RandomStream stream,
      String site) {
    tracer.act(actorType, actorId);
    look(site);
  }

  private void look(String site) {
    for (Subject subject : tracer.present) {
      if (space != null) {
        subject.comparePlace(space, site);
      } else {
        subject.compareAfterDeath(site);
      }
    }
  }
}
