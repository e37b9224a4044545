package simrt.output;

import simrt.base.ByteBuilder;
import simrt.base.Decimal;
import simrt.schema.ValueKind;

/** Writes the values of one kind as the text and csv formats show them. */
final class ValueWriter {
  final int maxLength;

  private final boolean isFloat;

  /** The word for each value, or null for numbers. */
  private final byte[][] words;

  ValueWriter(ValueKind kind) {
    isFloat = kind.isFloat();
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

  int write(int value, byte[] to, int at) {
    if (words != null) {
      return ByteBuilder.write(words[value], to, at);
    }
    return isFloat ? Decimal.write(Float.intBitsToFloat(value), to, at)
        : ByteBuilder.write(value, to, at);
  }
}
