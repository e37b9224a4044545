package simrt.random;

/**
 * Draws the standard continuous variates for {@link Distributions}, in double precision. Each step
 * is defined in docs/distributions.md, and changing one changes users' seeded results.
 */
final strictfp class RealVariates {
  private RealVariates() {}

  /** Never 0 or 1, so that it and its complement have logarithms. */
  static double uniform(RandomStream stream) {
    return ((stream.nextLong() >>> 12) + 0.5) * 0x1p-52;
  }

  static double exponential(RandomStream stream) {
    return -StrictMath.log(uniform(stream));
  }

  /** Ratio of uniforms (Leva, 1992). Two ellipses settle 99% of points without a logarithm. */
  static double normal(RandomStream stream) {
    while (true) {
      double u = uniform(stream);
      double v = 1.7156 * (uniform(stream) - 0.5);
      double x = u - 0.449871;
      double y = Math.abs(v) + 0.386595;
      double q = x * x + y * (0.196 * y - 0.25472 * x);
      if (q < 0.27597 || (q <= 0.27846 && v * v <= -4 * u * u * StrictMath.log(u))) {
        return v / u;
      }
    }
  }

  static double gamma(double shape, RandomStream stream) {
    return shape < 1 ? StrictMath.exp(logGamma(shape, stream)) : gammaFromOne(shape, stream);
  }

  static double triangular(double low, double mode, double high, RandomStream stream) {
    double width = high - low;
    if (width > 0x1p500 || (width > 0 && width < 0x1p-500)) {
      // The products below would leave the range of a double. Scaling by two loses nothing.
      double scale = width > 1 ? 0x1p-600 : 0x1p600;
      return triangular(low * scale, mode * scale, high * scale, stream) / scale;
    }
    double rise = mode - low;
    double fall = high - mode;
    double u = uniform(stream);
    return u * width < rise
        ? low + Math.sqrt(u * width * rise)
        : high - Math.sqrt((1 - u) * width * fall);
  }

  /** With small shapes both gamma variates can underflow, though their ratio does not. */
  static double beta(double a, double b, RandomStream stream) {
    if (a < 1 || b < 1) {
      double logX = logGamma(a, stream);
      return 1 / (1 + StrictMath.exp(logGamma(b, stream) - logX));
    }
    double x = gammaFromOne(a, stream);
    return x / (x + gammaFromOne(b, stream));
  }

  /** The logarithm of a gamma variate of any shape. */
  private static double logGamma(double shape, RandomStream stream) {
    return StrictMath.log(gammaFromOne(shape + 1, stream)) - exponential(stream) / shape;
  }

  /** For a shape of at least 1 (Marsaglia and Tsang, 2000). */
  private static double gammaFromOne(double shape, RandomStream stream) {
    double d = shape - 1.0 / 3;
    double c = 1 / Math.sqrt(9 * d);
    while (true) {
      double x = normal(stream);
      double t = 1 + c * x;
      if (t <= 0) {
        continue;
      }
      double v = t * t * t;
      double s = x * x;
      double u = uniform(stream);
      if (u < 1 - 0.0331 * s * s || StrictMath.log(u) < 0.5 * s + d * (1 - v + StrictMath.log(v))) {
        return d * v;
      }
    }
  }
}
