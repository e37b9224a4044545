package simrt.schema;

import simrt.base.ByteBuilder;
import simrt.base.Capacity;
import simrt.base.Fault;

/**
 * Describes a watched variable to the output formats. The sizes of an array are not known until its
 * definition has run.
 */
public final class WatchedVariable {
  private static final int UNKNOWN = -1;

  public final String owner;
  public final String name;
  public final ValueKind kind;

  /** These stand before the name in a summary and in csv. See {@link #giveWayTo}. */
  public String summaryPrefix = "";
  public String csvPrefix = "";

  private final WatchedLayout layout;

  // The kinds of its indexes, each of which is null if it does not have that dimension.
  private final ValueKind rowKind;
  private final ValueKind columnKind;

  /** The index that is shown for the first element of a row. */
  int firstIndex;

  private int rows = UNKNOWN;
  private int columns;

  WatchedVariable(WatchedLayout layout, String owner, String name, ValueKind kind,
      ValueKind rowKind, ValueKind columnKind) {
    this.layout = layout;
    this.owner = owner;
    this.name = name;
    this.kind = kind;
    this.rowKind = rowKind;
    this.columnKind = columnKind;
  }

  /**
   * Tells this variable, of a type that really is called Scenario, from the global of the same
   * name. It becomes {@code Scenario.NAME}, but only where the two could be confused. In csv that
   * takes a static, since the row of an object has an id.
   */
  void giveWayTo(WatchedVariable global) {
    if (formOf(rowKind) == formOf(global.rowKind) && formOf(columnKind) == formOf(global.columnKind)
        && formOf(kind) == formOf(global.kind)) {
      summaryPrefix = owner + ".";
    }
    if (layout == global.layout && firstIndex(rowKind).equals(firstIndex(global.rowKind))
        && firstIndex(columnKind).equals(firstIndex(global.columnKind))) {
      csvPrefix = owner + ".";
    }
  }

  /** Tells apart a missing dimension, a number and an enum. */
  private static int formOf(ValueKind kind) {
    return kind == null ? 0 : kind.enumerands == null ? 1 : 2;
  }

  private static String firstIndex(ValueKind kind) {
    return kind == null ? "" : kind.enumerands == null ? "0" : kind.enumerands.get(0);
  }

  public boolean isArray() {
    return rowKind != null;
  }

  public boolean isSizeKnown() {
    return !isArray() || rows != UNKNOWN;
  }

  /** Gives the number of its elements: 1 for a scalar, and 0 while the sizes are unknown. */
  public int size() {
    return !isArray() ? 1 : rows == UNKNOWN ? 0 : Capacity.exactly((long) rows * columns);
  }

  /** Takes the sizes from the first definition that runs, and holds all later ones to them. */
  public void adoptShape(int newRows, int newColumns, String site) {
    if (rows == UNKNOWN) {
      // A negative size is a fault of each object that is made, and there may be none.
      rows = Math.max(newRows, 0);
      columns = Math.max(newColumns, 0);
      layout.widen((long) rows * columns);
    } else if (rows != newRows || columns != newColumns) {
      throw new Fault(site, "the watched array '" + name + "' has size "
          + shape(newRows, newColumns) + " here, but " + shape(rows, columns)
          + " in the first object");
    }
  }

  /** Adds what follows the name for an element, counted row by row, such as {@code [0][Sick]}. */
  public void addIndexes(int element, ByteBuilder out) {
    if (columnKind != null) {
      rowKind.addIndex(element / columns, out);
      columnKind.addIndex(element % columns, out);
    } else if (rowKind != null) {
      rowKind.addIndex(firstIndex + element, out);
    }
  }

  /** Gives the element whose indexes are written like those of another's, or -1 if none is. */
  public int elementWrittenLike(WatchedVariable other, int element) {
    if (isArray() != other.isArray() || (columnKind == null) != (other.columnKind == null)) {
      return -1;
    }
    if (!isArray()) {
      return 0;
    }
    int row = rowKind.indexWrittenLike(other.rowKind, element / other.columns);
    int column = columnKind == null ? 0
        : columnKind.indexWrittenLike(other.columnKind, element % other.columns);
    return row < 0 || row >= rows || column < 0 || column >= columns ? -1 : row * columns + column;
  }

  private String shape(int first, int second) {
    return columnKind == null ? Integer.toString(first) : first + " by " + second;
  }
}
