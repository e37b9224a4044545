package simrt.model;

import java.lang.reflect.Array;
import java.util.Arrays;
import simrt.base.Fault;
import simrt.random.RandomStream;
import simrt.random.StreamKeys;
import simrt.sets.Living;
import simrt.sets.Members;
import simrt.sets.Postponed;
import simrt.sets.Society;

/**
 * This is all that running model code can ask of the runtime: draws, aggregates, sets, births,
 * death and stopping. Generated functions pass it along, and each thread has its own.
 */
public abstract class Context extends RandomStream {
  private static final int MAX_RECURSION = 20_000;

  /** This thread's lists of the members of sets. It is null if the program has no met type. */
  public Members members;

  /** Where to note moves and deaths, or null if they take effect at once. */
  public Postponed postponed;

  /** A {@code create} adds its arguments here. Evaluating one of them may run another. */
  public final Arguments staged = new Arguments();

  /** The id of the object under construction. */
  int newId;

  /** The key of the current stream. */
  protected long key;

  // Whether every key of the current type follows from the type's key and the object's row.
  protected boolean derivesKeys;
  protected long typeKey;

  /** The index of the current object. In {@code iterate}, it is kept only by {@link #attend}. */
  protected int index;

  /** The number of births that were asked for with the current stream. */
  protected int birthsSoFar;

  /** Added to a key, this gives the start of its stream in the current iteration. */
  protected long salt = StreamKeys.salt(0);

  /** The number of calls of recursive functions that have not yet returned. */
  protected int depth;

  /** A kernel lists here the rows that it leaves to {@code iterate}, after their number. */
  final int[] deferred = new int[1 + Page.ROWS];

  /** The row that a kernel last visited, or -1. */
  int visited;

  private Object[] buffers = new Object[0];

  protected Context() {
    super(0);
  }

  /** Switches to the stream of the object in that row. */
  public final void seed(Page page, int row) {
    state = start(page, row);
  }

  /** Does the same for a shuffled turn, which would have to wait for its key to be loaded. */
  public final void seedShuffled(Page page, int row) {
    state = derivesKeys ? StreamKeys.derive(typeKey, row + 1) + salt : start(page, row);
  }

  /** Does what {@link #seed} does, for an object that may create or die, and notes which it is. */
  public final void attend(Page page, int row) {
    useKey(page.keys[row]);
    index = page.first + row;
  }

  /** Gives a row the id and key of a new object, and attends to it. */
  protected final void adopt(Page page, int row, int id, long objectKey) {
    newId = id;
    page.ids[row] = id;
    page.keys[row] = objectKey;
    attend(page, row);
  }

  /** Switches to the stream of that key. */
  public final void useKey(long newKey) {
    key = newKey;
    state = newKey + salt;
    birthsSoFar = 0;
  }

  /** Gives the state in which the stream of the object in that row begins this iteration. */
  public final long start(Page page, int row) {
    return page.keys[row] + salt;
  }

  /** Tells how far the current stream has come, for code that makes some draws by itself. */
  public final long state() {
    return state;
  }

  /** Goes on with the current stream from so many steps beyond that state. */
  public final void resume(long from, int steps) {
    state = from + steps * GAMMA;
  }

  public final int[] deferred() {
    return deferred;
  }

  /** A kernel notes the row that it is working on, if that work can fail. */
  public final void visit(int row) {
    visited = row;
  }

  /** Lends a kernel its nth array of ints, which is as long as a page and may hold anything. */
  public final int[] intBuffer(int nth) {
    return (int[]) buffer(nth, 0, int.class);
  }

  public final long[] longBuffer(int nth) {
    return (long[]) buffer(nth, 1, long.class);
  }

  public final float[] floatBuffer(int nth) {
    return (float[]) buffer(nth, 2, float.class);
  }

  public final double[] doubleBuffer(int nth) {
    return (double[]) buffer(nth, 3, double.class);
  }

  private Object buffer(int nth, int kind, Class<?> element) {
    int at = 4 * nth + kind;
    return at < buffers.length && buffers[at] != null ? buffers[at] : newBuffer(at, element);
  }

  private Object newBuffer(int at, Class<?> element) {
    buffers = Arrays.copyOf(buffers, Math.max(buffers.length, at + 1));
    buffers[at] = Array.newInstance(element, Page.ROWS);
    return buffers[at];
  }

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

  /** Gives null if the program has no met type, space or network. */
  public abstract Society society();

  public final Living living(int type) {
    return society().type(type);
  }

  /** Gives what is wanted of the objects that have a key in the field with that number. */
  public final int withKey(int field, long value, int want) {
    return society().index(field).answer(value, want, members, this);
  }

  /** Gives the value of a {@code count}. */
  public abstract int count(int aggregate);

  /** Gives the value of a {@code sum} or a {@code mean}. */
  public abstract float floatAggregate(int aggregate);

  /** Gives the same without rounding it. */
  public abstract double doubleAggregate(int aggregate);

  /** Adds to a counter of the model's, at the latest when this thread's task ends. */
  public abstract void countIn(int counter, int amount);

  /**
   * Asks for an object, which is made when the iteration has ended. Its arguments are so many of
   * the last ints and arrays that were {@link #staged}.
   */
  public abstract void request(int ints, int arrays, int type, int maker, String site);

  /** Asks for all the objects of a data file. */
  public abstract void requestRows(int type, String file, int maker, String site);

  /** Gives the arguments of the object under construction, if it is a birth or a row of data. */
  public abstract Arguments arguments();

  /** Lets the current object die, if its type is not met. */
  public abstract void die();

  public abstract void stop();

  /** Tells the sizes of a watched array; {@code columns} is 1 if it has one dimension. */
  public abstract void shape(int watched, int rows, int columns, String site);
}
