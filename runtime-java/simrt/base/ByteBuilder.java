package simrt.base;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Collects output as bytes, as a {@code StringBuilder} collects characters. Besides calling
 * {@code add}, a fast loop may reserve room, write into {@code data} and then set the size.
 */
public class ByteBuilder {
  /** The length of "-2147483648". */
  public static final int MAX_INT_LENGTH = 11;

  public byte[] data = new byte[256];
  public int size;

  public static byte[] of(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  public static int write(byte[] text, byte[] to, int at) {
    System.arraycopy(text, 0, to, at, text.length);
    return at + text.length;
  }

  public static int write(int value, byte[] to, int at) {
    int start = at;
    if (value < 0) {
      to[start++] = '-';
    }
    // The digits are taken below zero, where there is room for the least int.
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

  /** Needs room for 20 bytes. */
  public static int write(long value, byte[] to, int at) {
    if (value == (int) value) {
      return write((int) value, to, at);
    }
    int last = write(value / 10, to, at);
    to[last] = (byte) ('0' + Math.abs(value % 10));
    return last + 1;
  }

  /** Gives the data, with room for that much after the size. It may change the size. */
  public final byte[] reserve(long more) {
    if (size + more > data.length) {
      makeRoom(more);
    }
    return data;
  }

  /** Grows the data. A subclass may first make room by passing on what has been collected. */
  protected void makeRoom(long more) {
    if (size + more > data.length) {
      data = Arrays.copyOf(data, Capacity.grown(data.length, size + more));
    }
  }

  public final ByteBuilder add(byte[] text, int from, int length) {
    System.arraycopy(text, from, reserve(length), size, length);
    size += length;
    return this;
  }

  public final ByteBuilder add(byte[] text) {
    return add(text, 0, text.length);
  }

  public final ByteBuilder add(String text) {
    return add(of(text));
  }

  public final ByteBuilder add(char c) {
    reserve(1)[size++] = (byte) c;
    return this;
  }

  public final ByteBuilder add(int value) {
    size = write(value, reserve(MAX_INT_LENGTH), size);
    return this;
  }

  /** Adds a long as a real number is laid out, but with all its digits. */
  public final ByteBuilder addAsReal(long value) {
    size = Decimal.writeExactly(value, reserve(Decimal.MAX_LENGTH), size);
    return this;
  }

  public final ByteBuilder add(double value) {
    size = Decimal.write(value, reserve(Decimal.MAX_LENGTH), size);
    return this;
  }
}
