package simrt.model;

/**
 * Stands for one object that a {@code create} inside a function has asked for. The engine makes the
 * object when the iteration has ended.
 */
public final class Birth implements Comparable<Birth> {
  public final int type;
  public final int maker;
  public final String site;
  public final Arguments arguments;

  // The context fills these in. Births are served in the order of their parents' positions.
  public long key;
  public int parentType;
  public int parentIndex;
  public long parentPosition;

  /** Only a traced run keeps this. */
  public int parentId;

  public Birth(int type, int maker, String site, Arguments arguments) {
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
