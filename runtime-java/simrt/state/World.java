package simrt.state;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import simrt.model.Model;
import simrt.schema.Schema;
import simrt.schema.TypeInfo;

/**
 * Holds the state of one run, apart from the model's own variables. The engine changes it, and the
 * output formats read it.
 */
public final class World {
  public final Model model;
  public final Schema schema;
  public final RunOptions options;

  /** The objects of each type, by the type's number. */
  public final List<Population> types = new ArrayList<>();
  public final Roster roster = new Roster();
  public final AggregateValues aggregates;
  public final FirstError error;

  /** Whether {@code stop()} was called. Any thread may set it, and it is read between jobs. */
  public boolean stopped;

  private final Map<String, DataTable> tables = new HashMap<>();

  public World(Model model, Schema schema, RunOptions options) {
    this.model = model;
    this.schema = schema;
    this.options = options;
    error = new FirstError(schema.strict);
    aggregates = new AggregateValues(schema.aggregates);
    for (TypeInfo type : schema.types) {
      types.add(new Population(model, types.size(), type, options));
    }
  }

  /** Gives the rows of a data file, which is read when it is first needed. */
  public synchronized DataTable table(String file) {
    if (!tables.containsKey(file)) {
      tables.put(file, DataTable.load(model, file));
    }
    return tables.get(file);
  }
}
