// This turns the particles of a posterior into a calibration's result files: the sample, its
// summary, the runs behind it, and the report.

#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "study/calibration/particle.h"
#include "study/calibration/targets.h"
#include "study/inputs/ranges.h"
#include "study/runs/study.h"

namespace simc::study {

constexpr std::string_view kPosteriorFile = "posterior.csv";

struct Fit {
  const Ranges& ranges;
  const Targets& targets;
  const std::vector<Particle>& posterior;
  std::int64_t runs;  // that were made to find it
};

Run runOf(const Particle& particle, const Ranges& ranges, std::int64_t seedOfStudy);

void writeFit(Study& study, const Fit& fit, Publication& results);

}  // namespace simc::study
