package simrt.model;

import simrt.base.Fault;
import simrt.random.RandomStream;
import simrt.random.StreamKeys;

/**
 * This is all that running model code can ask of the runtime: draws, aggregates, births, death and
 * stopping. Generated functions pass it along, and each thread has its own.
 */
public abstract class Context extends RandomStream {
  private static final int MAX_RECURSION = 20_000;

  /** The id of the object under construction. */
  protected int newId;

  /** The key of the current stream, which an object under construction takes as its own. */
  protected long key;

  /** Added to a key, this gives the start of its stream in the current iteration. */
  protected long salt = StreamKeys.salt(0);

  /** The number of calls of recursive functions that have not yet returned. */
  protected int depth;

  protected Context() {
    super(0);
  }

  /** Switches to the object's stream. */
  public final void seed(ModelObject object) {
    state = object.key + salt;
  }

  /** Does what {@link #seed} does, for an object that may create or die, and notes its index. */
  public abstract void attend(ModelObject object, int index);

  /** Switches to the stream of a shared variable's definition. */
  public abstract void initialise(String name);

  /** Counts a call of a recursive function. */
  public final void descend(String site) {
    if (++depth > MAX_RECURSION) {
      throw new Fault(site, "recursion is deeper than " + MAX_RECURSION + " calls");
    }
  }

  public final void ascend() {
    depth--;
  }

  /** Gives the value of a {@code count}. */
  public abstract int count(int aggregate);

  /** Gives the value of a {@code sum} or a {@code mean}. */
  public abstract float floatAggregate(int aggregate);

  /** Gives the same without rounding it. */
  public abstract double doubleAggregate(int aggregate);

  /** Asks for an object, which is made when the iteration has ended. */
  public abstract void request(Birth birth);

  /** Asks for all the objects of a data file. */
  public abstract void requestRows(int type, String file, int maker, String site);

  /** Gives the arguments of the object under construction, if it is a birth or a row of data. */
  public abstract Arguments arguments();

  public abstract void die();

  public abstract void stop();

  /** Tells the sizes of a watched array; {@code columns} is 1 if it has one dimension. */
  public abstract void shape(int watched, int rows, int columns, String site);
}
