package simrt.random;

import simrt.base.Decimal;
import simrt.base.Fault;

/**
 * Holds the built-in distributions that generated code calls. Each checks its parameters in order,
 * and then draws, through {@link RealVariates}, {@link WholeVariates} or {@link Categories}. The
 * form for floats is that for doubles, rounded at the end.
 */
public final strictfp class Distributions {
  /** This is thousands of standard deviations below the greatest int, so every count fits. */
  private static final double GREATEST_POISSON_MEAN = 2e9;

  private Distributions() {}

  public static float normal(float mean, float sd, RandomStream stream, String site) {
    return (float) normal(mean, (double) sd, stream, site);
  }

  public static double normal(double mean, double sd, RandomStream stream, String site) {
    requireFinite(mean, "normal: the mean", site);
    requireNotNegative(sd, "normal: the standard deviation", site);
    return mean + sd * RealVariates.normal(stream);
  }

  public static float lognormal(float mu, float sigma, RandomStream stream, String site) {
    return (float) lognormal(mu, (double) sigma, stream, site);
  }

  public static double lognormal(double mu, double sigma, RandomStream stream, String site) {
    requireFinite(mu, "lognormal: mu", site);
    requireNotNegative(sigma, "lognormal: sigma", site);
    return StrictMath.exp(mu + sigma * RealVariates.normal(stream));
  }

  public static float exponential(float rate, RandomStream stream, String site) {
    return (float) exponential((double) rate, stream, site);
  }

  public static double exponential(double rate, RandomStream stream, String site) {
    requireNotNegative(rate, "exponential: the rate", site);
    // A rate of -0.0 also means "never".
    return RealVariates.exponential(stream) / Math.abs(rate);
  }

  public static float gamma(float shape, float scale, RandomStream stream, String site) {
    return (float) gamma(shape, (double) scale, stream, site);
  }

  public static double gamma(double shape, double scale, RandomStream stream, String site) {
    requirePositive(shape, "gamma: the shape", site);
    requirePositive(scale, "gamma: the scale", site);
    return scale * RealVariates.gamma(shape, stream);
  }

  public static float beta(float a, float b, RandomStream stream, String site) {
    return (float) beta(a, (double) b, stream, site);
  }

  public static double beta(double a, double b, RandomStream stream, String site) {
    requirePositive(a, "beta: a", site);
    requirePositive(b, "beta: b", site);
    return RealVariates.beta(a, b, stream);
  }

  public static float weibull(float shape, float scale, RandomStream stream, String site) {
    return (float) weibull(shape, (double) scale, stream, site);
  }

  public static double weibull(double shape, double scale, RandomStream stream, String site) {
    requirePositive(shape, "weibull: the shape", site);
    requirePositive(scale, "weibull: the scale", site);
    return scale * StrictMath.pow(RealVariates.exponential(stream), 1.0 / shape);
  }

  public static float triangular(float low, float mode, float high, RandomStream stream,
      String site) {
    return (float) triangular(low, mode, (double) high, stream, site);
  }

  public static double triangular(double low, double mode, double high, RandomStream stream,
      String site) {
    requireFinite(low, "triangular: low", site);
    requireFinite(high, "triangular: high", site);
    if (!(low <= mode && mode <= high)) {
      throw outOfRange(mode, "triangular: the mode", "from " + show(low) + " to " + show(high),
          site);
    }
    return RealVariates.triangular(low, mode, high, stream);
  }

  public static boolean bernoulli(float p, RandomStream stream, String site) {
    return bernoulli((double) p, stream, site);
  }

  public static boolean bernoulli(double p, RandomStream stream, String site) {
    return probability(p, "bernoulli: the probability", site) > RealVariates.uniform(stream);
  }

  public static int poisson(float mean, RandomStream stream, String site) {
    return poisson((double) mean, stream, site);
  }

  public static int poisson(double mean, RandomStream stream, String site) {
    if (!(mean >= 0 && mean <= GREATEST_POISSON_MEAN)) {
      throw outOfRange(mean, "poisson: the mean", "from 0.0 to " + show(GREATEST_POISSON_MEAN),
          site);
    }
    return WholeVariates.poisson(mean, stream);
  }

  public static int binomial(int n, float p, RandomStream stream, String site) {
    return binomial(n, (double) p, stream, site);
  }

  public static int binomial(int n, double p, RandomStream stream, String site) {
    if (n < 0) {
      throw new Fault(site, "binomial: the number of trials must be 0 or more, but is " + n);
    }
    return WholeVariates.binomial(n, probability(p, "binomial: the probability", site), stream);
  }

  public static int categorical(int[] weights, RandomStream stream, String site) {
    return Categories.byWeight(weights, stream, site);
  }

  public static int categorical(long[] weights, RandomStream stream, String site) {
    return Categories.byWeight(weights, stream, site);
  }

  public static int categorical(float[] weights, RandomStream stream, String site) {
    return Categories.byWeight(weights, stream, site);
  }

  public static int categorical(double[] weights, RandomStream stream, String site) {
    return Categories.byWeight(weights, stream, site);
  }

  public static int softmax(int[] utilities, RandomStream stream, String site) {
    return Categories.byUtility(utilities, stream, site);
  }

  public static int softmax(long[] utilities, RandomStream stream, String site) {
    return Categories.byUtility(utilities, stream, site);
  }

  public static int softmax(float[] utilities, RandomStream stream, String site) {
    return Categories.byUtility(utilities, stream, site);
  }

  public static int softmax(double[] utilities, RandomStream stream, String site) {
    return Categories.byUtility(utilities, stream, site);
  }

  private static void requireFinite(double value, String what, String site) {
    if (!Double.isFinite(value)) {
      throw outOfRange(value, what, "finite", site);
    }
  }

  static void requireNotNegative(double value, String what, String site) {
    if (!(value >= 0 && value <= Double.MAX_VALUE)) {
      throw outOfRange(value, what, "finite and 0.0 or more", site);
    }
  }

  private static void requirePositive(double value, String what, String site) {
    if (!(value > 0 && value <= Double.MAX_VALUE)) {
      throw outOfRange(value, what, "finite and above 0.0", site);
    }
  }

  /** Gives the value, or 0 or 1 if rounding has put it just beyond them. */
  private static double probability(double value, String what, String site) {
    if (value >= 0 && value <= 1) {
      return value;
    }
    if (!(value >= -Draws.TOLERANCE && value <= 1 + Draws.TOLERANCE)) {
      throw outOfRange(value, what, "from 0.0 to 1.0", site);
    }
    return value < 0 ? 0 : 1;
  }

  static Fault outOfRange(double value, String what, String range, String site) {
    return new Fault(site, what + " must be " + range + ", but is " + show(value));
  }

  /** A value that a float can hold most likely came from one, and is shown with its few digits. */
  private static String show(double value) {
    return (float) value == value ? Decimal.toString((float) value) : Decimal.toString(value);
  }
}
