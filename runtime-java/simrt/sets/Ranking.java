package simrt.sets;

/**
 * Tells {@code least} and {@code most} whether a member's value beats the best so far. Any number
 * beats NaN, and NaN beats nothing.
 */
public final class Ranking {
  private Ranking() {
  }

  public static boolean isBelow(long value, long best) {
    return value < best;
  }

  public static boolean isAbove(long value, long best) {
    return value > best;
  }

  public static boolean isBelow(double value, double best) {
    return !(value >= best) && value == value;
  }

  public static boolean isAbove(double value, double best) {
    return !(value <= best) && value == value;
  }
}
