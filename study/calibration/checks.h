// A sampler always gives some sample. These checks tell when that sample should not be trusted as
// it stands, and word what the user can do about it.

#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "study/calibration/particle.h"
#include "study/calibration/targets.h"
#include "study/inputs/ranges.h"

namespace simc::study {

// The posterior presses against a bound if it is still dense there. `shares` are its places along
// the range, from 0 to 1.
std::optional<std::string> cautionOnBounds(const Range& range, const std::vector<double>& shares);

// It has collapsed if most particles are copies, or small steps away from copies.
std::optional<std::string> cautionOnCollapse(const std::vector<Particle>& posterior);

// Whether the target lies further out among the posterior's `values`, with its error added, than
// any of so many `targets` would in 99 fits out of 100.
bool isMissed(const Target& target, const std::vector<double>& values, std::size_t targets);

}  // namespace simc::study
