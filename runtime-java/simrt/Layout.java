package simrt;

import java.util.ArrayList;
import java.util.List;

/** What one {@code printWatched} puts on a sheet. */
final class Layout {
  private final List<Watched> variables = new ArrayList<>();
  private Column[] columns;

  void add(Watched variable) {
    variables.add(variable);
  }

  void invalidate() {
    columns = null;
  }

  /** The same array until the sizes of a watched array become known. */
  Column[] columns() {
    if (columns == null) {
      List<Column> all = new ArrayList<>();
      for (Watched variable : variables) {
        variable.addColumns(all);
      }
      columns = all.toArray(new Column[0]);
    }
    return columns;
  }
}
