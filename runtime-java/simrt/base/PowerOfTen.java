package simrt.base;

/**
 * Holds the leading 126 bits of a power of ten, plus one in the last place, by which
 * {@link Decimal} scales a number. A run needs few of the 617 that doubles span, so each is worked
 * out when it is first asked for.
 */
final class PowerOfTen {
  private static final int LEAST = -292;
  private static final int GREATEST = 324;
  private static final int HALF = 63;
  private static final long LIMB = 0xffffffffL;

  /** Threads may race to fill an entry: they agree, and its fields are final. */
  private static final PowerOfTen[] KNOWN = new PowerOfTen[GREATEST - LEAST + 1];

  private final long high;
  private final long low;

  /** Scales a power of two by five, exactly or rounding down, once for each factor of ten. */
  private PowerOfTen(int exponent) {
    int start = exponent < 0 ? 2 * HALF - 3 * exponent : 2 * HALF;
    int top = start + log2(exponent) - exponent;
    int[] limbs = new int[Math.max(start, top) / Integer.SIZE + 1];
    limbs[start / Integer.SIZE] = 1 << (start % Integer.SIZE);
    for (int i = 0; i < exponent; i++) {
      multiplyByFive(limbs);
    }
    for (int i = 0; i > exponent; i--) {
      divideByFive(limbs);
    }
    long lowPlusOne = bitsFrom(limbs, top - HALF) + 1;
    high = bitsFrom(limbs, top) + (lowPlusOne >>> HALF);
    low = lowPlusOne & Long.MAX_VALUE;
  }

  static PowerOfTen of(int exponent) {
    PowerOfTen power = KNOWN[exponent - LEAST];
    if (power == null) {
      power = new PowerOfTen(exponent);
      KNOWN[exponent - LEAST] = power;
    }
    return power;
  }

  /** The floor of log2(10^exponent). */
  static int log2(int exponent) {
    return (exponent * 1741647) >> 19;
  }

  /**
   * These bits times the factor, over 2^127, rounded to odd: an inexact result has its last bit
   * set, so it compares with any even number as the exact one would.
   */
  long times(long factor) {
    long fraction = ((high * factor) >>> 1) + Math.multiplyHigh(low, factor);
    long whole = Math.multiplyHigh(high, factor) + (fraction >>> HALF);
    return whole | (-(fraction & Long.MAX_VALUE) >>> HALF);
  }

  private static void multiplyByFive(int[] limbs) {
    long carry = 0;
    for (int i = 0; i < limbs.length; i++) {
      carry += 5 * (limbs[i] & LIMB);
      limbs[i] = (int) carry;
      carry >>>= Integer.SIZE;
    }
  }

  private static void divideByFive(int[] limbs) {
    long remainder = 0;
    for (int i = limbs.length - 1; i >= 0; i--) {
      long dividend = (remainder << Integer.SIZE) | (limbs[i] & LIMB);
      limbs[i] = (int) (dividend / 5);
      remainder = dividend % 5;
    }
  }

  /** The 63 bits from this one down. */
  private static long bitsFrom(int[] limbs, int top) {
    long bits = 0;
    for (int i = top; i > top - HALF; i--) {
      bits = (bits << 1) | ((limbs[i / Integer.SIZE] >>> (i % Integer.SIZE)) & 1);
    }
    return bits;
  }
}
