package simrt;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/**
 * The rows of a data file, as simc checked them and wrote them beside the classes. All numbers are
 * 32-bit and big-endian: rows, cells in a row, 1 if there are counts, the cells, then the counts.
 */
final class Table {
  private static final int CHUNK = 8192;

  final int rows;
  private final int width;
  private final int[] cells;

  /** For each row, the objects of all rows up to it; null if each row is one object. */
  private final long[] ends;

  private Table(DataInputStream in) throws IOException {
    rows = in.readInt();
    width = in.readInt();
    boolean counted = in.readInt() != 0;
    cells = read(in, rows * width);
    ends = counted ? new long[rows] : null;
    if (counted) {
      int[] counts = read(in, rows);
      long total = 0;
      for (int row = 0; row < rows; row++) {
        total += counts[row];
        ends[row] = total;
      }
    }
  }

  static Table load(Model model, String file) {
    try (InputStream in = model.getClass().getResourceAsStream(file)) {
      if (in == null) {
        throw new Abort(Abort.MACHINE, "cannot find " + file + ", which simc wrote beside the "
            + "classes; compile the model again");
      }
      return new Table(new DataInputStream(in));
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

  long objects() {
    return objectsBefore(rows);
  }

  long objectsOf(int row) {
    return objectsBefore(row + 1) - objectsBefore(row);
  }

  Arguments row(int row) {
    return new Arguments(cells, row * width);
  }

  /** The row that the nth object comes from, counting from 0. */
  Arguments rowOf(int n) {
    return row(ends == null ? n : Search.firstAbove(ends, rows, n));
  }

  private long objectsBefore(int row) {
    return ends == null || row == 0 ? row : ends[row - 1];
  }
}
