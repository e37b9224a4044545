package simrt.space;

import simrt.base.Decimal;
import simrt.base.Fault;
import simrt.model.Context;
import simrt.sets.Holder;
import simrt.sets.Living;

/**
 * This is what a {@link Grid} and a {@link Plane} have in common, as generated code sees them. An
 * object is passed as its type's number and a reference that is not none. The objects of each type
 * are in a {@link Layer} of their own.
 */
public abstract strictfp class Space implements Holder {
  // The ways to move. The last three draw.
  static final int MOVE = 0;
  static final int MOVE_BY = 1;
  static final int LEAVE = 2;
  static final int MOVE_ANYWHERE = 3;
  static final int MOVE_TO_EMPTY = 4;
  static final int WANDER = 5;

  public final String name;
  public final double width;
  public final double height;
  public final boolean torus;

  // Beyond these offsets it is shorter to go the other way round. With edges they are infinite.
  final double halfWidth;
  final double halfHeight;

  Space(String name, double width, double height, boolean torus) {
    this.name = name;
    this.width = width;
    this.height = height;
    this.torus = torus;
    halfWidth = torus ? width / 2 : Double.POSITIVE_INFINITY;
    halfHeight = torus ? height / 2 : Double.POSITIVE_INFINITY;
  }

  /** Gives null for a type that is not met. */
  public abstract Layer layer(int type);

  /** Moves an object in one of the ways above, or notes the move if moves are being postponed. */
  public final void move(int type, int object, double x, double y, int way, Context context,
      String site) {
    if (context.postponed == null) {
      layer(type).carryOut(way, object, x, y, context, site);
    } else {
      long seed = way >= MOVE_ANYWHERE ? context.nextLong() : 0;
      context.postponed.add(layer(type), way, object, x, y, seed, site);
    }
  }

  public final boolean holds(int type, int object) {
    return layer(type).holds(object);
  }

  /** Gives what is wanted of the objects of a type around another object. */
  public abstract int near(int centreType, int centre, double radius, int type, int want,
      Context context, String site);

  /** Gives what is wanted of the objects of a type around a place. */
  public abstract int near(double x, double y, double radius, int type, int want, Context context,
      String site);

  /** Gives the greatest measure of distance that is within a radius. */
  abstract double limitFor(double radius);

  /** Gives the measure of distance for two offsets, neither of which is negative. */
  abstract double measure(double dx, double dy);

  /** Gives the measure for the offsets between two places, which may go the long way round. */
  final double measureShortest(double offsetX, double offsetY) {
    double dx = Math.abs(offsetX);
    double dy = Math.abs(offsetY);
    return measure(dx > halfWidth ? width - dx : dx, dy > halfHeight ? height - dy : dy);
  }

  final void checkRadius(double radius, String site) {
    if (!(radius >= 0)) {
      throw new Fault(site, "the radius in '" + name + "' is "
          + (radius < 0 ? "negative: " + show(radius) : "NaN"));
    }
  }

  /** Writes a coordinate for a message. */
  String show(double number) {
    return Decimal.toString(number);
  }

  final String show(double x, double y) {
    return "(" + show(x) + ", " + show(y) + ")";
  }

  final Fault offTheEdge(double x, double y, double lastX, double lastY, String site) {
    return new Fault(site, show(x, y) + " is off the edge of '" + name + "', which runs from "
        + show(0, 0) + " to " + show(lastX, lastY));
  }

  @Override
  public final void died(Living type, int object) {
    layer(type.number).vacate(object);
  }
}
