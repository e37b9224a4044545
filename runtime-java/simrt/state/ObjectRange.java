package simrt.state;

/** Stands for the objects of one type whose indexes are in [from, to). */
public final class ObjectRange {
  public final Population type;
  public int from;
  public int to;

  /** For a part of the roster, the position and the turn of its first object. */
  long position;
  long turn;

  public ObjectRange(Population type, int from, int to) {
    this.type = type;
    this.from = from;
    this.to = to;
  }
}
