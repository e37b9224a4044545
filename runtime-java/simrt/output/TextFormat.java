package simrt.output;

import java.util.Arrays;
import simrt.base.ByteBuilder;
import simrt.model.ModelObject;
import simrt.model.WatchedValues;
import simrt.schema.Column;
import simrt.state.World;
import simrt.threads.ThreadPool;

/** Writes one line for each watched value, such as {@code BusinessMan/train (1): true}. */
final class TextFormat extends RowFormat {
  TextFormat(World world, ThreadPool pool, OutputBuffer output) {
    super(world, pool, output);
  }

  @Override
  void writeHeader() {
    // There is none.
  }

  @Override
  Encoder encoderFor(Column[] columns, String type) {
    return new Lines(world.schema.prefix, columns);
  }

  /** Keeps each column's line ready up to its value, and rewrites only the iteration in it. */
  private static final class Lines extends Encoder {
    private static final byte[] AFTER_ITERATION = {')', ':', ' '};

    private final ValueWriter[] writers;
    private final byte[][] labels;
    private final int[] iterationAt;
    private final int[] lengths;

    Lines(String prefix, Column[] columns) {
      writers = ValueWriter.of(columns);
      labels = new byte[columns.length][];
      iterationAt = new int[columns.length];
      lengths = new int[columns.length];
      for (int i = 0; i < columns.length; i++) {
        byte[] name =
            ByteBuilder.of(prefix + columns[i].variable.owner + "/" + columns[i].name + " (");
        labels[i] =
            Arrays.copyOf(name, name.length + ByteBuilder.MAX_INT_LENGTH + AFTER_ITERATION.length);
        iterationAt[i] = name.length;
        maxRowBytes += labels[i].length + writers[i].maxLength + 1;
      }
    }

    @Override
    void stamp(int iteration) {
      for (int i = 0; i < labels.length; i++) {
        int end = ByteBuilder.write(iteration, labels[i], iterationAt[i]);
        lengths[i] = ByteBuilder.write(AFTER_ITERATION, labels[i], end);
      }
    }

    @Override
    int encode(WatchedValues values, ModelObject[] objects, int first, byte[] to, int start) {
      int at = start;
      for (int row = 0; row < values.rows; row++) {
        for (int i = 0; i < labels.length; i++) {
          System.arraycopy(labels[i], 0, to, at, lengths[i]);
          at = writers[i].write(values.cells[i * values.rows + row], to, at + lengths[i]);
          to[at++] = '\n';
        }
      }
      return at;
    }
  }
}
