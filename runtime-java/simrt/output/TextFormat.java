package simrt.output;

import simrt.base.ByteBuilder;
import simrt.model.Page;
import simrt.model.WatchedValues;
import simrt.schema.WatchedLayout;
import simrt.schema.WatchedVariable;
import simrt.state.World;
import simrt.threads.ThreadPool;

/** Writes one line for each watched value, such as {@code BusinessMan/train (1): true}. */
final class TextFormat extends RowFormat {
  private TextFormat(World world, ThreadPool pool, OutputBuffer output) {
    super(world, pool, output);
  }

  static Format create(World world, ThreadPool pool, OutputBuffer output) {
    return new TextFormat(world, pool, output);
  }

  @Override
  void writeHeader() {
    // There is none.
  }

  @Override
  RowEncoder encoderFor(WatchedLayout layout, String type) {
    return new ObjectLines(world.schema.prefix, layout);
  }

  /** Writes the lines of each object, variable by variable. */
  private static final class ObjectLines extends RowEncoder {
    private final VariableLines[] variables;

    ObjectLines(String prefix, WatchedLayout layout) {
      super(layout);
      variables = new VariableLines[layout.variables.size()];
      for (int i = 0; i < variables.length; i++) {
        variables[i] = new VariableLines(prefix, layout.variables.get(i));
        maxRowBytes += variables[i].maxBytes();
      }
    }

    @Override
    void stamp(int iteration) {
      for (VariableLines lines : variables) {
        lines.stamp(iteration);
      }
    }

    @Override
    void encode(WatchedValues values, Page page, int first, RecentRows recent, ByteBuilder out) {
      for (int row = 0; row < values.rows; row++) {
        addValues(values, row, recent, out);
      }
    }

    @Override
    void addValues(WatchedValues values, int row, ByteBuilder out) {
      int cell = row;
      for (VariableLines lines : variables) {
        cell = lines.encode(values, cell, out);
      }
    }
  }

  /** Writes the line of a scalar, or those of an array's elements. */
  private static final class VariableLines {
    private static final byte[] AFTER_ITERATION = {')', ':', ' '};

    /** What two indexes that are numbers take at most. It only serves to size the pieces. */
    private static final int INDEX_BYTES = 2 * (ByteBuilder.MAX_INT_LENGTH + 1);

    private final WatchedVariable variable;
    private final int elements;
    private final ValueWriter writer;

    /** What comes before an array's indexes. For a scalar it is null, and part of the label. */
    private final byte[] name;

    /** What comes just before the value. Only the iteration in it is rewritten. */
    private final ByteBuilder label = new ByteBuilder();
    private final int iterationAt;

    VariableLines(String prefix, WatchedVariable variable) {
      this.variable = variable;
      elements = variable.size();
      writer = new ValueWriter(variable.kind);
      String fullName = prefix + variable.owner + "/" + variable.name;
      name = variable.isArray() ? ByteBuilder.of(fullName) : null;
      iterationAt = label.add(name == null ? fullName : "").add(" (").size;
    }

    long maxBytes() {
      return (long) elements * ((name == null ? 0 : name.length + INDEX_BYTES) + iterationAt
          + ByteBuilder.MAX_INT_LENGTH + AFTER_ITERATION.length + writer.maxLength + 1);
    }

    void stamp(int iteration) {
      label.size = iterationAt;
      label.add(iteration).add(AFTER_ITERATION);
    }

    /** Starts with that cell of the values, and gives the cell of the next variable. */
    int encode(WatchedValues values, int cell, ByteBuilder out) {
      if (name == null) {
        endLine(values, cell, out);
        return cell + values.rows;
      }
      for (int element = 0; element < elements; element++) {
        variable.addIndexes(element, out.add(name));
        endLine(values, cell + element * values.rows, out);
      }
      return cell + elements * values.rows;
    }

    private void endLine(WatchedValues values, int cell, ByteBuilder out) {
      byte[] to = out.reserve(label.size + writer.maxLength + 1);
      System.arraycopy(label.data, 0, to, out.size, label.size);
      int at = writer.write(values, cell, to, out.size + label.size);
      to[at] = '\n';
      out.size = at + 1;
    }
  }
}
