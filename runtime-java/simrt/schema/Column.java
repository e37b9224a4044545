package simrt.schema;

/** A watched scalar, or one element of a watched array. */
public final class Column {
  public final WatchedVariable variable;
  public final ValueKind kind;

  /** Such as {@code stock[0]}. */
  public final String name;

  Column(WatchedVariable variable, String name) {
    this.variable = variable;
    this.kind = variable.kind;
    this.name = name;
  }
}
