package simrt;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A growing buffer of output. Encoders reserve room, write into {@code data} and set the size. */
final class Bytes {
  /** The length of "-2147483648". */
  static final int MAX_INT_LENGTH = 11;

  private static final int MAX_ARRAY = Integer.MAX_VALUE - 8;

  byte[] data = new byte[256];
  int size;

  static byte[] of(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  static int arraySize(long wanted) {
    if (wanted > MAX_ARRAY) {
      throw new OutOfMemoryError();
    }
    return (int) wanted;
  }

  /** The size to grow an array to. */
  static int grown(int size, long needed) {
    return Math.max(arraySize(needed), (int) Math.min(MAX_ARRAY, size * 3L / 2));
  }

  static int write(byte[] text, byte[] to, int at) {
    System.arraycopy(text, 0, to, at, text.length);
    return at + text.length;
  }

  static int write(int value, byte[] to, int at) {
    int start = at;
    if (value < 0) {
      to[start++] = '-';
    }
    // Counted below zero, where there is room for the least int.
    int rest = value < 0 ? value : -value;
    int end = start + 1;
    for (long power = -10; rest <= power; power *= 10) {
      end++;
    }
    for (int i = end - 1; i >= start; i--) {
      int tens = rest / 10;
      to[i] = (byte) ('0' + tens * 10 - rest);
      rest = tens;
    }
    return end;
  }

  byte[] reserve(long more) {
    if (size + more > data.length) {
      data = Arrays.copyOf(data, grown(data.length, size + more));
    }
    return data;
  }

  Bytes add(byte[] text, int length) {
    System.arraycopy(text, 0, reserve(length), size, length);
    size += length;
    return this;
  }

  Bytes add(byte[] text) {
    return add(text, text.length);
  }

  Bytes add(String text) {
    return add(of(text));
  }

  Bytes add(char c) {
    reserve(1)[size++] = (byte) c;
    return this;
  }

  Bytes add(int value) {
    size = write(value, reserve(MAX_INT_LENGTH), size);
    return this;
  }

  Bytes add(double value) {
    size = Decimal.write(value, reserve(Decimal.MAX_LENGTH), size);
    return this;
  }
}
