package simrt.schema;

/** Describes one {@code count}, {@code sum} or {@code mean}, as a part of the {@link Schema}. */
public final class AggregateInfo {
  public static final int COUNT = 0;
  public static final int SUM = 1;
  public static final int MEAN = 2;

  /** The kind of {@code count(Type)}, which has no term, and of an aggregate that is never used. */
  public static final int SIZE = 3;

  public final int number;
  public final int type;
  public final int kind;

  /** The first aggregate with the same total, which may be this one. Only that one is measured. */
  public final int source;

  /** Whether only a birth or an object's own turn can change that object's term. */
  public final boolean steady;

  AggregateInfo(int number, int type, int kind, int source, boolean steady) {
    this.steady = steady;
    this.source = source;
    this.number = number;
    this.type = type;
    this.kind = kind;
  }
}
