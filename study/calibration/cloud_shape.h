// The shape of a cloud of particles is its mean and covariance. Moves that follow it suit inputs of
// any scale, and inputs that can only change together.

#pragma once

#include <cstddef>
#include <vector>

#include "study/calibration/particle.h"

namespace simc::study {

class CloudShape {
 public:
  using Point = std::vector<double>;

  explicit CloudShape(const std::vector<Particle>& particles);

  std::size_t dimensions() const { return centre_.size(); }
  const Point& centre() const { return centre_; }
  // It is never quite zero.
  double variance(std::size_t dimension) const { return variances_[dimension]; }

  // If the `normals` are independent standard ones, the result has the cloud's covariance.
  Point displaced(Point from, const std::vector<double>& normals) const;
  // The reverse: the sum of the squares of the normals that lead from one point to the other.
  double squaredDistance(const Point& a, const Point& b) const;

 private:
  Point centre_;
  std::vector<double> variances_;
  std::vector<std::vector<double>> factor_;  // the covariance's lower Cholesky factor, by rows
};

}  // namespace simc::study
