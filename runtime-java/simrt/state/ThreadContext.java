package simrt.state;

import java.util.ArrayList;
import java.util.List;
import simrt.model.Arguments;
import simrt.model.Birth;
import simrt.model.Context;
import simrt.model.ModelObject;
import simrt.random.StreamKeys;

/**
 * Answers the requests of the model code that runs on one thread, from the {@link World}. The
 * engine tells it whose code is about to run.
 */
public final class ThreadContext extends Context {
  /** The births that were asked for, in order, until the engine collects them. */
  public final List<Birth> births = new ArrayList<>();

  private final World world;
  private final float[] aggregates;

  // These say whose code is running. In iterate, the index is kept only if it may create or die.
  private Population population;
  private int index;
  private int iteration;

  private int birthsSoFar;
  private Arguments arguments;
  private String initialising;

  ThreadContext(World world) {
    this.world = world;
    aggregates = world.aggregates.values;
  }

  /** Prepares for objects of one type. Iteration 0 stands for construction. */
  public void turnTo(Population objects, int now) {
    population = objects;
    depth = 0;
    if (now != iteration) {
      iteration = now;
      salt = StreamKeys.salt(now);
    }
  }

  /** Switches to the stream of that key. */
  public void useKey(long newKey) {
    key = newKey;
    state = newKey + salt;
    birthsSoFar = 0;
  }

  /** Constructs an object of the current type, which will stand at that index. */
  public ModelObject construct(int maker, int at, int id, long objectKey, Arguments given) {
    index = at;
    newId = id;
    arguments = given;
    useKey(objectKey);
    return world.model.make(maker, this);
  }

  /** Gives the name of the shared variable whose definition was the last to start. */
  public String initialising() {
    return initialising;
  }

  @Override
  public void attend(ModelObject object, int at) {
    useKey(object.key());
    index = at;
  }

  @Override
  public void initialise(String name) {
    initialising = name;
    useKey(StreamKeys.named(world.options.seed, StreamKeys.INITIALISERS, name));
  }

  @Override
  public int count(int aggregate) {
    return world.aggregates.count(aggregate);
  }

  @Override
  public float floatAggregate(int aggregate) {
    float value = aggregates[aggregate];
    if (value != value) {
      world.aggregates.raiseFault(aggregate);
    }
    return value;
  }

  @Override
  public double doubleAggregate(int aggregate) {
    return world.aggregates.unrounded(aggregate);
  }

  @Override
  public void request(Birth birth) {
    birth.key = StreamKeys.derive(StreamKeys.derive(key, iteration), ++birthsSoFar);
    // Initialisers and counts have no object, and their requests are never sorted by parent.
    birth.parentType = population == null ? -1 : population.number;
    birth.parentIndex = index;
    births.add(birth);
  }

  @Override
  public void requestRows(int type, String file, int maker, String site) {
    DataTable table = world.table(file);
    for (int row = 0; row < table.rows; row++) {
      for (long n = table.objectsOf(row); n > 0; n--) {
        request(new Birth(type, maker, site, table.row(row)));
      }
    }
  }

  @Override
  public Arguments arguments() {
    return arguments;
  }

  @Override
  public void die() {
    population.markDead(index);
  }

  @Override
  public void stop() {
    world.stopped = true;
  }

  @Override
  public void shape(int watched, int rows, int columns, String site) {
    world.schema.watched.get(watched).adoptShape(rows, columns, site);
  }
}
