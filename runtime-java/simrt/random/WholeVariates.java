package simrt.random;

/**
 * Draws Poisson and binomial variates for {@link Distributions}. Each step is defined in
 * docs/distributions.md, and changing one changes users' seeded results.
 */
final strictfp class WholeVariates {
  /** Below this mean, walking up from zero costs less than the logarithms of rejection. */
  private static final double SMALL_MEAN = 30;

  /** From here on, four terms of Stirling's series are good to 14 decimals. */
  private static final double STIRLING_FROM = 16;

  private WholeVariates() {}

  static int poisson(double mean, RandomStream stream) {
    return mean < SMALL_MEAN
        ? search(StrictMath.exp(-mean), mean, 0, stream)
        : poissonByRejection(mean, stream);
  }

  static int binomial(int n, double p, RandomStream stream) {
    if (p > 0.5) {
      return n - binomial(n, 1 - p, stream);
    }
    if (n * p >= SMALL_MEAN) {
      return binomialByRejection(n, p, stream);
    }
    double odds = p / (1 - p);
    return search(StrictMath.exp(n * StrictMath.log1p(-p)), n * odds, odds, stream);
  }

  /**
   * Inversion, where P(0) is `first` and P(k + 1) = P(k) * (a - b * k) / (k + 1). If rounding
   * leaves the draw beyond all the probabilities, it draws again.
   */
  private static int search(double first, double a, double b, RandomStream stream) {
    while (true) {
      double u = RealVariates.uniform(stream);
      double mass = first;
      for (int k = 0; mass > 0; k++) {
        if (u <= mass) {
          return k;
        }
        u -= mass;
        mass *= (a - b * k) / (k + 1);
      }
    }
  }

  /** Transformed rejection with a squeeze, PTRS (Hörmann, 1993). */
  private static int poissonByRejection(double mean, RandomStream stream) {
    double b = 0.931 + 2.53 * Math.sqrt(mean);
    double a = -0.059 + 0.02483 * b;
    double squeeze = 0.9277 - 3.6224 / (b - 2);
    while (true) {
      double u = RealVariates.uniform(stream) - 0.5;
      double v = RealVariates.uniform(stream);
      double s = 0.5 - Math.abs(u);
      double k = Math.floor((2 * a / s + b) * u + mean + 0.43);
      if (s >= 0.07 && v <= squeeze) {
        return (int) k;
      }
      if (k < 0 || (s < 0.013 && v > s)) {
        continue;
      }
      double alpha = 1.1239 + 1.1328 / (b - 3.4);
      if (StrictMath.log(v * alpha / (a / (s * s) + b)) <= logPoisson(k, mean)) {
        return (int) k;
      }
    }
  }

  /** The same for the binomial, BTRS (Hörmann, 1993), with p at most a half. */
  private static int binomialByRejection(double n, double p, RandomStream stream) {
    double sd = Math.sqrt(n * p * (1 - p));
    double b = 1.15 + 2.53 * sd;
    double a = -0.0873 + 0.0248 * b + 0.01 * p;
    double squeeze = 0.92 - 4.2 / b;
    while (true) {
      double u = RealVariates.uniform(stream) - 0.5;
      double v = RealVariates.uniform(stream);
      double s = 0.5 - Math.abs(u);
      double k = Math.floor((2 * a / s + b) * u + n * p + 0.5);
      if (k < 0 || k > n) {
        continue;
      }
      if (s >= 0.07 && v <= squeeze) {
        return (int) k;
      }
      double alpha = (2.83 + 5.1 / b) * sd;
      double mode = Math.floor((n + 1) * p);
      if (StrictMath.log(v * alpha / (a / (s * s) + b))
          <= logBinomial(k, n, p) - logBinomial(mode, n, p)) {
        return (int) k;
      }
    }
  }

  /** Up to a term without k: a binomial is two Poisson counts that add up to n. */
  private static double logBinomial(double k, double n, double p) {
    return logPoisson(k, n * p) + logPoisson(n - k, n * (1 - p));
  }

  /** The log of P(k). For large k, terms that would cancel are subtracted on paper. */
  private static double logPoisson(double k, double mean) {
    if (k < STIRLING_FROM) {
      double factorial = 1;
      for (int i = 2; i <= k; i++) {
        factorial *= i;
      }
      return k * StrictMath.log(mean) - mean - StrictMath.log(factorial);
    }
    double r = 1 / (k * k);
    double series = (1.0 / 12 - (1.0 / 360 - (1.0 / 1260 - r / 1680) * r) * r) / k;
    double excess = k - mean;
    return excess - k * StrictMath.log1p(excess / mean) - 0.5 * StrictMath.log(2 * Math.PI * k)
        - series;
  }
}
