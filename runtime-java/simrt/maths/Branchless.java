package simrt.maths;

/**
 * Lets generated code compare and choose by arithmetic, without a branch. The processor cannot
 * predict a branch on a random draw, and the JIT keeps such branches wherever floats or fields are
 * involved.
 */
public final strictfp class Branchless {
  private static final long NEGATIVE_INFINITY_BITS = 0xff800000;
  private static final long WIDE_NEGATIVE_INFINITY_BITS = 0xfff0000000000000L;

  private Branchless() {
  }

  /** 1 if {@code a < b}, which is when their difference is negative, and neither -0 nor NaN. */
  public static int less(float a, float b) {
    return (int) ((Float.floatToRawIntBits(a - b) - 1 - NEGATIVE_INFINITY_BITS) >>> 63);
  }

  public static int less(double a, double b) {
    long bits = Double.doubleToRawLongBits(a - b) - 1;
    return (int) ((bits & bits - WIDE_NEGATIVE_INFINITY_BITS) >>> 63);
  }

  public static int less(int a, int b) {
    return (int) (((long) a - b) >>> 63);
  }

  /** The sign of the difference, corrected where that overflows. */
  public static int less(long a, long b) {
    long difference = a - b;
    return (int) ((difference ^ (a ^ b) & (difference ^ a)) >>> 63);
  }

  public static int atMost(int a, int b) {
    return less(b, a) ^ 1;
  }

  public static int atMost(long a, long b) {
    return less(b, a) ^ 1;
  }

  /** NaN is rare, so the branches that look for it are predicted. */
  public static int atMost(float a, float b) {
    return a == a && b == b ? less(b, a) ^ 1 : 0;
  }

  public static int atMost(double a, double b) {
    return a == a && b == b ? less(b, a) ^ 1 : 0;
  }

  public static int differ(int a, int b) {
    return (a - b | b - a) >>> 31;
  }

  public static int differ(long a, long b) {
    return (int) ((a - b | b - a) >>> 63);
  }

  public static int differ(float a, float b) {
    return a == a && b == b ? less(a, b) | less(b, a) : 1;
  }

  public static int differ(double a, double b) {
    return a == a && b == b ? less(a, b) | less(b, a) : 1;
  }

  /** {@code condition} is 0 or 1. */
  public static int either(int condition, int ifTrue, int ifFalse) {
    return ifFalse ^ (ifTrue ^ ifFalse) & -condition;
  }

  public static float either(int condition, float ifTrue, float ifFalse) {
    return Float.intBitsToFloat(
        either(condition, Float.floatToRawIntBits(ifTrue), Float.floatToRawIntBits(ifFalse)));
  }

  public static long either(int condition, long ifTrue, long ifFalse) {
    return ifFalse ^ (ifTrue ^ ifFalse) & -condition;
  }

  public static double either(int condition, double ifTrue, double ifFalse) {
    return Double.longBitsToDouble(
        either(condition, Double.doubleToRawLongBits(ifTrue), Double.doubleToRawLongBits(ifFalse)));
  }
}
