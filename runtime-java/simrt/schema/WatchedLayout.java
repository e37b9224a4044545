package simrt.schema;

import java.util.ArrayList;
import java.util.List;
import simrt.base.Capacity;

/**
 * Lists the watched variables of one type, or the shared ones, in the order in which generated code
 * hands over their values. Each scalar, and each element of an array, is one column.
 */
public final class WatchedLayout {
  public final List<WatchedVariable> variables = new ArrayList<>();

  private long width;

  /** Gives the number of columns. It grows when the sizes of a watched array become known. */
  public int width() {
    return Capacity.exactly(width);
  }

  void add(WatchedVariable variable) {
    variables.add(variable);
    widen(variable.size());
  }

  void widen(long columns) {
    width += columns;
  }
}
