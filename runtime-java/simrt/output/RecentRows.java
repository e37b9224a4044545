package simrt.output;

import java.util.Arrays;
import simrt.base.ByteBuilder;
import simrt.model.WatchedValues;
import simrt.schema.ValueKind;
import simrt.schema.WatchedVariable;
import simrt.state.Population;

/**
 * Remembers the text of the values that some recent objects had. Many objects share theirs, such as
 * a state and its cost, and copying the text is several times as fast as making it again. A row is
 * known by its key, which is the bits of all its values packed into two longs.
 */
final class RecentRows {
  private static final int SLOT_BITS = 6;
  private static final int SLOTS = 1 << SLOT_BITS;
  private static final int LONGEST_TEXT = 1024;
  private static final long SPREAD = 0x9e3779b97f4a7c15L;

  final RowEncoder encoder;

  /** For each column, the number of its bits, and then the place of the first in a key. */
  private final int[] sizes;
  private final int[] places;

  /** The two halves of the keys of the rows at hand. */
  private final long[] lows = new long[Population.BLOCK];
  private final long[] highs = new long[Population.BLOCK];

  // Each slot has the halves of a key, a text, and the length of that, or 0 if it is empty.
  private final long[] keys = new long[2 * SLOTS];
  private final byte[] texts;
  private final int[] lengths = new int[SLOTS];
  private final int stride;

  /** Every copy takes this many bytes, since the processor cannot predict lengths that vary. */
  private int longest;

  // These count the rows since the last call of `forget`.
  private int rows;
  private int misses;

  private RecentRows(RowEncoder encoder, int[] sizes, int[] places) {
    this.encoder = encoder;
    this.sizes = sizes;
    this.places = places;
    stride = (int) encoder.maxRowBytes;
    texts = new byte[SLOTS * stride];
  }

  /** Gives null if the rows are too few to be worth it, or their values do not fit in a key. */
  static RecentRows forRows(RowEncoder encoder, int count) {
    if (count < SLOTS || encoder.maxRowBytes > LONGEST_TEXT) {
      return null;
    }
    int[] sizes = new int[encoder.width];
    int[] places = new int[encoder.width];
    int[] used = new int[2];
    int column = 0;
    for (WatchedVariable variable : encoder.layout.variables) {
      int size = bitsOf(variable.kind);
      for (int i = 0; i < variable.size(); i++, column++) {
        int half = used[0] + size <= Long.SIZE ? 0 : 1;
        sizes[column] = size;
        places[column] = half * Long.SIZE + used[half];
        used[half] += size;
      }
    }
    return used[1] <= Long.SIZE ? new RecentRows(encoder, sizes, places) : null;
  }

  private static int bitsOf(ValueKind kind) {
    if (kind.enumerands != null) {
      return Integer.SIZE - Integer.numberOfLeadingZeros(kind.enumerands.size());
    }
    return kind.isBool() ? 1 : kind.isWide() ? Long.SIZE : Integer.SIZE;
  }

  /** Tells whether at least about half of the rows have been found. */
  boolean helps() {
    return 2 * misses <= rows + SLOTS;
  }

  /** Must be called before the rows of another iteration. */
  void forget() {
    rows = 0;
    misses = 0;
    Arrays.fill(lengths, 0);
  }

  /** Works out the keys of up to a block of rows, for {@link #add}. */
  void meet(WatchedValues values) {
    rows += values.rows;
    Arrays.fill(lows, 0, values.rows, 0);
    Arrays.fill(highs, 0, values.rows, 0);
    for (int column = 0; column < sizes.length; column++) {
      long[] half = places[column] < Long.SIZE ? lows : highs;
      if (sizes[column] == Long.SIZE) {
        System.arraycopy(values.wideCells, column * values.rows, half, 0, values.rows);
      } else {
        pack(values.cells, column * values.rows, values.rows, places[column] % Long.SIZE, half);
      }
    }
  }

  private static void pack(int[] cells, int first, int count, int shift, long[] half) {
    for (int row = 0; row < count; row++) {
      half[row] |= Integer.toUnsignedLong(cells[first + row]) << shift;
    }
  }

  /** Adds the text of a row's values. */
  void add(WatchedValues values, int row, ByteBuilder out) {
    int slot = (int) ((highs[row] * SPREAD + lows[row]) * SPREAD >>> Long.SIZE - SLOT_BITS);
    if (keys[2 * slot] == lows[row] && keys[2 * slot + 1] == highs[row] && lengths[slot] > 0) {
      System.arraycopy(texts, slot * stride, out.reserve(longest), out.size, longest);
      out.size += lengths[slot];
    } else {
      remember(values, row, slot, out);
    }
  }

  private void remember(WatchedValues values, int row, int slot, ByteBuilder out) {
    misses++;
    int start = out.size;
    encoder.addValues(values, row, out);
    lengths[slot] = out.size - start;
    longest = Math.max(longest, lengths[slot]);
    System.arraycopy(out.data, start, texts, slot * stride, lengths[slot]);
    keys[2 * slot] = lows[row];
    keys[2 * slot + 1] = highs[row];
  }
}
