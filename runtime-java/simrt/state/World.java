package simrt.state;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import simrt.model.Model;
import simrt.schema.Schema;
import simrt.schema.TypeInfo;
import simrt.sets.Society;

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

  /** This is null if the program has no met type, space or network. */
  public final Society society;

  /** Whether {@code stop()} was called. Any thread may set it, and it is read between jobs. */
  public boolean stopped;

  /** This is null unless the run is traced. */
  public Observer observer;

  private final Map<String, DataTable> tables = new HashMap<>();

  public World(Model model, Schema schema, RunOptions options) {
    this.model = model;
    this.schema = schema;
    this.options = options;
    error = new FirstError(schema.strict);
    aggregates = new AggregateValues(schema.aggregates);
    society = schema.hasSociety ? new Society(schema.types.size()) : null;
    for (TypeInfo type : schema.types) {
      int number = types.size();
      types.add(type.met
          ? MetPopulation.of(model, type, options, society.addType(number, type.name))
          : new Population(model, number, type, options, null));
    }
    for (int[] key : schema.keys) {
      society.addIndex(Keys.of(model), key[0], key[1]);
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
