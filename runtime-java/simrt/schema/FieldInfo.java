package simrt.schema;

/** Describes one field of a type. Only a program that was compiled for tracing has these. */
public final class FieldInfo {
  public final String name;

  /** What the field is called in the generated class. */
  public final String member;

  public final ValueKind kind;

  // The kinds of its indexes. Each is null if the field does not have that dimension.
  public final ValueKind rowKind;
  public final ValueKind columnKind;

  FieldInfo(String name, String member, ValueKind kind, ValueKind rowKind, ValueKind columnKind) {
    this.name = name;
    this.member = member;
    this.kind = kind;
    this.rowKind = rowKind;
    this.columnKind = columnKind;
  }
}
