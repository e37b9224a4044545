package simrt.model;

import simrt.base.Capacity;

/**
 * Carries the watched values of a few objects from generated code to the output formats. It has a
 * row for each object, and a column for each scalar or element of an array.
 */
public final class WatchedValues {
  /** The value in a row and column is at {@code column * rows + row}. */
  public int[] cells;
  public int rows;

  /** A long or a double is at the same place in here instead. It is empty until one is put. */
  public long[] wideCells = new long[0];

  private int firstObject;
  private int at;

  public WatchedValues(int[] cells) {
    this.cells = cells;
  }

  public void fill(ModelObject[] objects, int from, int to, int columns) {
    clear(from, to - from, columns);
    objects[from].printAll(objects, from, to, this);
  }

  public void fill(Model model, int columns) {
    clear(0, 1, columns);
    model.printWatched(this);
  }

  private void clear(int first, int newRows, int columns) {
    firstObject = first;
    rows = newRows;
    at = 0;
    if (cells.length < (long) rows * columns) {
      cells = new int[Capacity.exactly((long) rows * columns)];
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

  public void put(long value) {
    if (wideCells.length < cells.length) {
      wideCells = new long[cells.length];
    }
    wideCells[at] = value;
    at += rows;
  }

  public void put(double value) {
    put(Double.doubleToRawLongBits(value));
  }

  public void put(int[] array) {
    for (int value : array) {
      put(value);
    }
  }

  public void put(float[] array) {
    for (float value : array) {
      put(value);
    }
  }

  public void put(long[] array) {
    for (long value : array) {
      put(value);
    }
  }

  public void put(double[] array) {
    for (double value : array) {
      put(value);
    }
  }

  public void put(int[][] array) {
    for (int[] row : array) {
      put(row);
    }
  }

  public void put(float[][] array) {
    for (float[] row : array) {
      put(row);
    }
  }

  public void put(long[][] array) {
    for (long[] row : array) {
      put(row);
    }
  }

  public void put(double[][] array) {
    for (double[] row : array) {
      put(row);
    }
  }
}
