package simrt.trace;

import simrt.model.Context;
import simrt.model.ModelObject;
import simrt.network.Network;
import simrt.space.Space;

/**
 * This is all that a model compiled with {@code --traceable} calls in order to be traced. A probe
 * stands after the code that it is about and only looks, so it cannot change a result. Without
 * {@code --trace}, each does nothing.
 */
public final class Probes {
  /** This is null unless a traced run is under way. A JVM has one of those at a time. */
  static Tracer tracer;

  private Probes() {
  }

  /** The object is about to run {@code iterate}. */
  public static void turn(ModelObject object, int type, int iteration) {
    if (tracer != null) {
      tracer.turn(object, type, iteration);
    }
  }

  /** The object under construction now exists, though none of its fields is defined. */
  public static void allocated(ModelObject object) {
    if (isActing()) {
      tracer.allocated(object);
    }
  }

  /** The definition of that field of the object under construction has run. */
  public static void defined(int field, String site) {
    if (isActing()) {
      tracer.acting().fields.defined(field, site);
    }
  }

  public static void assigned(ModelObject object, int field, String site) {
    Subject subject = tracer == null ? null : tracer.subjectOf(object);
    if (subject != null) {
      subject.fields.assigned(field, site);
    }
  }

  /** An element was assigned, of an array that may be part of a field or the box of one. */
  public static void stored(Object array, int index, String site) {
    Cells cells = tracer == null ? null : tracer.arrays.get(array);
    if (cells != null) {
      cells.compare(index, site);
    }
  }

  /** Gives back the value of a draw. The kind is a schema's, and the text says what was drawn. */
  public static int drew(int value, int kind, String text, String site) {
    if (isActing()) {
      tracer.drew(value, kind, text, site);
    }
    return value;
  }

  public static long drew(long value, int kind, String text, String site) {
    if (isActing()) {
      tracer.drew(value, kind, text, site);
    }
    return value;
  }

  public static float drew(float value, int kind, String text, String site) {
    if (isActing()) {
      tracer.drew(value, kind, text, site);
    }
    return value;
  }

  public static double drew(double value, int kind, String text, String site) {
    if (isActing()) {
      tracer.drew(value, kind, text, site);
    }
    return value;
  }

  /** The draw has no value: it is a random move or a network's generator. */
  public static void drew(String text, String site) {
    if (isActing()) {
      tracer.acting().tell(site, text);
    }
  }

  /** Some object was told to move or to leave. */
  public static void moved(Space space, Context context, String site) {
    if (tracer != null) {
      Aftermath.ofMove(tracer, space, context.postponed, site);
    }
  }

  /** One link may have been added or removed, or after a generator any number of them. */
  public static void linked(Network network, boolean generated, String site) {
    for (int i = 0; tracer != null && i < tracer.present.size(); i++) {
      tracer.present.get(i).compareLinks(network, generated, site);
    }
  }

  /** Some object of a met type was told to die. */
  public static void killed(Context context, String site) {
    if (tracer != null) {
      Aftermath.ofDeath(tracer, context.postponed, site);
    }
  }

  /** The running object, whose type is not met, has called {@code die()}. */
  public static void died(String site) {
    if (isActing()) {
      tracer.acting().die(site);
    }
  }

  /** Whether the code that is running is that of a traced object's turn or construction. */
  private static boolean isActing() {
    return tracer != null && tracer.acting() != null;
  }
}
