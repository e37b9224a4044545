package simrt.maths;

import simrt.base.Checks;

/**
 * Holds the mathematical built-ins and operators that generated code calls. Each gives the same
 * bits on every machine, which the faster functions of {@code Math} do not promise.
 */
public final class Maths {
  private Maths() {}

  /** {@code a % b}, without dividing where it only wraps an index around, as on a board. */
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

  public static float abs(float x) {
    return Math.abs(x);
  }

  public static int min(int a, int b) {
    return Math.min(a, b);
  }

  public static float min(float a, float b) {
    return Math.min(a, b);
  }

  public static int max(int a, int b) {
    return Math.max(a, b);
  }

  public static float max(float a, float b) {
    return Math.max(a, b);
  }

  public static int clamp(int x, int low, int high) {
    return Math.min(Math.max(x, low), high);
  }

  public static float clamp(float x, float low, float high) {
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

  public static float exp(float x) {
    return (float) StrictMath.exp(x);
  }

  public static float log(float x) {
    return (float) StrictMath.log(x);
  }

  public static float log10(float x) {
    return (float) StrictMath.log10(x);
  }

  public static float sin(float x) {
    return (float) StrictMath.sin(x);
  }

  public static float cos(float x) {
    return (float) StrictMath.cos(x);
  }

  public static float tan(float x) {
    return (float) StrictMath.tan(x);
  }

  public static float atan2(float y, float x) {
    return (float) StrictMath.atan2(y, x);
  }
}
