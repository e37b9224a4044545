package simrt.model;

/**
 * This is one object in an {@link ObjectPage}; the generated class of a type without columns
 * extends it. The two loops are generated for each type, so that the JIT sees one receiver in each
 * and inlines it. The page calls them on any of its objects.
 */
public abstract class ModelObject {
  private final int id;

  protected ModelObject(Context context) {
    id = context.newId;
  }

  public final int id() {
    return id;
  }

  /** Hands over the values of the watched fields, in order of definition. */
  public abstract void printWatched(WatchedValues values);

  /** Does what {@link Page#iterateAll} promises. */
  public abstract void iterateAll(ObjectPage page, int from, int to, int iteration,
      Context context);

  /** Hands over a row of watched values for each object. */
  public abstract void printAll(ObjectPage page, int from, int to, WatchedValues values);
}
