package simrt.model;

/**
 * This is one object of the simulation; the generated class of each Siml type extends it. The two
 * loops are generated for each type, so that the JIT sees one receiver in each and inlines it. The
 * engine calls them on any of the objects.
 */
public abstract class ModelObject {
  private final int id;
  final long key;

  protected ModelObject(Context context) {
    id = context.newId;
    key = context.key;
  }

  public final long key() {
    return key;
  }

  public final int id() {
    return id;
  }

  /** Hands over the values of the watched fields, in order of definition. */
  public abstract void printWatched(WatchedValues values);

  /** Runs {@code iterate} for each object. A fault passes through {@link Fault#atIndex}. */
  public abstract void iterateAll(ModelObject[] objects, int from, int to, int iteration,
      Context context);

  /** Hands over a row of watched values for each object. */
  public abstract void printAll(ModelObject[] objects, int from, int to, WatchedValues values);
}
