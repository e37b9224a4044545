package simrt;

/** What the generated {@code Scenario} extends: the program, as the engine sees it. */
public abstract class Model {
  protected Model() {
  }

  protected abstract void describe(Schema schema);

  /** Gives every shared variable its starting value, so that one run leaves nothing to the next. */
  protected abstract void reset();

  /** Runs the definitions of the shared variables. */
  protected abstract void initialise(Settings settings, Context context);

  /** Runs the top-level {@code create} statements. */
  protected abstract void create(Creator creator, Context context);

  /**
   * Evaluates a constructor's arguments and makes one object. There is a maker for each top-level
   * {@code create}, and one for each type whose arguments come from {@link Context#arguments}.
   */
  protected abstract Type make(int maker, Context context);

  /** Adds up an aggregate's terms for some objects of its type. */
  protected abstract double measure(int aggregate, Type[] objects, int from, int to);

  /** Puts the watched shared variables on the sheet. */
  protected abstract void printWatched(Sheet sheet);
}
