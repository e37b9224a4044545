package simrt.output;

import simrt.base.ByteBuilder;
import simrt.base.Decimal;
import simrt.model.WatchedValues;
import simrt.schema.ValueKind;

/** Writes the values of one kind as the text and csv formats show them. */
final class ValueWriter {
  final int maxLength;

  private final boolean isReal;
  private final boolean isWide;

  /** The word for each value, or null for numbers. */
  private final byte[][] words;

  ValueWriter(ValueKind kind) {
    isReal = kind.isFloat() || kind.isDouble();
    isWide = kind.isWide();
    int longest = Decimal.MAX_LENGTH;
    if (kind.enumerands != null) {
      words = new byte[kind.enumerands.size() + 1][];
      for (int value = 1; value < words.length; value++) {
        words[value] = kind.spellings[value - 1];
        longest = Math.max(longest, words[value].length);
      }
    } else {
      words = kind.isBool() ? new byte[][] {ByteBuilder.of("false"), ByteBuilder.of("true")} : null;
    }
    maxLength = longest;
  }

  int write(WatchedValues values, int cell, byte[] to, int at) {
    return isWide ? writeWide(values.wideCells[cell], to, at) : write(values.cells[cell], to, at);
  }

  private int writeWide(long value, byte[] to, int at) {
    return isReal ? Decimal.write(Double.longBitsToDouble(value), to, at)
        : ByteBuilder.write(value, to, at);
  }

  private int write(int value, byte[] to, int at) {
    if (words != null) {
      return ByteBuilder.write(words[value], to, at);
    }
    return isReal ? Decimal.write(Float.intBitsToFloat(value), to, at)
        : ByteBuilder.write(value, to, at);
  }
}
