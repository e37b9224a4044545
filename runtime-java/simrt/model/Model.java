package simrt.model;

import simrt.schema.Schema;
import simrt.schema.Settings;

/** This is the program as the engine sees it. The generated class {@code Scenario} extends it. */
public abstract class Model {
  protected Model() {
  }

  public abstract void describe(Schema schema);

  /** Gives every shared variable its starting value, so that one run leaves nothing to the next. */
  public abstract void reset();

  /** Runs the definitions of the shared variables. */
  public abstract void initialise(Settings settings, Context context);

  /** Runs the top-level {@code create} statements. */
  public abstract void create(CreateStatements statements, Context context);

  /** Makes an empty page with room for so many objects of a type. */
  public abstract Page newPage(int type, int rows);

  /**
   * Evaluates a constructor's arguments and makes one object in a row. There is a maker for each
   * top-level {@code create}, and one for each type whose arguments come from
   * {@link Context#arguments}.
   */
  public abstract void make(int maker, Page page, int row, Context context);

  /** Runs one iteration of a program that has no types. Any other does all its work in objects. */
  public void iterate(int iteration, Context context) {
  }

  /** Adds up an aggregate's terms for some rows of a page. */
  public abstract double measure(int aggregate, Page page, int from, int to);

  /** Hands over the values of the watched globals and statics. */
  public abstract void printWatched(WatchedValues values);

  // A program overrides the rest only if it has a use for them.

  /** Adds to the nth of the shared ints in which objects may count side by side. */
  public void addToCounter(int counter, int amount) {
  }

  /** Runs {@code iterate} for the rows of a shuffled type that are at [from, to) in the order. */
  public void iterateShuffled(int type, Page page, int from, int to, int[] order, int iteration,
      Context context) {
  }

  /** Copies some fields of a simultaneous type to their shadows, which references will show. */
  public void shadow(int type, Page page, int from, int to) {
  }

  /** Renumbers the references in the fields of those rows, as the dead are removed. */
  public void renumber(int type, Page page, int from, int to) {
  }

  public void renumberShared() {
  }

  /** Gives an object's value of the nth field that the schema calls a key. */
  public long key(int field, int object) {
    return 0;
  }
}
