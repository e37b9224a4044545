package simrt.random;

import simrt.base.Decimal;
import simrt.base.Fault;

/**
 * Holds the parts of ranges ({@code a ... b}) and weighted choices that generated code calls: their
 * checks, and the draws that are too long to be generated.
 */
public final strictfp class Draws {
  /** How far rounding may put a probability, or a weight's share of its total, out of range. */
  static final double TOLERANCE = 1e-6;

  private Draws() {
  }

  public static int between(int low, int high, RandomStream stream, String site) {
    if (low > high) {
      throw reversed(Integer.toString(low), Integer.toString(high), site);
    }
    return low + (int) stream.nextBelow((long) high - low + 1);
  }

  public static long between(long low, long high, RandomStream stream, String site) {
    if (low > high) {
      throw reversed(Long.toString(low), Long.toString(high), site);
    }
    return low + stream.nextUpTo(high - low);
  }

  /** The sum can round up to the high bound, and then gives way to the double below it. */
  public static double between(double low, double high, RandomStream stream, String site) {
    if (!(low <= high && high - low <= Double.MAX_VALUE)) {
      throw badRange(Decimal.toString(low), Decimal.toString(high), low > high, site);
    }
    double drawn = low + (high - low) * stream.nextDouble();
    return drawn < high || low == high ? drawn : Math.nextDown(high);
  }

  public static void range(float low, float high, String site) {
    if (!(low <= high && high - low <= Float.MAX_VALUE)) {
      throw badRange(Decimal.toString(low), Decimal.toString(high), low > high, site);
    }
  }

  /** Gives what a weight adds to its total: nothing, if it is negative. */
  public static float counted(float weight) {
    return weight < 0 ? 0 : weight;
  }

  public static double counted(double weight) {
    return weight < 0 ? 0 : weight;
  }

  /** Checks one weight of a choice, and gives the total back. */
  public static float weight(float total, float weight, String site) {
    if (!(weight >= 0 && weight <= Float.MAX_VALUE) && !isRoundingError(weight, total)) {
      throw badWeight(Decimal.toString(weight), weight < 0, site);
    }
    return total;
  }

  public static double weight(double total, double weight, String site) {
    if (!(weight >= 0 && weight <= Double.MAX_VALUE) && !isRoundingError(weight, total)) {
      throw badWeight(Decimal.toString(weight), weight < 0, site);
    }
    return total;
  }

  /** Tells whether a weight is below zero by no more than rounding explains. */
  static boolean isRoundingError(double weight, double total) {
    return weight < 0 && weight >= -TOLERANCE * total && weight >= -Double.MAX_VALUE;
  }

  public static float sum(float[] weights) {
    float total = 0;
    for (float weight : weights) {
      total += weight;
    }
    return total;
  }

  public static double sum(double[] weights) {
    double total = 0;
    for (double weight : weights) {
      total += weight;
    }
    return total;
  }

  public static float total(float total, String site) {
    if (!(total > 0 && total <= Float.MAX_VALUE)) {
      throw badTotal(Decimal.toString(total), site);
    }
    return total;
  }

  public static double total(double total, String site) {
    if (!(total > 0 && total <= Double.MAX_VALUE)) {
      throw badTotal(Decimal.toString(total), site);
    }
    return total;
  }

  /** A draw times a tiny total can round up to it, and would then pick a last weight of zero. */
  public static float below(float total, float scaled) {
    return scaled < total ? scaled : Math.nextDown(total);
  }

  public static double below(double total, double scaled) {
    return scaled < total ? scaled : Math.nextDown(total);
  }

  /** Makes a choice that has too many weights for the operand stack. */
  public static int pick(float[] weights, RandomStream stream, String site) {
    for (int i = 1; i < weights.length; i++) {
      weights[i] += weights[i - 1];
    }
    float total = total(weights[weights.length - 1], site);
    float scaled = below(total, total * stream.nextFloat());
    int picked = 0;
    while (weights[picked] <= scaled) {
      picked++;
    }
    return picked;
  }

  public static int pick(double[] weights, RandomStream stream, String site) {
    for (int i = 1; i < weights.length; i++) {
      weights[i] += weights[i - 1];
    }
    double total = total(weights[weights.length - 1], site);
    double scaled = below(total, total * stream.nextDouble());
    int picked = 0;
    while (weights[picked] <= scaled) {
      picked++;
    }
    return picked;
  }

  private static Fault reversed(String low, String high, String site) {
    return new Fault(site, "the range " + low + " ... " + high + " is reversed");
  }

  private static Fault badRange(String low, String high, boolean isReversed, String site) {
    return isReversed ? reversed(low, high, site)
        : new Fault(site, "the range " + low + " ... " + high + " has no finite width");
  }

  private static Fault badWeight(String weight, boolean negative, String site) {
    return new Fault(site, "the weight " + weight + (negative ? " is negative" : " is not finite"));
  }

  private static Fault badTotal(String total, String site) {
    return new Fault(site, "the weights add up to " + total);
  }
}
