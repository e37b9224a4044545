// The layout says where things are in a world's store, and how large its board is drawn.

#pragma once

#include <algorithm>
#include <cstdint>

namespace simc::languages::awl {

struct Layout {
  static constexpr std::int64_t kMostLocations = std::int64_t{1} << 24;
  static constexpr int kMostCells = 64;

  // The locations before the food, a team's before its variables, and an ant's before its own.
  static constexpr int kHeader = 9;
  static constexpr int kTeamHeader = 4;
  static constexpr int kAntHeader = 2;
  static constexpr int kCountInTeam = 1;

  // The numbers are wide, since a world is measured before it is known to fit.
  std::int64_t size = 1;
  std::int64_t ants = 1;
  std::int64_t food = 0;
  std::int64_t teams = 0;
  std::int64_t commons = 0;
  std::int64_t teambrains = 0;
  std::int64_t privates = 0;

  std::int64_t firstCommon() const { return kHeader + 2 * food; }
  std::int64_t firstTeam() const { return firstCommon() + commons; }
  // A team that would fill the store alone counts as no larger, so that no product overflows.
  std::int64_t teamSize() const {
    return std::min(kTeamHeader + teambrains + ants * (kAntHeader + privates), kMostLocations);
  }
  std::int64_t locations() const { return firstTeam() + teams * teamSize(); }

  // The squares along the side of a cell, and the cells along the side of the board.
  std::int64_t scale() const { return (size + kMostCells - 1) / kMostCells; }
  std::int64_t cells() const { return (size + scale() - 1) / scale(); }
};

}  // namespace simc::languages::awl
