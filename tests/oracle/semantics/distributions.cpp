// This file checks each distribution's parameters and draws from it, step by step as
// docs/distributions.md says.
#include "tests/oracle/semantics/distributions.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>
#include <stdexcept>

#include "tests/oracle/semantics/elementary.h"
#include "tests/oracle/semantics/fault.h"
#include "tests/oracle/semantics/uniform_draws.h"

namespace simc::oracle {
namespace {

using ir::Builtin;
using Parameters = std::vector<double>;

// Brings back what rounding has taken just out of range, and turns utilities into weights.
Parameters prepared(Builtin builtin, std::span<const Value> given) {
  Parameters all(given.size());
  std::ranges::transform(given, all.begin(), asDouble);
  if (all.empty()) return all;
  if (builtin == Builtin::Bernoulli || builtin == Builtin::Binomial) {
    double& p = all.back();
    if (p >= -kTolerance && p <= 1 + kTolerance) p = std::clamp(p, 0.0, 1.0);
  } else if (builtin == Builtin::Categorical && isReal(given.front())) {
    double total = 0;
    for (const double weight : all) total += std::max(weight, 0.0);
    for (double& weight : all) {
      if (weight < 0 && weight >= -kTolerance * total) weight = 0;
    }
  } else if (builtin == Builtin::Softmax) {
    const double greatest = std::ranges::max(all);
    for (double& utility : all) utility = std::exp(utility - greatest);
  }
  return all;
}

bool inRange(Builtin builtin, const Parameters& all) {
  if (all.empty() || !std::ranges::all_of(all, [](double x) { return std::isfinite(x); })) {
    return false;
  }
  const double first = all.front();
  const double last = all.back();
  const auto [least, greatest] = std::ranges::minmax(all);
  switch (builtin) {
    case Builtin::Normal:
    case Builtin::Lognormal:
    case Builtin::Exponential: return last >= 0;
    case Builtin::Triangular: return std::ranges::is_sorted(all);
    case Builtin::Bernoulli:
    case Builtin::Binomial: return least >= 0 && last <= 1;
    case Builtin::Poisson: return first >= 0 && first <= 2e9;
    case Builtin::Categorical:
    case Builtin::Softmax:
      return least >= 0 && greatest > 0 &&
             std::isfinite(std::accumulate(all.begin(), all.end(), 0.0));
    default: return least > 0;
  }
}

// P(k, m) of the definitions.
double logPoisson(double k, double m) {
  if (k < 16) {
    double factorial = 1;
    for (int i = 2; i <= k; ++i) factorial *= i;
    return k * std::log(m) - m - std::log(factorial);
  }
  const double r = 1 / (k * k);
  const double z = (1.0 / 12 - (1.0 / 360 - (1.0 / 1260 - r / 1680) * r) * r) / k;
  return (k - m) - k * std::log1p((k - m) / m) - 0.5 * std::log(2 * std::numbers::pi * k) - z;
}

// C++ leaves the order of operands open, so no expression here holds two draws. A function whose
// value only decides a comparison is the C library's, at either width.
class Sampler {
 public:
  Sampler(Stream& stream, Functions functions) : stream_(stream), f_(functions) {}

  double uniform() { return (static_cast<double>(stream_.next() >> 12) + 0.5) * 0x1p-52; }
  double exponential() { return -f_.log(uniform()); }

  double normal() {
    while (true) {
      const double u = uniform();
      const double v = 1.7156 * (uniform() - 0.5);
      const double x = u - 0.449871;
      const double y = std::abs(v) + 0.386595;
      const double q = x * x + y * (0.196 * y - 0.25472 * x);
      if (q < 0.27597 || (q <= 0.27846 && v * v <= -4 * u * u * std::log(u))) return v / u;
    }
  }

  double gamma(double shape) { return shape < 1 ? f_.exp(logGamma(shape)) : largeGamma(shape); }

  double beta(double a, double b) {
    if (a < 1 || b < 1) {
      const double x = logGamma(a);
      return 1 / (1 + f_.exp(logGamma(b) - x));
    }
    const double x = largeGamma(a);
    return x / (x + largeGamma(b));
  }

  double triangular(double low, double mode, double high) {
    const double w = high - low;
    if (w > 0x1p500 || (w > 0 && w < 0x1p-500)) {
      const double scale = w > 1 ? 0x1p-600 : 0x1p600;
      return triangular(low * scale, mode * scale, high * scale) / scale;
    }
    const double u = uniform();
    if (u * w < mode - low) return low + std::sqrt(u * w * (mode - low));
    return high - std::sqrt((1 - u) * w * (high - mode));
  }

  double poisson(double mean) {
    if (mean < 30) return search(std::exp(-mean), mean, 0);
    const double b = 0.931 + 2.53 * std::sqrt(mean);
    const double a = -0.059 + 0.02483 * b;
    const double alpha = 1.1239 + 1.1328 / (b - 3.4);
    while (true) {
      const auto [k, v, s] = propose(a, b, mean, 0.43);
      if (s >= 0.07 && v <= 0.9277 - 3.6224 / (b - 2)) return k;
      if (k < 0 || (s < 0.013 && v > s)) continue;
      if (std::log(v * alpha / (a / (s * s) + b)) <= logPoisson(k, mean)) return k;
    }
  }

  double binomial(double n, double p) {
    if (p > 0.5) return n - binomial(n, 1 - p);
    const double r = p / (1 - p);
    if (n * p < 30) return search(std::exp(n * std::log1p(-p)), n * r, r);
    const double sd = std::sqrt(n * p * (1 - p));
    const double b = 1.15 + 2.53 * sd;
    const double a = -0.0873 + 0.0248 * b + 0.01 * p;
    const double alpha = (2.83 + 5.1 / b) * sd;
    const double mode = std::floor((n + 1) * p);
    const auto mass = [&](double k) {
      return logPoisson(k, n * p) + logPoisson(n - k, n * (1 - p));
    };
    while (true) {
      const auto [k, v, s] = propose(a, b, n * p, 0.5);
      if (k < 0 || k > n) continue;
      if (s >= 0.07 && v <= 0.92 - 4.2 / b) return k;
      if (std::log(v * alpha / (a / (s * s) + b)) <= mass(k) - mass(mode)) return k;
    }
  }

  std::int32_t categorical(Parameters sums) {
    std::partial_sum(sums.begin(), sums.end(), sums.begin());
    const auto picked = std::ranges::upper_bound(
        sums, std::min(sums.back() * uniform(), std::nextafter(sums.back(), 0.0)));
    return static_cast<std::int32_t>(picked - sums.begin());
  }

 private:
  struct Proposal {
    double k, v, s;
  };

  Proposal propose(double a, double b, double centre, double shift) {
    const double u = uniform() - 0.5;
    const double s = 0.5 - std::abs(u);
    return {std::floor((2 * a / s + b) * u + centre + shift), uniform(), s};
  }

  double largeGamma(double shape) {
    const double d = shape - 1.0 / 3;
    const double c = 1 / std::sqrt(9 * d);
    while (true) {
      const double x = normal();
      const double t = 1 + c * x;
      if (t <= 0) continue;
      const double v = t * t * t;
      const double s = x * x;
      const double u = uniform();
      if (u < 1 - 0.0331 * s * s || std::log(u) < 0.5 * s + d * (1 - v + std::log(v))) return d * v;
    }
  }

  double logGamma(double shape) {
    const double boosted = f_.log(largeGamma(shape + 1));
    return boosted - exponential() / shape;
  }

  double search(double first, double a, double b) {
    while (true) {
      double u = uniform();
      double mass = first;
      for (int k = 0; mass > 0; ++k) {
        if (u <= mass) return k;
        u -= mass;
        mass *= (a - b * k) / (k + 1);
      }
    }
  }

  Stream& stream_;
  Functions f_;
};

}  // namespace

Value sample(Builtin builtin, std::span<const Value> parameters, Stream& stream, Site site) {
  const Parameters p = prepared(builtin, parameters);
  if (!inRange(builtin, p)) {
    throw Fault{FaultKind::Parameter, site.where, {std::string(infoOf(builtin).name)}};
  }
  const bool wide = isWide(parameters.front());
  const Functions f(wide);
  Sampler draw(stream, f);
  // An infinite waiting time means "never", and is no mistake.
  site.strict = site.strict && builtin != Builtin::Exponential;
  const auto real = [&](double x) { return realResult(x, wide, parameters, site); };
  switch (builtin) {
    case Builtin::Normal: return real(p[0] + p[1] * draw.normal());
    case Builtin::Lognormal: return real(f.exp(p[0] + p[1] * draw.normal()));
    case Builtin::Exponential: return real(draw.exponential() / std::abs(p[0]));
    case Builtin::Gamma: return real(p[1] * draw.gamma(p[0]));
    case Builtin::Beta: return real(draw.beta(p[0], p[1]));
    case Builtin::Weibull: return real(p[1] * f.pow(draw.exponential(), 1 / p[0]));
    case Builtin::Triangular: return real(draw.triangular(p[0], p[1], p[2]));
    case Builtin::Bernoulli: return draw.uniform() < p[0] ? 1 : 0;
    case Builtin::Poisson: return static_cast<std::int32_t>(draw.poisson(p[0]));
    case Builtin::Binomial: return static_cast<std::int32_t>(draw.binomial(p[0], p[1]));
    case Builtin::Categorical:
    case Builtin::Softmax: return draw.categorical(p);
    default: throw std::logic_error("not a distribution");
  }
}

}  // namespace simc::oracle
