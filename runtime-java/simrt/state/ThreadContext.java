package simrt.state;

import java.util.Arrays;
import simrt.model.Arguments;
import simrt.model.Context;
import simrt.model.Page;
import simrt.random.StreamKeys;
import simrt.schema.TypeInfo;
import simrt.sets.Members;
import simrt.sets.Society;

/**
 * Answers the requests of the model code that runs on one thread, from the {@link World}. The
 * engine tells it whose code is about to run.
 */
public final class ThreadContext extends Context {
  /** Telling a population of deaths takes a lock. */
  private static final int DEATHS_AT_ONCE = 64;

  /** So much spare room keeps two threads' amounts from slowing each other down. */
  private static final int INTS_IN_A_CACHE_LINE = 16;

  /** The births that were asked for, in order, until the engine collects them. */
  public final Births births;

  private final World world;
  private final float[] aggregates;

  // These say whose code is running.
  private Population population;
  private int iteration;

  // The indexes of those that have died, until their population is told.
  private final int[] dead = new int[DEATHS_AT_ONCE];
  private int deaths;

  /** While other threads may be counting too, this thread's amounts are kept here. */
  private int[] amounts = new int[0];
  private boolean countsApart;

  private Arguments arguments;
  private String initialising;

  ThreadContext(World world, Members members, Births births) {
    this.world = world;
    this.members = members;
    this.births = births;
    aggregates = world.aggregates.values;
  }

  /** Prepares for objects of one type. Iteration 0 stands for construction. */
  public void turnTo(Population objects, int now) {
    reportDeaths();
    population = objects;
    derivesKeys = objects != null && objects.isAsCreated();
    typeKey = derivesKeys ? objects.key : 0;
    depth = 0;
    if (now != iteration) {
      iteration = now;
      salt = StreamKeys.salt(now);
    }
  }

  /** Constructs an object of the current type in its page, which must have room for that index. */
  public void construct(int maker, Page page, int at, int id, long objectKey, Arguments given) {
    arguments = given;
    adopt(page, at - page.first, id, objectKey);
    world.model.make(maker, page, at - page.first, this);
    if (population.living != null) {
      population.living.admit();
    }
  }

  /** Tells the current population of the deaths that it has not heard of. */
  public void reportDeaths() {
    if (deaths > 0) {
      population.markDead(dead, deaths);
      deaths = 0;
    }
  }

  /** Holds back what is counted from now on, until {@link #addUpCounts}. */
  public void countApart() {
    countsApart = true;
  }

  public void addUpCounts() {
    countsApart = false;
    for (int counter = 0; counter < amounts.length; counter++) {
      if (amounts[counter] != 0) {
        synchronized (world) {
          world.model.addToCounter(counter, amounts[counter]);
        }
        amounts[counter] = 0;
      }
    }
  }

  /** Gives the name of the shared variable whose definition was the last to start. */
  public String initialising() {
    return initialising;
  }

  @Override
  public void initialise(String name) {
    initialising = name;
    useKey(StreamKeys.named(world.options.seed, StreamKeys.INITIALISERS, name));
  }

  @Override
  public Society society() {
    return world.society;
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
  public void countIn(int counter, int amount) {
    if (!countsApart) {
      world.model.addToCounter(counter, amount);
      return;
    }
    if (counter >= amounts.length) {
      amounts = Arrays.copyOf(amounts, counter + INTS_IN_A_CACHE_LINE);
    }
    amounts[counter] += amount;
  }

  @Override
  public void request(int ints, int arrays, int type, int maker, String site) {
    long childKey = StreamKeys.derive(StreamKeys.derive(key, iteration), ++birthsSoFar);
    // Initialisers and counts have no object, and their requests are never sorted by parent.
    int parentType = population == null ? -1 : population.number;
    // The requests of a shuffled type are already in the order of its turns.
    int parent = population != null && population.turns == TypeInfo.SHUFFLED ? 0 : index;
    births.add(type, maker, parentType, parent, childKey, site).takeLast(staged, ints, arrays);
    if (world.observer != null) {
      world.observer.requested();
    }
  }

  @Override
  public void requestRows(int type, String file, int maker, String site) {
    DataTable table = world.table(file);
    for (int row = 0; row < table.rows; row++) {
      for (long n = table.objectsOf(row); n > 0; n--) {
        request(table.addRow(row, staged), 0, type, maker, site);
      }
    }
  }

  @Override
  public Arguments arguments() {
    return arguments;
  }

  @Override
  public void die() {
    dead[deaths++] = index;
    if (deaths == dead.length) {
      reportDeaths();
    }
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
