package simrt.schema;

import java.util.ArrayList;
import java.util.List;

/**
 * Lists the watched variables of one type, or the shared ones, in the order in which generated code
 * hands over their values.
 */
public final class WatchedLayout {
  private final List<WatchedVariable> variables = new ArrayList<>();
  private Column[] columns;

  void add(WatchedVariable variable) {
    variables.add(variable);
  }

  void invalidate() {
    columns = null;
  }

  /** The same array until the sizes of a watched array become known. */
  public Column[] columns() {
    if (columns == null) {
      List<Column> all = new ArrayList<>();
      for (WatchedVariable variable : variables) {
        variable.addColumns(all);
      }
      columns = all.toArray(new Column[0]);
    }
    return columns;
  }
}
