package simrt;

/** One object that a {@code create} inside a function has asked for. */
public final class Birth implements Comparable<Birth> {
  final int type;
  final int maker;
  final String site;
  final Arguments arguments;

  long key;
  Population parentType;
  int parentIndex;
  long parentPosition;

  Birth(int type, int maker, String site, Arguments arguments) {
    this.type = type;
    this.maker = maker;
    this.site = site;
    this.arguments = arguments;
  }

  @Override
  public int compareTo(Birth other) {
    return Long.compare(parentPosition, other.parentPosition);
  }
}
