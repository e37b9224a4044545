package simrt.random;

import java.lang.reflect.Array;
import simrt.base.Fault;
import simrt.base.NumberArrays;

/**
 * Draws an index for {@code categorical} and {@code softmax}, from an array of any type of number.
 * Each step is defined in docs/distributions.md, and changing one changes users' seeded results.
 */
final strictfp class Categories {
  private Categories() {}

  static int byWeight(Object weights, RandomStream stream, String site) {
    int count = Array.getLength(weights);
    double total = 0;
    boolean anyNegative = false;
    for (int i = 0; i < count; i++) {
      double weight = NumberArrays.real(weights, i);
      anyNegative |= weight < 0;
      total += Draws.counted(weight);
    }
    if (anyNegative || !(total > 0 && total <= Double.MAX_VALUE)) {
      check(weights, total, site);
    }
    // The point is below the total, so some running sum of the weights exceeds it.
    double point = Draws.below(total, total * RealVariates.uniform(stream));
    int index = -1;
    double sum = 0;
    while (sum <= point) {
      sum += Draws.counted(NumberArrays.real(weights, ++index));
    }
    return index;
  }

  /** The weights are taken relative to the greatest, so they add up to between 1 and the count. */
  static int byUtility(Object utilities, RandomStream stream, String site) {
    double[] weights = new double[Array.getLength(utilities)];
    double greatest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < weights.length; i++) {
      double utility = NumberArrays.real(utilities, i);
      if (!(utility <= Double.MAX_VALUE)) {
        throw Distributions.outOfRange(utility, "softmax: a utility", "finite or -Infinity", site);
      }
      greatest = Math.max(greatest, utility);
    }
    if (greatest == Double.NEGATIVE_INFINITY) {
      throw new Fault(site, "softmax: no utility is finite");
    }
    for (int i = 0; i < weights.length; i++) {
      weights[i] = StrictMath.exp(NumberArrays.real(utilities, i) - greatest);
    }
    return byWeight(weights, stream, site);
  }

  /** Returns only if nothing is wrong but rounding. */
  private static void check(Object weights, double total, String site) {
    for (int i = 0; i < Array.getLength(weights); i++) {
      double weight = NumberArrays.real(weights, i);
      if (Draws.isRoundingError(weight, total)) {
        continue;
      }
      if (weight < 0 && NumberArrays.isWhole(weights)) {
        throw new Fault(site,
            "categorical: a weight must be 0 or more, but is " + NumberArrays.whole(weights, i));
      }
      Distributions.requireNotNegative(weight, "categorical: a weight", site);
    }
    if (total == 0 || total > Double.MAX_VALUE) {
      throw new Fault(site,
          "categorical: the weights add up to " + (total == 0 ? "zero" : "Infinity"));
    }
  }
}
