package simrt.maths;

/**
 * Lets generated code compare and choose by arithmetic, without a branch. The processor cannot
 * predict a branch on a random draw, and the JIT keeps such branches wherever floats or fields are
 * involved.
 */
public final strictfp class Branchless {
  private static final long NEGATIVE_INFINITY_BITS = 0xff800000;

  private Branchless() {
  }

  /** 1 if {@code a < b}, which is when their difference is negative, and neither -0 nor NaN. */
  public static int less(float a, float b) {
    return (int) ((Float.floatToRawIntBits(a - b) - 1 - NEGATIVE_INFINITY_BITS) >>> 63);
  }

  public static int less(int a, int b) {
    return (int) (((long) a - b) >>> 63);
  }

  public static int differ(int a, int b) {
    return (a - b | b - a) >>> 31;
  }

  /** {@code condition} is 0 or 1. */
  public static int either(int condition, int ifTrue, int ifFalse) {
    return ifFalse ^ (ifTrue ^ ifFalse) & -condition;
  }

  public static float either(int condition, float ifTrue, float ifFalse) {
    return Float.intBitsToFloat(
        either(condition, Float.floatToRawIntBits(ifTrue), Float.floatToRawIntBits(ifFalse)));
  }
}
