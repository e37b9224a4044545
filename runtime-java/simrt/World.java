package simrt;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The state of one run, apart from the model's own variables. */
final class World {
  final Model model;
  final Schema schema;
  final Options options;
  final long seed;
  final List<Population> types;
  final Roster roster = new Roster();
  final Aggregates aggregates;
  final Nursery nursery = new Nursery(this);
  final FirstError error = new FirstError();

  /** Set on any thread, and read after they have met. */
  boolean stopped;

  private final Map<String, Table> tables = new HashMap<>();

  World(Model model, Schema schema, Options options) {
    this.model = model;
    this.schema = schema;
    this.options = options;
    seed = options.seed;
    types = schema.types;
    aggregates = new Aggregates(model, schema.aggregates);
    for (Population type : types) {
      type.key = Keys.named(seed, Keys.OBJECTS, type.name);
      type.schedule = Math.min(type.schedule, options.fastestSchedule);
      type.deferrable &= options.fastestSchedule != Population.ORDERED;
    }
  }

  synchronized Table table(String file) {
    if (!tables.containsKey(file)) {
      tables.put(file, Table.load(model, file));
    }
    return tables.get(file);
  }
}
