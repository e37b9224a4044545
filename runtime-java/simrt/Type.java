package simrt;

/**
 * What the class of every Siml type extends. The two loops are generated for each type, so that
 * the JIT sees one receiver in each and inlines it; the engine calls them on any of the objects.
 */
public abstract class Type {
  final int id;
  final long key;

  protected Type(Context context) {
    id = context.newId;
    key = context.key;
  }

  public final int id() {
    return id;
  }

  /** Puts the watched fields on the sheet, in order of definition. */
  public abstract void printWatched(Sheet sheet);

  /** Runs {@code iterate} for each object. A fault passes through {@link Fault#atIndex}. */
  protected abstract void iterateAll(Type[] objects, int from, int to, int iteration, Context c);

  /** Gives each object a row of the sheet. */
  protected abstract void printAll(Type[] objects, int from, int to, Sheet sheet);
}
