package simrt.model;

/**
 * Holds up to {@link #ROWS} consecutive objects of one type, as columns with a row for each, or
 * else all the objects of a met type. The runtime knows an object only as a row of a page. The
 * generated class of a type either extends this and adds a column for each field, or is kept in the
 * one column of an {@link ObjectPage}.
 */
public abstract class Page {
  /** This is a whole number of the blocks in which sums are taken. */
  public static final int ROWS = 1024;

  private static final int FIRST_ADDED = 2;

  /** The index that the object in row 0 has among all of its type. */
  public int first;

  final int[] ids;
  final long[] keys;

  /** The ids, the keys, the columns of watched fields in order of definition, and the rest. */
  private final Object[] columns;
  private final int watched;
  private int added = FIRST_ADDED;
  private ByteColumn byteColumns;

  /** The subclass must go on to {@link #add} so many columns, the watched ones first. */
  protected Page(int rows, int ownColumns, int watched) {
    ids = new int[rows];
    keys = new long[rows];
    columns = new Object[FIRST_ADDED + ownColumns];
    columns[0] = ids;
    columns[1] = keys;
    this.watched = watched;
  }

  /** Takes an array with an element for each row. */
  protected final void add(Object column) {
    columns[added++] = column;
    if (column instanceof byte[]) {
      byteColumns = new ByteColumn((byte[]) column, byteColumns);
    }
  }

  public final int capacity() {
    return ids.length;
  }

  public final int id(int row) {
    return ids[row];
  }

  public final int[] ids() {
    return ids;
  }

  /** Gives all the arrays that make up the rows, so that those can be moved. */
  public final Object[] columns() {
    return columns;
  }

  /** Gives the column of the nth watched field if that holds plain values, and otherwise null. */
  public final Object plainColumn(int nth) {
    Object column = nth < watched ? columns[FIRST_ADDED + nth] : null;
    return column instanceof Object[] ? null : column;
  }

  /** Counts the rows in [from, to) that have the value in this column of the page. */
  public final int count(byte[] column, int from, int to, int value) {
    ByteColumn found = byteColumns;
    while (found.bytes != column) {
      found = found.next;
    }
    return found.count(from, to, value);
  }

  /** Runs {@code iterate} for the rows [from, to). A fault passes through its {@code atIndex}. */
  public abstract void iterateAll(int from, int to, int iteration, Context context);

  /** Hands over the watched values of those rows. */
  void printAll(int from, int to, WatchedValues values) {
    int next = 0;
    for (int i = 0; i < watched; i++) {
      next = values.putColumn(columns[FIRST_ADDED + i], from, to, next);
    }
  }
}
