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

  /**
   * Evaluates a constructor's arguments and makes one object. There is a maker for each top-level
   * {@code create}, and one for each type whose arguments come from {@link Context#arguments}.
   */
  public abstract ModelObject make(int maker, Context context);

  /** Runs one iteration of a program that has no types. Any other does all its work in objects. */
  public void iterate(int iteration, Context context) {
  }

  /** Adds up an aggregate's terms for some objects of its type. */
  public abstract double measure(int aggregate, ModelObject[] objects, int from, int to);

  /** Hands over the values of the watched globals and statics. */
  public abstract void printWatched(WatchedValues values);
}
