package simrt;

/** A watched scalar, or one element of a watched array. */
final class Column {
  final Watched variable;
  final Kind kind;

  /** Such as {@code stock[0]}. */
  final String name;

  Column(Watched variable, String name) {
    this.variable = variable;
    this.kind = variable.kind;
    this.name = name;
  }
}
