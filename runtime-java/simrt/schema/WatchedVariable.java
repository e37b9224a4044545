package simrt.schema;

import java.util.List;
import simrt.base.Fault;

/**
 * Describes a watched variable to the output formats. The sizes of an array are not known until its
 * definition has run.
 */
public final class WatchedVariable {
  private static final int UNKNOWN = -1;

  public final String owner;
  public final String name;
  final ValueKind kind;

  /** These stand before the name in a summary and in csv. See {@link #giveWayTo}. */
  public String summaryPrefix = "";
  public String csvPrefix = "";

  /** Where the sizes came from. */
  public String site;

  private final WatchedLayout layout;
  private final ValueKind rowKind;
  private final ValueKind columnKind;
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
    return kind == null ? "" : kind.index(0);
  }

  public void adoptShape(int newRows, int newColumns, String newSite) {
    if (rows == UNKNOWN) {
      // A negative size is a fault of each object that is made, and there may be none.
      rows = Math.max(newRows, 0);
      columns = Math.max(newColumns, 0);
      site = newSite;
      layout.invalidate();
    } else if (rows != newRows || columns != newColumns) {
      throw new Fault(newSite, "the watched array '" + name + "' has size "
          + shape(newRows, newColumns) + " here, but " + shape(rows, columns)
          + " in the first object");
    }
  }

  void addColumns(List<Column> to) {
    if (rowKind == null) {
      to.add(new Column(this, name));
    }
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        String second = columnKind == null ? "" : columnKind.index(column);
        to.add(new Column(this, name + rowKind.index(row) + second));
      }
    }
  }

  private String shape(int first, int second) {
    return columnKind == null ? Integer.toString(first) : first + " by " + second;
  }
}
