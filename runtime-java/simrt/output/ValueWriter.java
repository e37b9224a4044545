package simrt.output;

import simrt.base.ByteBuilder;
import simrt.base.Decimal;
import simrt.schema.Column;
import simrt.schema.ValueKind;

/** Writes the values of one kind as text and csv show them. */
final class ValueWriter {
  final int maxLength;

  private final boolean isFloat;

  /** By value; null for numbers. */
  private final byte[][] words;

  ValueWriter(ValueKind kind) {
    isFloat = kind.isFloat();
    int longest = Decimal.MAX_LENGTH;
    if (kind.enumerands != null) {
      words = new byte[kind.enumerands.size() + 1][];
      for (int value = 1; value < words.length; value++) {
        words[value] = ByteBuilder.of(kind.enumerands.get(value - 1));
        longest = Math.max(longest, words[value].length);
      }
    } else {
      words = kind.isBool() ? new byte[][] {ByteBuilder.of("false"), ByteBuilder.of("true")} : null;
    }
    maxLength = longest;
  }

  /** One for each column; the elements of an array share theirs. */
  static ValueWriter[] of(Column[] columns) {
    ValueWriter[] writers = new ValueWriter[columns.length];
    for (int i = 0; i < columns.length; i++) {
      boolean same = i > 0 && columns[i].kind == columns[i - 1].kind;
      writers[i] = same ? writers[i - 1] : new ValueWriter(columns[i].kind);
    }
    return writers;
  }

  int write(int value, byte[] to, int at) {
    if (words != null) {
      return ByteBuilder.write(words[value], to, at);
    }
    return isFloat ? Decimal.write(Float.intBitsToFloat(value), to, at)
        : ByteBuilder.write(value, to, at);
  }
}
