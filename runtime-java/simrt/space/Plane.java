package simrt.space;

import simrt.base.Fault;
import simrt.model.Context;
import simrt.sets.Living;
import simrt.sets.Society;

/** This is a space with real coordinates, which includes its edges unless they are joined. */
public final strictfp class Plane extends Space {
  private final PlaneLayer[] layers;

  private Plane(double width, double height, boolean torus, String name, boolean watched,
      Society society, String site) {
    super(name, width, height, torus);
    if (!(width > 0 && height > 0 && Double.isFinite(width) && Double.isFinite(height))) {
      throw new Fault(site, "the plane '" + name + "' cannot be " + show(width) + " by "
          + show(height) + "; its sides must be positive and finite");
    }
    layers = new PlaneLayer[society.typeCount()];
    int number = society.add(this, watched);
    for (int type = 0; type < layers.length; type++) {
      if (society.type(type) != null) {
        layers[type] = new PlaneLayer(this, society.type(type), number * layers.length + type);
      }
    }
  }

  public static Plane make(double width, double height, boolean torus, String name, boolean watched,
      Context context, String site) {
    return new Plane(width, height, torus, name, watched, context.society(), site);
  }

  @Override
  public Layer layer(int type) {
    return layers[type];
  }

  public double x(int type, int object, String site) {
    layers[type].checkPlace(object, site);
    return layers[type].x(object);
  }

  public double y(int type, int object, String site) {
    layers[type].checkPlace(object, site);
    return layers[type].y(object);
  }

  public double dx(int type, int from, int otherType, int to, String site) {
    return offset(0, halfWidth, width, layers[type], from, layers[otherType], to, site);
  }

  public double dy(int type, int from, int otherType, int to, String site) {
    return offset(1, halfHeight, height, layers[type], from, layers[otherType], to, site);
  }

  public double distance(int type, int from, int otherType, int to, String site) {
    return Math.sqrt(measure(dx(type, from, otherType, to, site),
        dy(type, from, otherType, to, site)));
  }

  /**
   * One comparison finds both a missing place and a way round that is shorter. The second calls
   * nothing, since the JIT would leave so rare a call in place, and then hoist nothing from a loop.
   */
  private static double offset(int axis, double half, double side, PlaneLayer layer, int from,
      PlaneLayer otherLayer, int to, String site) {
    double offset = otherLayer.coordinate(to, axis) - layer.coordinate(from, axis);
    if (Math.abs(offset) <= half) {
      return offset;
    }
    if (offset != offset) {
      layer.checkPlace(from, site);
      otherLayer.checkPlace(to, site);
    }
    return offset > 0 ? offset - side : offset + side;
  }

  @Override
  public int near(int centreType, int centre, double radius, int type, int want, Context context,
      String site) {
    double x = x(centreType, centre, site);
    double y = y(centreType, centre, site);
    checkRadius(radius, site);
    return layers[type].search(x, y, radius, centreType == type ? centre : Living.NONE, want,
        context.members, context);
  }

  @Override
  public int near(double x, double y, double radius, int type, int want, Context context,
      String site) {
    checkFinite(x, y, site);
    checkRadius(radius, site);
    return layers[type].search(wrapped(x, width), wrapped(y, height), radius, Living.NONE, want,
        context.members, context);
  }

  /** Gives the greatest square whose root is within the radius, so that distance() agrees. */
  @Override
  double limitFor(double radius) {
    double limit = radius * radius;
    while (Math.sqrt(limit) > radius) {
      limit = Math.nextDown(limit);
    }
    while (limit < Double.MAX_VALUE && Math.sqrt(Math.nextUp(limit)) <= radius) {
      limit = Math.nextUp(limit);
    }
    return limit;
  }

  @Override
  double measure(double dx, double dy) {
    return dx * dx + dy * dy;
  }

  boolean isInside(double x, double y) {
    return x >= 0 && x <= width && y >= 0 && y <= height;
  }

  /** Checks a place that an object is to move to, before it is {@link #wrapped}. */
  void checkInside(double x, double y, String site) {
    if (!isInside(x, y)) {
      checkFinite(x, y, site);
      if (!torus) {
        throw offTheEdge(x, y, width, height, site);
      }
    }
  }

  private void checkFinite(double x, double y, String site) {
    if (!Double.isFinite(x) || !Double.isFinite(y)) {
      throw new Fault(site, show(x, y) + " is no place in '" + name + "'");
    }
  }

  double wrapped(double coordinate, double side) {
    if (coordinate >= 0 && coordinate < side || !torus) {
      return coordinate;
    }
    double rest = coordinate % side;
    rest = rest < 0 ? rest + side : rest;
    return rest < side && rest != 0 ? rest : 0;
  }

  @Override
  public void renumber() {
    for (PlaneLayer layer : layers) {
      if (layer != null && layer.living.hasDead()) {
        layer.renumber();
      }
    }
  }
}
