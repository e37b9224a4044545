package simrt;

/** The watched values of a few objects, column by column, on their way to the output. */
public final class Sheet {
  /** The value in a row and column is at {@code column * rows + row}. */
  int[] cells;
  int rows;

  private int firstObject;
  private int at;

  Sheet(int[] cells) {
    this.cells = cells;
  }

  void fill(Type[] objects, int from, int to, int columns) {
    clear(from, to - from, columns);
    objects[from].printAll(objects, from, to, this);
  }

  void fill(Model model, int columns) {
    clear(0, 1, columns);
    model.printWatched(this);
  }

  private void clear(int first, int newRows, int columns) {
    firstObject = first;
    rows = newRows;
    at = 0;
    if (cells.length < (long) rows * columns) {
      cells = new int[Bytes.arraySize((long) rows * columns)];
    }
  }

  public void startRow(int object) {
    at = object - firstObject;
  }

  public void put(int value) {
    cells[at] = value;
    at += rows;
  }

  public void put(float value) {
    put(Float.floatToRawIntBits(value));
  }

  public void put(int[] values) {
    for (int value : values) {
      put(value);
    }
  }

  public void put(float[] values) {
    for (float value : values) {
      put(value);
    }
  }

  public void put(int[][] values) {
    for (int[] row : values) {
      put(row);
    }
  }

  public void put(float[][] values) {
    for (float[] row : values) {
      put(row);
    }
  }
}
