// This takes a study through its steps: it makes the plan, opens the folder, has the missing runs
// made, and publishes the results.

#include "study/sweep.h"

#include <algorithm>

#include "study/sweep_steps.h"
#include "support/text.h"
#include "system/random_seed.h"
#include "system/version.h"
#include "toolchain/jasmin.h"
#include "toolchain/java.h"

namespace simc::study {
namespace {

bool watchesAnything(const ir::Program& program) {
  const auto anyWatched = [](const auto& definitions) {
    return std::any_of(definitions.begin(), definitions.end(),
                       [](const ir::Definition* one) { return one->variable->watched; });
  };
  return anyWatched(program.shared) ||
         std::any_of(program.types.begin(), program.types.end(),
                     [&](const ir::ObjectType* type) { return anyWatched(type->fields); });
}

Plan planOf(const SweepOptions& options, const ir::Program& program) {
  Plan plan;
  plan.iterations = options.iterations;
  plan.every = options.every;
  plan.replications = options.replications;
  plan.strict = program.strict;
  plan.choose(options.settings, options.varied, settableGlobals(program));
  if (plan.iterations == 0) throw Failure(Status::Usage, "a study needs at least one iteration");
  if (!watchesAnything(program)) {
    throw Failure(Status::Model, "the model watches nothing, so a study would have no results",
                  "write 'watched' before the variables to be measured");
  }
  return plan;
}

// A command with `--seed random` must be able to resume, so it takes the seed that the folder has.
std::int64_t seedFor(const SweepOptions& options, const StudyFolder& folder, Observer& observer) {
  if (options.seed) return *options.seed;
  if (folder.held()) return folder.held()->seed;
  const std::int64_t seed = system::randomSeed();
  observer.note(concat("the seed is ", seed));
  return seed;
}

Published complete(const Sweep& sweep) {
  const std::int64_t runs = sweep.plan.runs();
  const std::int64_t done = runs - sweep.store.unsettled();
  if (done > 0)
    sweep.observer.note(concat("the folder holds ", done, " of ", counted(runs, "run")));
  try {
    if (sweep.options.slurm) {
      runOnCluster(sweep);
    } else if (done < runs) {
      runOnThisMachine(sweep);
    }
    return publishResults(sweep);
  } catch (const system::Interrupted&) {
    throw Failure(Status::Machine, "interrupted", kHowToResume);
  } catch (const std::system_error& error) {
    throw Failure(Status::Machine, error.what(), kHowToResume);
  }
}

}  // namespace

void Sweep::prepareClasses() const {
  std::filesystem::remove_all(folder.classes());
  toolchain::assemble(jasmin, subject.compiled, folder.classes());
}

Status sweep(const Subject& subject, const SweepOptions& options, Observer& observer) {
  Plan plan = planOf(options, subject.program);
  const system::Command java = toolchain::findJava();
  const system::Command jasmin = toolchain::findJasmin();
  if (options.slurm) requireCluster(options.folder);

  StudyFolder folder(options.folder);
  plan.seed = seedFor(options, folder, observer);
  const Manifest manifest = manifestOf(plan, subject.compiled.sources, kVersion);
  folder.requireSame(manifest);
  if (!options.slurm) requireNoClusterJob(folder);
  folder.begin(plan, manifest);

  // The store is closed first, since a network file system keeps a folder that has open files.
  std::optional<RunStore> store(std::in_place, folder.work(), plan.runs());
  const Published published =
      complete({subject, options, plan, folder, *store, observer, java, jasmin});
  const bool surplus = store->hasSurplus();
  store.reset();
  folder.finish(published.results, surplus);
  return published.status;
}

}  // namespace simc::study
