package simrt.model;

import simrt.base.Capacity;

/**
 * Carries the watched values of a few objects from their pages to the output formats. It has a
 * row for each object, and a column for each scalar or element of an array.
 */
public final class WatchedValues {
  /** The value in a row and column is at {@code column * rows + row}. */
  public int[] cells;
  public int rows;

  /** A long or a double is at the same place in here instead. It is empty until one is put. */
  public long[] wideCells = new long[0];

  private float[] floats = new float[0];
  private double[] doubles = new double[0];
  private int firstObject;
  private int at;

  public WatchedValues(int[] cells) {
    this.cells = cells;
  }

  public void fill(Page page, int from, int to, int columns) {
    clear(from, to - from, columns);
    page.printAll(from, to, this);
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

  /** Copies a field's column of a page to the cells from {@code first} on, and gives their end. */
  int putColumn(Object column, int from, int to, int first) {
    if (column instanceof Object[]) {
      for (int row = from; row < to; row++) {
        at = first + row - from;
        putArray(((Object[]) column)[row]);
      }
      return at - (rows - 1);
    }
    if (column instanceof byte[]) {
      for (int i = 0; i < rows; i++) {
        cells[first + i] = ((byte[]) column)[from + i];
      }
    } else if (column instanceof int[]) {
      System.arraycopy(column, from, cells, first, rows);
    } else if (column instanceof float[]) {
      for (int i = 0; i < rows; i++) {
        cells[first + i] = Float.floatToRawIntBits(((float[]) column)[from + i]);
      }
    } else if (column instanceof long[]) {
      System.arraycopy(column, from, roomForWide(), first, rows);
    } else {
      long[] wide = roomForWide();
      for (int i = 0; i < rows; i++) {
        wide[first + i] = Double.doubleToRawLongBits(((double[]) column)[from + i]);
      }
    }
    return first + rows;
  }

  private void putArray(Object array) {
    if (array instanceof int[]) {
      put((int[]) array);
    } else if (array instanceof float[]) {
      put((float[]) array);
    } else if (array instanceof long[]) {
      put((long[]) array);
    } else if (array instanceof double[]) {
      put((double[]) array);
    } else {
      for (Object row : (Object[]) array) {
        putArray(row);
      }
    }
  }

  private long[] roomForWide() {
    if (wideCells.length < cells.length) {
      wideCells = new long[cells.length];
    }
    return wideCells;
  }

  /** Gives the floats of a column, in an array that the next call uses again. */
  public float[] floatsOf(int column) {
    floats = floats.length < rows ? new float[rows] : floats;
    for (int i = 0; i < rows; i++) {
      floats[i] = Float.intBitsToFloat(cells[column * rows + i]);
    }
    return floats;
  }

  /** Does the same for doubles. */
  public double[] doublesOf(int column) {
    doubles = doubles.length < rows ? new double[rows] : doubles;
    for (int i = 0; i < rows; i++) {
      doubles[i] = Double.longBitsToDouble(wideCells[column * rows + i]);
    }
    return doubles;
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
    roomForWide()[at] = value;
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
