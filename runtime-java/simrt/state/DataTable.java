package simrt.state;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import simrt.base.Abort;
import simrt.base.Ranges;
import simrt.model.Arguments;
import simrt.model.Model;

/**
 * Holds the rows of a data file, which simc checked and wrote beside the classes. All numbers in
 * that file are 32-bit and big-endian: the number of rows, the cells in a row, 1 if there are
 * counts, the cells, and then the counts.
 */
public final class DataTable {
  private static final int CHUNK = 8192;

  final int rows;
  private final int width;
  private final int[] cells;

  /** The number of objects of each row, or null if each row is one object. */
  private final Ranges counts;

  private DataTable(DataInputStream in) throws IOException {
    rows = in.readInt();
    width = in.readInt();
    boolean counted = in.readInt() != 0;
    cells = read(in, rows * width);
    counts = counted ? new Ranges() : null;
    if (counted) {
      for (int count : read(in, rows)) {
        counts.add(count);
      }
    }
  }

  static DataTable load(Model model, String file) {
    try (InputStream in = model.getClass().getResourceAsStream(file)) {
      if (in == null) {
        throw new Abort(Abort.MACHINE, "cannot find " + file + ", which simc wrote beside the "
            + "classes; compile the model again");
      }
      return new DataTable(new DataInputStream(in));
    } catch (IOException e) {
      throw new Abort(Abort.MACHINE, "cannot read all of " + file + "; compile the model again");
    }
  }

  private static int[] read(DataInputStream in, int count) throws IOException {
    int[] values = new int[count];
    byte[] bytes = new byte[CHUNK * Integer.BYTES];
    for (int done = 0; done < count; done += CHUNK) {
      int n = Math.min(CHUNK, count - done);
      in.readFully(bytes, 0, n * Integer.BYTES);
      ByteBuffer.wrap(bytes).asIntBuffer().get(values, done, n);
    }
    return values;
  }

  public long objects() {
    return counts == null ? rows : counts.total();
  }

  long objectsOf(int row) {
    return counts == null ? 1 : counts.lengthOf(row);
  }

  Arguments row(int row) {
    return new Arguments(cells, row * width);
  }

  /** The row that the nth object comes from, counting from 0. */
  public Arguments rowOf(int n) {
    return row(counts == null ? n : counts.holding(n));
  }
}
