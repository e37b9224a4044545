// This checks a sweep's options, makes its plan, and hands that to the study.

#include "study/sweep/sweep.h"

#include "study/inputs/outcome_names.h"
#include "study/refusal.h"
#include "study/runs/study.h"
#include "study/sweep/economics.h"
#include "study/sweep/results.h"
#include "support/text.h"

namespace simc::study {
namespace {

constexpr std::int64_t kDefaultReplications = 10;

Plan planOf(const SweepOptions& sweep, const Conditions& conditions, const ir::Program& program,
            Observer& observer) {
  const std::vector<Global> globals = settableGlobals(program);
  Plan plan;
  if (sweep.rows) plan.rows = Rows(*sweep.rows, globals, observer);
  plan.replications = sweep.rows ? plan.rows.size() : kDefaultReplications;
  if (sweep.replications) plan.replications = *sweep.replications;
  if (sweep.rows && plan.replications > plan.rows.size()) {
    throw Refusal(
        concat(inQuotes(sweep.rows->string()), " has only ", counted(plan.rows.size(), "row"),
               " for ", counted(plan.replications, "replication")),
        "leave out --replications to get one for each row");
  }
  plan.choose(conditions.settings, sweep.varied, globals);
  return plan;
}

}  // namespace

Status carryOut(const Subject& subject, const StudyOptions& options, const SweepOptions& sweep,
                Observer& observer) {
  const Conditions conditions = conditionsOf(options, subject.program);
  Plan plan = planOf(sweep, conditions, subject.program, observer);
  const std::optional<Economics> economics =
      economicsOf(sweep, plan, {subject.program, conditions.settings, plan.changingNames()});

  Study study(subject, options, conditions, observer);
  plan.seed = study.seed();
  Manifest manifest = study.manifest();
  for (const Varied& one : plan.varied) manifest.varied.push_back({one.name(), one.items()});
  manifest.tableSha1 = plan.rows.sha1();
  manifest.size = plan.replications;
  study.requireRoom(manifest, economics ? std::vector{kIcerFile, kAcceptabilityFile}
                                        : std::vector<std::string_view>());
  study.begin(manifest, [&](std::int64_t replications) { return plan.layout(replications); });
  study.make(plan);
  return study.publish(
      [&](Publication& results) { writeSweepResults(study, plan, economics, results); });
}

}  // namespace simc::study
