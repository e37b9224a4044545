// This estimates Sobol's indices from the outcomes of Saltelli's design. An input's first-order
// index is the share of the variance that it causes alone. Its total index also counts all that it
// causes together with others.

#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "report/decision_reports.h"

namespace simc::study {

// `values` has, for one sample after another, the outcome of A, of B and of each of the `inputs`
// mixes. The 95% intervals are percentiles of a bootstrap over the samples, drawn with `seed`.
// Gives nothing unless there are two samples and the outcome varies.
std::vector<report::Indices> sobolIndices(std::vector<double> values, std::size_t inputs,
                                          std::int64_t seed);

}  // namespace simc::study
