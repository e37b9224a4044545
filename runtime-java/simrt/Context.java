package simrt;

import java.util.ArrayList;
import java.util.List;

/** What running model code asks of the engine, besides draws. Each thread has its own. */
public final class Context extends Stream {
  static final int MAX_RECURSION = 20_000;

  private final World world;
  private final float[] aggregates;

  /** The births asked for, in order, until the nursery collects them. */
  final List<Birth> births = new ArrayList<>();

  // Whose code is running. In iterate, these are kept only for types that create or die.
  Population population;
  int index;
  long key;
  private int birthsSoFar;

  private int iteration;
  private long salt = Keys.salt(0);
  private int depth;

  /** For the object under construction. */
  int newId;
  Arguments arguments;

  /** The shared variable whose definition is running. */
  String initialising;

  Context(World world) {
    super(0);
    this.world = world;
    aggregates = world.aggregates.values;
  }

  /** Prepares for objects of one type; iteration 0 is construction. */
  void turnTo(Population objects, int now) {
    population = objects;
    depth = 0;
    if (now != iteration) {
      iteration = now;
      salt = Keys.salt(now);
    }
  }

  void useKey(long newKey) {
    key = newKey;
    state = newKey + salt;
    birthsSoFar = 0;
  }

  /** Switches to the object's stream. */
  public void seed(Type object) {
    state = object.key + salt;
  }

  /** As {@link #seed}, for an object that may create or die. */
  public void attend(Type object, int at) {
    useKey(object.key);
    index = at;
  }

  /** Switches to the stream of a shared variable's definition. */
  public void initialise(String name) {
    initialising = name;
    useKey(Keys.named(world.seed, Keys.INITIALISERS, name));
  }

  public void descend(String site) {
    if (++depth > MAX_RECURSION) {
      throw new Fault(site, "recursion is deeper than " + MAX_RECURSION + " calls");
    }
  }

  public void ascend() {
    depth--;
  }

  public int count(int aggregate) {
    return world.aggregates.count(aggregate);
  }

  /** The value of a sum or a mean. */
  public float aggregate(int aggregate) {
    float value = aggregates[aggregate];
    if (value != value) {
      world.aggregates.raiseFault(aggregate);
    }
    return value;
  }

  public void request(Birth birth) {
    birth.key = Keys.derive(Keys.derive(key, iteration), ++birthsSoFar);
    birth.parentType = population;
    birth.parentIndex = index;
    births.add(birth);
  }

  /** Asks for the objects of a data file. */
  public void requestRows(int type, String file, int maker, String site) {
    Table table = world.table(file);
    for (int row = 0; row < table.rows; row++) {
      for (long n = table.objectsOf(row); n > 0; n--) {
        request(new Birth(type, maker, site, table.row(row)));
      }
    }
  }

  public Arguments arguments() {
    return arguments;
  }

  public void die() {
    population.markDead(index);
  }

  public void stop() {
    world.stopped = true;
  }

  /** Tells the sizes of a watched array; {@code columns} is 1 if it has one dimension. */
  public void shape(int watched, int rows, int columns, String site) {
    world.schema.watched.get(watched).adoptShape(rows, columns, site);
  }
}
