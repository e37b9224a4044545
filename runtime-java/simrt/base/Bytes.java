package simrt.base;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Counts the bools or enumerands in a column of bytes, for summaries and aggregates. It takes eight
 * at a time in a long, since the JIT does not vectorise such a count.
 */
public final class Bytes {
  private static final long ONES = 0x0101010101010101L;
  private static final long EVEN_BYTES = 0x00ff00ff00ff00ffL;

  private Bytes() {
  }

  /** Counts the bytes in [from, to) that have the value. They are under 2,040, none negative. */
  public static int count(byte[] column, int from, int to, int value) {
    ByteBuffer words = ByteBuffer.wrap(column).order(ByteOrder.LITTLE_ENDIAN);
    long wanted = value * ONES;
    long others = 0;
    int at = from;
    for (; at <= to - Long.BYTES; at += Long.BYTES) {
      // Adding 127 carries into a byte's top bit unless the byte is 0.
      others += ((words.getLong(at) ^ wanted) + 127 * ONES) >>> 7 & ONES;
    }
    int count = at - from - sumOfBytes(others);
    for (; at < to; at++) {
      count += column[at] == value ? 1 : 0;
    }
    return count;
  }

  private static int sumOfBytes(long word) {
    long pairs = (word & EVEN_BYTES) + (word >>> Byte.SIZE & EVEN_BYTES);
    return (int) (pairs * 0x0001000100010001L >>> 48);
  }
}
