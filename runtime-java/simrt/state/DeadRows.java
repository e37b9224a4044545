package simrt.state;

import simrt.model.Page;

/** Marks the rows of one page whose objects have died and are still to be removed. */
public final class DeadRows {
  private final long[] words = new long[Page.ROWS / Long.SIZE];
  private int count;

  /** Gives false if the row was dead already. */
  boolean mark(int row) {
    boolean living = (words[row / Long.SIZE] >>> row & 1) == 0;
    words[row / Long.SIZE] |= 1L << row;
    count += living ? 1 : 0;
    return living;
  }

  public int count() {
    return count;
  }

  /** Gives the first dead row from that one on, or {@code end} if there is none before it. */
  public int next(int row, int end) {
    for (int at = row; at < end; at = (at | Long.SIZE - 1) + 1) {
      long rest = words[at / Long.SIZE] >>> at;
      if (rest != 0) {
        return Math.min(end, at + Long.numberOfTrailingZeros(rest));
      }
    }
    return end;
  }

  /** Lists the living among so many rows. */
  public void listLiving(int rows, int[] living) {
    int next = 0;
    for (int row = 0; row < rows; row++) {
      living[next] = row;
      next += (int) (~words[row / Long.SIZE] >>> row) & 1;
    }
  }

  int countBefore(int row) {
    int before = Long.bitCount(words[row / Long.SIZE] & (1L << row) - 1);
    for (int word = 0; word < row / Long.SIZE; word++) {
      before += Long.bitCount(words[word]);
    }
    return before;
  }
}
