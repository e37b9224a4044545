package simrt.model;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Counts the bools or enumerands in one column of a {@link Page}, for summaries and aggregates. It
 * takes eight bytes at a time as a long, since the JIT does not vectorise such a count.
 */
final class ByteColumn {
  private static final long ONES = 0x0101010101010101L;
  private static final long EVEN_BYTES = 0x00ff00ff00ff00ffL;

  final byte[] bytes;

  /** The page's next column of bytes, or null. */
  final ByteColumn next;

  private final ByteBuffer words;

  ByteColumn(byte[] bytes, ByteColumn next) {
    this.bytes = bytes;
    this.next = next;
    words = ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
  }

  /** No byte is negative, and a page has too few for a count to overflow its byte of the long. */
  int count(int from, int to, int value) {
    long wanted = value * ONES;
    long others = 0;
    int whole = (to - from) / Long.BYTES;
    for (int i = 0; i < whole; i++) {
      // Adding 127 carries into a byte's top bit unless the byte is 0.
      others += ((words.getLong(from + i * Long.BYTES) ^ wanted) + 127 * ONES) >>> 7 & ONES;
    }
    int count = whole * Long.BYTES - sumOfBytes(others);
    for (int at = from + whole * Long.BYTES; at < to; at++) {
      count += bytes[at] == value ? 1 : 0;
    }
    return count;
  }

  private static int sumOfBytes(long word) {
    long pairs = (word & EVEN_BYTES) + (word >>> Byte.SIZE & EVEN_BYTES);
    return (int) (pairs * 0x0001000100010001L >>> 48);
  }
}
