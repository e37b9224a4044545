// This measures a cloud's covariance and factors it by Cholesky's method.

#include "study/calibration/cloud_shape.h"

#include <algorithm>
#include <cmath>

namespace simc::study {
namespace {

// A cloud that is a point or a line is given a little thickness, so that it can be factored.
constexpr double kLeastVariance = 1e-32;
constexpr double kLeastOwnShare = 1e-12;

}  // namespace

CloudShape::CloudShape(const std::vector<Particle>& particles)
    : centre_(particles.front().point.size()), variances_(dimensions()), factor_(dimensions()) {
  const auto count = static_cast<double>(particles.size());
  for (const Particle& particle : particles) {
    for (std::size_t d = 0; d < dimensions(); ++d) centre_[d] += particle.point[d] / count;
  }
  for (std::size_t row = 0; row < dimensions(); ++row) {
    for (std::size_t column = 0; column <= row; ++column) {
      double rest = 0;
      for (const Particle& particle : particles) {
        rest += (particle.point[row] - centre_[row]) * (particle.point[column] - centre_[column]) /
                count;
      }
      if (column == row) rest = variances_[row] = std::max(rest, kLeastVariance);
      for (std::size_t k = 0; k < column; ++k) rest -= factor_[row][k] * factor_[column][k];
      factor_[row].push_back(column < row
                                 ? rest / factor_[column][column]
                                 : std::sqrt(std::max(rest, kLeastOwnShare * variances_[row])));
    }
  }
}

CloudShape::Point CloudShape::displaced(Point from, const std::vector<double>& normals) const {
  for (std::size_t row = 0; row < dimensions(); ++row) {
    for (std::size_t k = 0; k <= row; ++k) from[row] += factor_[row][k] * normals[k];
  }
  return from;
}

double CloudShape::squaredDistance(const Point& a, const Point& b) const {
  std::vector<double> normals(dimensions());
  double squares = 0;
  for (std::size_t row = 0; row < dimensions(); ++row) {
    double rest = a[row] - b[row];
    for (std::size_t k = 0; k < row; ++k) rest -= factor_[row][k] * normals[k];
    normals[row] = rest / factor_[row][row];
    squares += normals[row] * normals[row];
  }
  return squares;
}

}  // namespace simc::study
