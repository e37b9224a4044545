package simrt.model;

/**
 * Receives the program's top-level {@code create} statements from {@link Model#create}, once their
 * counts have been evaluated. A maker is a number that {@link Model#make} understands.
 */
public abstract class CreateStatements {
  protected CreateStatements() {
  }

  /** Switches to the stream from which the count of the type's next statement draws. */
  public abstract void count(int type);

  /** Switches to the stream of the next call that stands among the statements. */
  public abstract void call();

  /** Creates a number of objects that simc knows to be valid. */
  public abstract void create(int count, int type, int maker);

  /** Creates a number of objects, which is a fault if it is negative. */
  public abstract void create(int count, int type, int maker, String site);

  /** Creates the objects of a data file. */
  public abstract void createRows(int type, String file, int maker, String site);
}
