package simrt.base;

import java.nio.charset.StandardCharsets;

/**
 * Writes a float or a double as the shortest decimal that reads back exactly, and the nearest of
 * those, by the Schubfach method (Giulietti, 2020). The text is that of {@code toString} from JDK
 * 19 on; older JDKs sometimes print more digits, and all of them allocate.
 */
public final class Decimal {
  /** The length of -2.2250738585072014E-308. */
  public static final int MAX_LENGTH = 24;

  private static final int FLOAT_FRACTION_BITS = 23;
  private static final int FLOAT_LEAST_EXPONENT = -149;
  private static final int DOUBLE_FRACTION_BITS = 52;
  private static final int DOUBLE_LEAST_EXPONENT = -1074;

  /** Numbers from 10^-3 to below 10^7 are written without an exponent. */
  private static final int LEAST_PLAIN = -3;
  private static final int GREATEST_PLAIN = 6;

  private static final long[] TENS = new long[19];

  static {
    TENS[0] = 1;
    for (int i = 1; i < TENS.length; i++) {
      TENS[i] = 10 * TENS[i - 1];
    }
  }

  private Decimal() {}

  public static String toString(float value) {
    byte[] text = new byte[MAX_LENGTH];
    return new String(text, 0, write(value, text, 0), StandardCharsets.ISO_8859_1);
  }

  public static String toString(double value) {
    byte[] text = new byte[MAX_LENGTH];
    return new String(text, 0, write(value, text, 0), StandardCharsets.ISO_8859_1);
  }

  /** Needs room for MAX_LENGTH bytes, and returns the end of those it wrote. */
  public static int write(float value, byte[] to, int at) {
    if (!Float.isFinite(value)) {
      return writeNotFinite(value, to, at);
    }
    int bits = Float.floatToRawIntBits(value);
    return writeFinite(bits & Integer.MAX_VALUE, FLOAT_FRACTION_BITS, FLOAT_LEAST_EXPONENT,
        to, writeSign(bits < 0, to, at));
  }

  public static int write(double value, byte[] to, int at) {
    if (!Double.isFinite(value)) {
      return writeNotFinite(value, to, at);
    }
    long bits = Double.doubleToRawLongBits(value);
    return writeFinite(bits & Long.MAX_VALUE, DOUBLE_FRACTION_BITS, DOUBLE_LEAST_EXPONENT,
        to, writeSign(bits < 0, to, at));
  }

  /** Writes a long in the same layout. Up to 2^53, the text is that of the equal double. */
  public static int writeExactly(long value, byte[] to, int at) {
    if (value == 0 || value == Long.MIN_VALUE) {
      return writeWord(value == 0 ? "0.0" : "-9.223372036854775808E18", to, at);
    }
    return layOut(Math.abs(value), 0, to, writeSign(value < 0, to, at));
  }

  private static int writeNotFinite(double value, byte[] to, int at) {
    return writeWord(Double.isNaN(value) ? "NaN" : value > 0 ? "Infinity" : "-Infinity", to, at);
  }

  private static int writeWord(String word, byte[] to, int at) {
    for (int i = 0; i < word.length(); i++) {
      to[at + i] = (byte) word.charAt(i);
    }
    return at + word.length();
  }

  /** Does not branch, since signs are often random. Whatever follows overwrites a spare minus. */
  private static int writeSign(boolean negative, byte[] to, int at) {
    to[at] = '-';
    return negative ? at + 1 : at;
  }

  private static int writeFinite(long bits, int fractionBits, int leastExponent,
      byte[] to, int at) {
    if (bits == 0) {
      return writeWhole(0, 1, to, at);
    }
    int binade = Math.max((int) (bits >>> fractionBits) - 1, 0);
    long significand = bits - ((long) binade << fractionBits);
    int exponent = leastExponent + binade;
    if (exponent <= 0 && Long.numberOfTrailingZeros(significand) >= -exponent) {
      long whole = significand >> -exponent;
      if (whole < TENS[GREATEST_PLAIN + 1]) {
        return writeWhole(whole, lengthOf(whole), to, at);
      }
    }
    boolean nearerBelow = binade > 0 && significand == 1L << fractionBits;
    return writeShortest(significand, exponent, nearerBelow, 0, to, at);
  }

  /**
   * Writes c * 2^q * 10^scale. The unit 10^k is chosen so that the interval of numbers that round
   * to this one holds at least one multiple of the unit and at most one of ten units. So there are
   * four candidates: the neighbouring multiples of each. Positions are in quarters of the unit.
   */
  private static int writeShortest(long c, int q, boolean nearerBelow, int scale,
      byte[] to, int at) {
    int k = (q * 1262611 - (nearerBelow ? 524031 : 0)) >> 22; // log10 of the interval's width
    PowerOfTen power = PowerOfTen.of(-k);
    int shift = q + PowerOfTen.log2(-k) + 2;
    long open = c & 1; // ties round to the even neighbour
    long least = power.times((4 * c - (nearerBelow ? 1 : 2)) << shift) + open;
    long exact = power.times((4 * c) << shift);
    long greatest = power.times((4 * c + 2) << shift) - open;

    // The layout always shows two digits, so the tiniest numbers get the best two: 1.4E-45.
    long units = exact >> 2;
    if (units < 10) {
      return writeShortest(10 * c, q, false, scale - 1, to, at);
    }
    if (units >= 100) {
      long tens = greatest / 40;
      if (40 * tens >= least) {
        return layOut(tens, k + scale + 1, to, at);
      }
    }
    long nearest = (exact + 1 + (units & 1)) >> 2;
    return layOut(4 * nearest < least ? nearest + 1 : nearest, k + scale, to, at);
  }

  /** Writes digits * 10^exponent. */
  private static int layOut(long digits, int exponent, byte[] to, int at) {
    int length = lengthOf(digits);
    int magnitude = exponent + length - 1;
    while (digits % 10_000 == 0) {
      digits /= 10_000;
      length -= 4;
    }
    while (digits % 10 == 0) {
      digits /= 10;
      length--;
    }
    if (magnitude < LEAST_PLAIN || magnitude > GREATEST_PLAIN) {
      return writeExponent(magnitude, to, writePlain(digits, length, 1, to, at));
    }
    if (magnitude < 0) {
      return writePlain(digits, length - magnitude, 1, to, at);
    }
    return writePlain(digits, length, magnitude + 1, to, at);
  }

  /** Writes `length` digits, with zeros in front if need be, and a point after `whole` places. */
  private static int writePlain(long digits, int length, int whole, byte[] to, int at) {
    if (length <= whole) {
      return writeWhole(digits * TENS[whole - length], whole, to, at);
    }
    int point = at + whole;
    int end = at + length + 1;
    to[point] = '.';
    fill(fill(digits, to, point + 1, end), to, at, point);
    return end;
  }

  private static int writeWhole(long number, int length, byte[] to, int at) {
    int point = at + length;
    fill(number, to, at, point);
    to[point] = '.';
    to[point + 1] = '0';
    return point + 2;
  }

  private static int writeExponent(int exponent, byte[] to, int at) {
    to[at] = 'E';
    int begin = writeSign(exponent < 0, to, at + 1);
    int end = begin + lengthOf(Math.abs(exponent));
    fill(Math.abs(exponent), to, begin, end);
    return end;
  }

  /** Fills [begin, end) with the number's last digits, and returns the number without them. */
  private static long fill(long number, byte[] to, int begin, int end) {
    for (; end - begin >= 2; end -= 2) {
      long rest = number / 100;
      int pair = (int) (number - 100 * rest);
      int tens = (pair * 103) >>> 10;
      to[end - 2] = (byte) ('0' + tens);
      to[end - 1] = (byte) ('0' + pair - 10 * tens);
      number = rest;
    }
    if (end == begin) {
      return number;
    }
    to[begin] = (byte) ('0' + number % 10);
    return number / 10;
  }

  /** The digits in a positive number. 1233 / 4096 is log10(2). */
  private static int lengthOf(long number) {
    int atLeast = ((Long.SIZE - Long.numberOfLeadingZeros(number)) * 1233) >> 12;
    return number >= TENS[atLeast] ? atLeast + 1 : atLeast;
  }
}
