package simrt.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import simrt.base.Abort;
import simrt.base.ByteBuilder;
import simrt.base.Fault;
import simrt.model.ModelObject;
import simrt.model.WatchedValues;
import simrt.schema.Column;
import simrt.schema.WatchedLayout;
import simrt.schema.WatchedVariable;
import simrt.state.Population;
import simrt.state.World;
import simrt.threads.ThreadPool;

/** Writes one row for each object. Siml's names never need quotes. */
final class CsvFormat extends RowFormat {
  /** Each watched name's place among the columns after the id. */
  private final Map<String, Integer> places = new HashMap<>();

  CsvFormat(World world, ThreadPool pool, OutputBuffer output) {
    super(world, pool, output);
  }

  @Override
  void writeHeader() {
    places.clear();
    forgetEncoders();
    Set<String> titles = new LinkedHashSet<>(List.of("iteration", "type", "id"));
    for (Population type : world.types) {
      addTitles(type.layout, titles);
    }
    addTitles(world.schema.shared, titles);
    output.buffer().add(String.join(",", titles)).add('\n');
  }

  private static String nameOf(Column column) {
    return column.variable.csvPrefix + column.name;
  }

  private void addTitles(WatchedLayout layout, Set<String> titles) {
    for (Column column : layout.columns()) {
      if (places.putIfAbsent(nameOf(column), places.size()) == null) {
        String title = nameOf(column);
        while (!titles.add(title)) {
          title += "_";
        }
      }
    }
  }

  @Override
  Encoder encoderFor(Column[] columns, String type) {
    Map<String, TreeMap<Integer, Integer>> owners = new LinkedHashMap<>();
    if (type != null) {
      owners.put(type, new TreeMap<>());
    }
    for (int i = 0; i < columns.length; i++) {
      WatchedVariable variable = columns[i].variable;
      if (!places.containsKey(nameOf(columns[i]))) {
        throw new Abort(Abort.MODEL, new Fault(variable.site, "the size of the watched array '"
            + variable.name + "' was not known when the csv header was written")
            .describe("give it a size that depends on globals alone"));
      }
      if (!owners.containsKey(variable.owner)) {
        owners.put(variable.owner, new TreeMap<>());
      }
      owners.get(variable.owner).put(places.get(nameOf(columns[i])), i);
    }
    Rows rows = new Rows();
    ValueWriter[] writers = ValueWriter.of(columns);
    for (Map.Entry<String, TreeMap<Integer, Integer>> owner : owners.entrySet()) {
      rows.add(new Row(owner.getKey(), owner.getValue(), writers, places.size()));
    }
    return rows;
  }

  /** An object has one row; the shared variables have one for each owner. */
  private static final class Rows extends Encoder {
    private final List<Row> rows = new ArrayList<>();

    void add(Row row) {
      rows.add(row);
      maxRowBytes += row.maxLength;
    }

    @Override
    void stamp(int iteration) {
      for (int i = 0; i < rows.size(); i++) {
        rows.get(i).stamp(iteration);
      }
    }

    @Override
    int encode(WatchedValues values, ModelObject[] objects, int first, byte[] to, int start) {
      int at = start;
      for (int i = 0; i < rows.size(); i++) {
        at = rows.get(i).encode(values, objects, first, to, at);
      }
      return at;
    }
  }

  /** The cells that one owner fills, from left to right, and the commas between them. */
  private static final class Row {
    long maxLength;

    private final byte[] owner;
    private final ByteBuilder head = new ByteBuilder();
    private final int[] sheetColumns;
    private final ValueWriter[] writers;

    /** Before each cell, and after the last. */
    private final int[] commas;

    Row(String name, TreeMap<Integer, Integer> columnsByPlace, ValueWriter[] all, int width) {
      owner = ByteBuilder.of("," + name + ",");
      sheetColumns = new int[columnsByPlace.size()];
      writers = new ValueWriter[sheetColumns.length];
      commas = new int[sheetColumns.length + 1];
      maxLength = owner.length + 2L * ByteBuilder.MAX_INT_LENGTH + width + 1;
      int previous = -1;
      int cell = 0;
      for (Map.Entry<Integer, Integer> entry : columnsByPlace.entrySet()) {
        sheetColumns[cell] = entry.getValue();
        writers[cell] = all[entry.getValue()];
        maxLength += writers[cell].maxLength;
        commas[cell++] = entry.getKey() - previous;
        previous = entry.getKey();
      }
      commas[cell] = width - 1 - previous;
    }

    void stamp(int iteration) {
      head.size = 0;
      head.add(iteration).add(owner);
    }

    int encode(WatchedValues values, ModelObject[] objects, int first, byte[] to, int start) {
      int at = start;
      for (int row = 0; row < values.rows; row++) {
        System.arraycopy(head.data, 0, to, at, head.size);
        at += head.size;
        if (objects != null) {
          at = ByteBuilder.write(objects[first + row].id(), to, at);
        }
        for (int cell = 0; cell < writers.length; cell++) {
          at = skip(commas[cell], to, at);
          at = writers[cell].write(values.cells[sheetColumns[cell] * values.rows + row], to, at);
        }
        at = skip(commas[writers.length], to, at);
        to[at++] = '\n';
      }
      return at;
    }

    private static int skip(int cells, byte[] to, int at) {
      if (cells == 1) {
        to[at] = ',';
      } else if (cells > 1) {
        Arrays.fill(to, at, at + cells, (byte) ',');
      }
      return at + cells;
    }
  }
}
