import simrt.launch.Launcher;
import simrt.model.Context;
import simrt.model.CreateStatements;
import simrt.model.Model;
import simrt.model.Page;
import simrt.model.WatchedValues;
import simrt.schema.Schema;
import simrt.schema.Settings;
import simrt.schema.TypeInfo;

/**
 * Stands in for a generated model with more types than Jasmin could assemble within a test. Each
 * type has one object, which in every iteration asks for a successor and dies.
 */
public final class ManyTypes extends Model {
  private static final int TYPES = 100_000;
  private static final String SITE = "at ManyTypes.java:1";

  private int made;

  public static void main(String[] args) {
    Launcher.main(new ManyTypes(), args);
  }

  @Override
  public void describe(Schema schema) {
    schema.program("ManyTypes.java", "", 1024, false);
    for (int type = 0; type < TYPES; type++) {
      schema.type("T" + type, TypeInfo.PARALLEL, false);
    }
    schema.watched(Schema.SHARED, "", "made", Schema.INT, Schema.NONE, Schema.NONE);
  }

  @Override
  public void reset() {
    made = 0;
  }

  @Override
  public void initialise(Settings settings, Context context) {
  }

  @Override
  public void create(CreateStatements statements, Context context) {
    for (int type = 0; type < TYPES; type++) {
      statements.create(1, type, type);
    }
  }

  @Override
  public Page newPage(int type, int rows) {
    return new Mayflies(type, rows);
  }

  @Override
  public void make(int maker, Page page, int row, Context context) {
    made++;
  }

  @Override
  public double measure(int aggregate, Page page, int from, int to) {
    return 0;
  }

  @Override
  public void printWatched(WatchedValues values) {
    values.put(made);
  }

  /** The page of any of the types. */
  private static final class Mayflies extends Page {
    private final int type;

    Mayflies(int type, int rows) {
      super(rows, 0, 0);
      this.type = type;
    }

    @Override
    public void iterateAll(int from, int to, int iteration, Context context) {
      context.attend(this, from);
      context.request(0, 0, type, type, SITE);
      context.die();
    }
  }
}
