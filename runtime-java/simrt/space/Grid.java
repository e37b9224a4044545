package simrt.space;

import java.util.ArrayList;
import java.util.List;
import simrt.base.Fault;
import simrt.model.Context;
import simrt.sets.Living;
import simrt.sets.Society;

/** This is a space of cells, which are numbered row by row. A cell holds any number of objects. */
public final strictfp class Grid extends Space {
  private static final int MOST_CELLS = Integer.MAX_VALUE - 8;

  final int columns;
  final int rows;

  /** A place fits one int, with so many low bits for x and the rest for y. */
  final int columnBits;

  /** This is null until the first {@code moveToEmpty}. */
  EmptyCells emptyCells;

  private final String definition;

  /** This has an element for each type of the program, and the list has those that are not null. */
  private final GridLayer[] layers;
  private final List<GridLayer> metLayers = new ArrayList<>();

  /** The cells of the objects for which {@link #fetch} is at work. */
  private int[] upcoming = new int[0];

  private Grid(int columns, int rows, boolean torus, String name, boolean watched, Society society,
      String site) {
    super(name, columns, rows, torus);
    this.columns = columns;
    this.rows = rows;
    columnBits = Integer.SIZE - Integer.numberOfLeadingZeros(columns - 1);
    definition = site;
    if (columns < 1 || rows < 1) {
      throw new Fault(site, "the grid '" + name + "' cannot be " + columns + " by " + rows
          + "; its sides must be positive");
    }
    long cells = (long) columns * rows;
    if (cells > MOST_CELLS || cells * Integer.BYTES > Runtime.getRuntime().maxMemory()) {
      throw tooLarge();
    }
    layers = new GridLayer[society.typeCount()];
    int number = society.add(this, watched);
    for (int type = 0; type < layers.length; type++) {
      if (society.type(type) != null) {
        layers[type] = new GridLayer(this, society.type(type), number * layers.length + type);
        metLayers.add(layers[type]);
      }
    }
  }

  public static Grid make(int columns, int rows, boolean torus, String name, boolean watched,
      Context context, String site) {
    return new Grid(columns, rows, torus, name, watched, context.society(), site);
  }

  private Fault tooLarge() {
    return new Fault(definition, "the grid '" + name + "' is too large for memory: it has "
        + columns + " by " + rows + " cells");
  }

  /** Makes an array with an element for each cell. */
  int[] intForEachCell() {
    try {
      return new int[columns * rows];
    } catch (OutOfMemoryError e) {
      throw tooLarge();
    }
  }

  @Override
  public Layer layer(int type) {
    return layers[type];
  }

  public int x(int type, int object, String site) {
    return layers[type].column(object, site);
  }

  public int y(int type, int object, String site) {
    return layers[type].row(object, site);
  }

  public int dx(int type, int from, int otherType, int to, String site) {
    int start = x(type, from, site);
    return shortest(x(otherType, to, site) - start, columns);
  }

  public int dy(int type, int from, int otherType, int to, String site) {
    int start = y(type, from, site);
    return shortest(y(otherType, to, site) - start, rows);
  }

  public double distance(int type, int from, int otherType, int to, String site) {
    double dx = dx(type, from, otherType, to, site);
    double dy = dy(type, from, otherType, to, site);
    return Math.sqrt(dx * dx + dy * dy);
  }

  private int shortest(int offset, int side) {
    return torus && Math.abs(offset) > side / 2 ? offset - Integer.signum(offset) * side : offset;
  }

  public boolean empty(int x, int y, String site) {
    checkInside(x, y, site);
    int cell = wrapped(y, rows) * columns + wrapped(x, columns);
    if (emptyCells != null) {
      return emptyCells.contains(cell);
    }
    for (int i = 0; i < metLayers.size(); i++) {
      if (metLayers.get(i).occupies(cell)) {
        return false;
      }
    }
    return true;
  }

  EmptyCells listEmptyCells() {
    if (emptyCells == null) {
      int[] occupants = intForEachCell();
      for (GridLayer layer : metLayers) {
        layer.countOccupants(occupants);
      }
      emptyCells = new EmptyCells(occupants, intForEachCell());
    }
    return emptyCells;
  }

  @Override
  public int near(int centreType, int centre, double radius, int type, int want, Context context,
      String site) {
    int x = x(centreType, centre, site);
    int y = y(centreType, centre, site);
    checkRadius(radius, site);
    return layers[type].near(x, y, (int) radius, centreType == type ? centre : Living.NONE, want,
        context);
  }

  @Override
  public int near(double x, double y, double radius, int type, int want, Context context,
      String site) {
    checkRadius(radius, site);
    return layers[type].near(wrapped((int) x, columns), wrapped((int) y, rows), (int) radius,
        Living.NONE, want, context);
  }

  @Override
  double limitFor(double radius) {
    return radius;
  }

  @Override
  double measure(double dx, double dy) {
    return Math.max(dx, dy);
  }

  boolean isInside(long x, long y) {
    return x >= 0 && x < columns && y >= 0 && y < rows;
  }

  /** Checks a place before it is {@link #wrapped}. */
  void checkInside(long x, long y, String site) {
    if (!torus && !isInside(x, y)) {
      throw offTheEdge(x, y, columns - 1, rows - 1, site);
    }
  }

  int wrapped(long coordinate, int side) {
    return coordinate >= 0 && coordinate < side || !torus ? (int) coordinate
        : Math.floorMod(coordinate, side);
  }

  /** Gives the first of the coordinates on one axis that are within the radius of the centre. */
  int firstWithin(int centre, int radius, int side) {
    long first = (long) centre - radius;
    return first >= 0 ? (int) first : torus && radius < side ? (int) first + side : 0;
  }

  int numberWithin(int centre, int radius, int side) {
    return (int) (torus ? Math.min(2L * radius + 1, side) : Math.max(0,
        Math.min((long) centre + radius + 1, side) - firstWithin(centre, radius, side)));
  }

  @Override
  String show(double number) {
    return number == (long) number ? Long.toString((long) number) : super.show(number);
  }

  @Override
  public int fetch(Living type, int[] objectRows, int from, int to) {
    upcoming = upcoming.length < to - from ? new int[to - from] : upcoming;
    int count = layers[type.number].listCells(objectRows, from, to, upcoming);
    int sum = 0;
    for (int i = 0; i < metLayers.size(); i++) {
      sum += metLayers.get(i).cells.fetchAround(upcoming, count);
    }
    return sum;
  }

  @Override
  public void renumber() {
    for (GridLayer layer : metLayers) {
      if (layer.living.hasDead()) {
        layer.renumber();
      }
    }
  }
}
