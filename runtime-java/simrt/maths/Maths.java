package simrt.maths;

import simrt.base.Checks;

/**
 * Holds the mathematical built-ins and operators that generated code calls. Each gives the same
 * bits on every machine, which the faster functions of {@code Math} do not promise.
 */
public final strictfp class Maths {
  /**
   * Narrowing a double to a float or an int changes its result only at doubles whose last 22 bits
   * are zero: those halfway between two floats, and the whole numbers up to 2^31.
   */
  private static final long STEP_MASK = (1 << 22) - 1;

  /** Two results that are each within one unit in the last place differ by fewer than these. */
  private static final int MARGIN = 8;

  private Maths() {}

  /**
   * Works out {@code x ^ y} for code that at once narrows it to a float or an int, and so gets just
   * what {@code StrictMath.pow} would give it. The double itself may differ between machines.
   *
   * <p>{@code Math.pow} is several times as fast, and both are specified to be within one unit in
   * the last place of the true power. So it serves unless its result is next to a step of the
   * narrowing. Both are exact for whole numbers whose power a double can hold.
   */
  public static double powerToNarrow(double x, double y) {
    double fast = Math.pow(x, y);
    if ((Double.doubleToRawLongBits(fast) + MARGIN & STEP_MASK) > 2 * MARGIN) {
      return fast;
    }
    boolean exact = x == (int) x && y == (int) y && y >= 0 && Math.abs(fast) < 0x1p52;
    return exact ? fast : StrictMath.pow(x, y);
  }

  public static double power(double x, double y) {
    return StrictMath.pow(x, y);
  }

  /** Gives {@code a % b}, without dividing where it only wraps an index around, as on a board. */
  public static int remainder(int a, int b, String site) {
    if (b > 0 && a >= 0 && a - b < b) {
      return a < b ? a : a - b;
    }
    if (b == 0) {
      throw Checks.divisionByZero(site);
    }
    return a % b;
  }

  public static int abs(int x) {
    return Math.abs(x);
  }

  public static long abs(long x) {
    return Math.abs(x);
  }

  public static float abs(float x) {
    return Math.abs(x);
  }

  public static double abs(double x) {
    return Math.abs(x);
  }

  public static int min(int a, int b) {
    return Math.min(a, b);
  }

  public static long min(long a, long b) {
    return Math.min(a, b);
  }

  public static float min(float a, float b) {
    return Math.min(a, b);
  }

  public static double min(double a, double b) {
    return Math.min(a, b);
  }

  public static int max(int a, int b) {
    return Math.max(a, b);
  }

  public static long max(long a, long b) {
    return Math.max(a, b);
  }

  public static float max(float a, float b) {
    return Math.max(a, b);
  }

  public static double max(double a, double b) {
    return Math.max(a, b);
  }

  public static int clamp(int x, int low, int high) {
    return Math.min(Math.max(x, low), high);
  }

  public static long clamp(long x, long low, long high) {
    return Math.min(Math.max(x, low), high);
  }

  public static float clamp(float x, float low, float high) {
    return Math.min(Math.max(x, low), high);
  }

  public static double clamp(double x, double low, double high) {
    return Math.min(Math.max(x, low), high);
  }

  public static int floor(float x) {
    return (int) Math.floor(x);
  }

  public static int ceil(float x) {
    return (int) Math.ceil(x);
  }

  /** Halves go away from zero. The sum is a double, or the float below 0.5 would round up. */
  public static int round(float x) {
    return (int) (x + Math.copySign(0.5, x));
  }

  /** IEEE 754 defines the square root exactly, so the fast one is also the strict one. */
  public static float sqrt(float x) {
    return (float) Math.sqrt(x);
  }

  public static double sqrt(double x) {
    return Math.sqrt(x);
  }

  public static float exp(float x) {
    return (float) StrictMath.exp(x);
  }

  public static double exp(double x) {
    return StrictMath.exp(x);
  }

  public static float log(float x) {
    return (float) StrictMath.log(x);
  }

  public static double log(double x) {
    return StrictMath.log(x);
  }

  public static float log10(float x) {
    return (float) StrictMath.log10(x);
  }

  public static double log10(double x) {
    return StrictMath.log10(x);
  }

  public static float sin(float x) {
    return (float) StrictMath.sin(x);
  }

  public static double sin(double x) {
    return StrictMath.sin(x);
  }

  public static float cos(float x) {
    return (float) StrictMath.cos(x);
  }

  public static double cos(double x) {
    return StrictMath.cos(x);
  }

  public static float tan(float x) {
    return (float) StrictMath.tan(x);
  }

  public static double tan(double x) {
    return StrictMath.tan(x);
  }

  public static float atan2(float y, float x) {
    return (float) StrictMath.atan2(y, x);
  }

  public static double atan2(double y, double x) {
    return StrictMath.atan2(y, x);
  }

  public static float expm1(float x) {
    return (float) StrictMath.expm1(x);
  }

  public static double expm1(double x) {
    return StrictMath.expm1(x);
  }

  public static float log1p(float x) {
    return (float) StrictMath.log1p(x);
  }

  public static double log1p(double x) {
    return StrictMath.log1p(x);
  }

  public static float tanh(float x) {
    return (float) StrictMath.tanh(x);
  }

  public static double tanh(double x) {
    return StrictMath.tanh(x);
  }

  public static float logistic(float x) {
    return (float) logistic((double) x);
  }

  public static double logistic(double x) {
    return 1 / (1 + StrictMath.exp(-x));
  }

  public static float logit(float p) {
    return (float) logit((double) p);
  }

  public static double logit(double p) {
    return StrictMath.log(p / (1 - p));
  }

  public static boolean isnan(float x) {
    return x != x;
  }

  public static boolean isnan(double x) {
    return x != x;
  }
}
