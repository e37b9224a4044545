package simrt.state;

import java.io.DataInputStream;
import java.io.IOException;
import java.util.Arrays;
import simrt.base.Ranges;
import simrt.model.Arguments;
import simrt.model.DataFiles;
import simrt.model.Model;

/**
 * Holds the rows of a population, which simc checked and wrote beside the classes. That file has
 * these ints: the number of rows, the ints in a row, 1 if there are counts, the cells, and then the
 * counts. If the rows have shares, a long for each follows instead of the counts.
 */
public final class DataTable {
  final int rows;
  private final int width;
  private final int[] cells;

  /** The number of objects of each row, or null if each row is one object. */
  private final Ranges counts;

  /** Keeps only the rows that have objects, since a run may share out one file many times. */
  private DataTable(int rows, int width, int[] cells, int[] counts) {
    this.width = width;
    this.counts = counts == null ? null : new Ranges();
    int kept = counts == null ? rows : 0;
    for (int row = 0; counts != null && row < rows; row++) {
      if (counts[row] > 0) {
        System.arraycopy(cells, row * width, cells, kept++ * width, width);
        this.counts.add(counts[row]);
      }
    }
    this.rows = kept;
    this.cells = kept == rows ? cells : Arrays.copyOf(cells, kept * width);
  }

  /** The name is a file's, or one that {@link DataFiles#shareOut} gave. */
  static DataTable load(Model model, String name) {
    int mark = name.indexOf(DataFiles.SHARED_AMONG);
    String file = mark < 0 ? name : name.substring(0, mark);
    try (DataInputStream in = DataFiles.open(model, file)) {
      int rows = in.readInt();
      int width = in.readInt();
      int[] counts = in.readInt() != 0 ? new int[rows] : null;
      int[] cells = new int[rows * width];
      DataFiles.read(in, cells, 0);
      if (counts != null) {
        DataFiles.read(in, counts, 0);
      } else if (mark >= 0) {
        long[] shares = new long[rows];
        DataFiles.read(in, shares, 0);
        counts = Shares.divide(Integer.parseInt(name.substring(mark + 1)), shares);
      }
      return new DataTable(rows, width, cells, counts);
    } catch (IOException e) {
      throw DataFiles.damaged(file);
    }
  }

  public long objects() {
    return counts == null ? rows : counts.total();
  }

  long objectsOf(int row) {
    return counts == null ? 1 : counts.lengthOf(row);
  }

  /** Adds a row's ints to a list, and gives their number. */
  int addRow(int row, Arguments list) {
    for (int i = 0; i < width; i++) {
      list.add(cells[row * width + i]);
    }
    return width;
  }

  /** The row that the nth object comes from, counting from 0. */
  public Arguments rowOf(int n) {
    return new Arguments(cells, (counts == null ? n : counts.holding(n)) * width);
  }
}
