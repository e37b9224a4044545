package simrt.schema;

/** Describes one {@code count}, {@code sum} or {@code mean}, as a part of the {@link Schema}. */
public final class AggregateInfo {
  public static final int COUNT = 0;
  public static final int SUM = 1;
  public static final int MEAN = 2;

  /** The kind of {@code count(Type)}, which has no term. */
  public static final int SIZE = 3;

  public final int number;
  public final int type;
  public final int kind;

  AggregateInfo(int number, int type, int kind) {
    this.number = number;
    this.type = type;
    this.kind = kind;
  }
}
