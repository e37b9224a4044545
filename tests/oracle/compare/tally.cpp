// This file adds a program to the tally, and words the summary that ends a comparison.
#include "tests/oracle/compare/tally.h"

#include <algorithm>
#include <map>
#include <numeric>

#include "ir/queries.h"
#include "support/text.h"

namespace simc::oracle {

void Tally::count(const Subject& subject) {
  const Trace& trace = *subject.trace;
  ++compared;
  if (subject.settings.strict) ++strict;
  const auto hasKernel = [](const ir::ObjectType* type) { return type->kernel != nullptr; };
  if (std::ranges::any_of(subject.compiled.program.types, hasKernel)) ++withKernel;
  std::set<passes::Gain> gains;
  for (passes::TypePlan plan : subject.compiled.findings.types) gains.merge(plan.gains);
  for (const passes::Gain gain : gains) ++withGain.at(static_cast<int>(gain));
  if (!subject.compiled.findings.counters.empty()) ++withCounter;
  if (subject.compiled.findings.effects.size() > ir::allFunctions(subject.program).size())
    ++withPieces;
  coverage.add(trace.coverage);
  if (trace.failure) ++endedBy[static_cast<int>(trace.failure->fault.kind)];
  const auto hasTable = [](const ir::Creation* creation) { return creation->table != nullptr; };
  if (std::ranges::any_of(subject.program.creations, hasTable)) ++withData;

  std::array<std::size_t, 3> largest{};
  for (const Snapshot& snapshot : trace.snapshots) {
    std::map<const ir::ObjectType*, std::size_t> population;
    for (const Snapshot::Row& row : snapshot.objects) {
      std::size_t& record = largest[static_cast<int>(subject.planOf(*row.type).schedule)];
      record = std::max(record, ++population[row.type]);
    }
  }
  for (std::size_t schedule = 0; schedule < largest.size(); ++schedule) {
    if (largest[schedule] > 0) ++withSchedule[schedule];
    if (largest[schedule] > kBlock) ++crowdedInSchedule[schedule];
    if (largest[schedule] > 1024) ++pagedInSchedule[schedule];
  }
}

int Tally::endedByErrors() const { return std::accumulate(endedBy.begin(), endedBy.end(), 0); }

std::string Tally::summary() const {
  const auto bySchedule = [](const std::array<int, 3>& counts) {
    return concat(counts[0], " ordered, ", counts[1], " parallel, ", counts[2], " independent\n");
  };
  // clang-format off
  return concat(
      "programs compared:     ", compared, " (", tooLong, " more ran too long)\n",
      "runs on the JVM:       ", runs, ", with ", outputBytes / 1'000'000, " MB of output\n",
      "with a type that is:   ", bySchedule(withSchedule),
      "and above 256 objects: ", bySchedule(crowdedInSchedule),
      "and above 1,024:       ", bySchedule(pagedInSchedule),
      "with --strict:         ", strict, '\n',
      "with a kernel at -O1:  ", withKernel, '\n',
      "  that has:            ", withGain[0], " hoisting, ", withGain[1], " derived fields, ",
      withGain[2], " tables, ", withGain[3], " thresholds,\n                       ",
      withGain[4], " selections, ", withGain[5], " deferral, ", withGain[6], " stages\n",
      "with a counter:        ", withCounter, '\n',
      "with a split function: ", withPieces, '\n',
      "with data files:       ", withData, '\n',
      "ended by an error:     ", endedByErrors(), '\n',
      "disagreements:         ", disagreements.size(), '\n');
  // clang-format on
}

}  // namespace simc::oracle
