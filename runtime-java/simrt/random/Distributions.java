package simrt.random;

import simrt.base.Decimal;
import simrt.base.Fault;

/**
 * Holds the built-in distributions that generated code calls. Each checks its parameters in order,
 * and then draws, mostly through {@link RealVariates} or {@link WholeVariates}.
 */
public final strictfp class Distributions {
  /** This is thousands of standard deviations below the greatest int, so every count fits. */
  private static final float GREATEST_POISSON_MEAN = 2e9f;

  private Distributions() {}

  public static float normal(float mean, float sd, RandomStream stream, String site) {
    requireFinite(mean, "normal: the mean", site);
    requireNotNegative(sd, "normal: the standard deviation", site);
    return (float) (mean + sd * RealVariates.normal(stream));
  }

  public static float lognormal(float mu, float sigma, RandomStream stream, String site) {
    requireFinite(mu, "lognormal: mu", site);
    requireNotNegative(sigma, "lognormal: sigma", site);
    return (float) StrictMath.exp(mu + sigma * RealVariates.normal(stream));
  }

  public static float exponential(float rate, RandomStream stream, String site) {
    requirePositive(rate, "exponential: the rate", site);
    return (float) (RealVariates.exponential(stream) / rate);
  }

  public static float gamma(float shape, float scale, RandomStream stream, String site) {
    requirePositive(shape, "gamma: the shape", site);
    requirePositive(scale, "gamma: the scale", site);
    return (float) (scale * RealVariates.gamma(shape, stream));
  }

  public static float beta(float a, float b, RandomStream stream, String site) {
    requirePositive(a, "beta: a", site);
    requirePositive(b, "beta: b", site);
    return (float) RealVariates.beta(a, b, stream);
  }

  public static float weibull(float shape, float scale, RandomStream stream, String site) {
    requirePositive(shape, "weibull: the shape", site);
    requirePositive(scale, "weibull: the scale", site);
    return (float) (scale * StrictMath.pow(RealVariates.exponential(stream), 1.0 / shape));
  }

  public static float triangular(float low, float mode, float high, RandomStream stream,
      String site) {
    requireFinite(low, "triangular: low", site);
    requireFinite(high, "triangular: high", site);
    if (!(low <= mode && mode <= high)) {
      throw outOfRange(mode, "triangular: the mode",
          "from " + Decimal.toString(low) + " to " + Decimal.toString(high), site);
    }
    double width = (double) high - low;
    double rise = (double) mode - low;
    double fall = (double) high - mode;
    double u = RealVariates.uniform(stream);
    return (float) (u * width < rise
        ? low + Math.sqrt(u * width * rise)
        : high - Math.sqrt((1 - u) * width * fall));
  }

  public static boolean bernoulli(float p, RandomStream stream, String site) {
    requireProbability(p, "bernoulli: the probability", site);
    return RealVariates.uniform(stream) < p;
  }

  public static int poisson(float mean, RandomStream stream, String site) {
    if (!(mean >= 0 && mean <= GREATEST_POISSON_MEAN)) {
      throw outOfRange(mean, "poisson: the mean",
          "from 0.0 to " + Decimal.toString(GREATEST_POISSON_MEAN), site);
    }
    return WholeVariates.poisson(mean, stream);
  }

  public static int binomial(int n, float p, RandomStream stream, String site) {
    if (n < 0) {
      throw new Fault(site, "binomial: the number of trials must be 0 or more, but is " + n);
    }
    requireProbability(p, "binomial: the probability", site);
    return WholeVariates.binomial(n, p, stream);
  }

  public static int categorical(float[] weights, RandomStream stream, String site) {
    for (float weight : weights) {
      requireNotNegative(weight, "categorical: a weight", site);
    }
    return categorical(weights, weights.length, stream, site);
  }

  public static int categorical(int[] weights, RandomStream stream, String site) {
    for (int weight : weights) {
      if (weight < 0) {
        throw new Fault(site, "categorical: a weight must be 0 or more, but is " + weight);
      }
    }
    return categorical(weights, weights.length, stream, site);
  }

  /** Draws from checked weights of either type. */
  private static int categorical(Object weights, int count, RandomStream stream, String site) {
    double total = 0;
    for (int i = 0; i < count; i++) {
      total += weightAt(weights, i);
    }
    if (total == 0) {
      throw new Fault(site, "categorical: the weights add up to zero");
    }
    // The product never rounds up to the total, so some running sum of the weights exceeds it.
    double point = total * RealVariates.uniform(stream);
    int index = 0;
    for (double sum = weightAt(weights, 0); sum <= point; sum += weightAt(weights, index)) {
      index++;
    }
    return index;
  }

  private static double weightAt(Object weights, int index) {
    return weights instanceof int[] ? (double) ((int[]) weights)[index]
        : ((float[]) weights)[index];
  }

  private static void requireFinite(float value, String what, String site) {
    if (!Float.isFinite(value)) {
      throw outOfRange(value, what, "finite", site);
    }
  }

  private static void requireNotNegative(float value, String what, String site) {
    if (!(value >= 0 && value <= Float.MAX_VALUE)) {
      throw outOfRange(value, what, "finite and 0.0 or more", site);
    }
  }

  private static void requirePositive(float value, String what, String site) {
    if (!(value > 0 && value <= Float.MAX_VALUE)) {
      throw outOfRange(value, what, "finite and above 0.0", site);
    }
  }

  private static void requireProbability(float value, String what, String site) {
    if (!(value >= 0 && value <= 1)) {
      throw outOfRange(value, what, "from 0.0 to 1.0", site);
    }
  }

  private static Fault outOfRange(float value, String what, String range, String site) {
    return new Fault(site, what + " must be " + range + ", but is " + Decimal.toString(value));
  }
}
