#include "driver/sweep.h"

#include <algorithm>

#include "driver/commands.h"
#include "driver/console.h"
#include "driver/tools.h"
#include "driver/version.h"
#include "support/text.h"

namespace simc::driver {
namespace {

bool watchesAnything(const checked::Program& program) {
  const auto anyWatched = [](const auto& definitions) {
    return std::any_of(definitions.begin(), definitions.end(),
                       [](const checked::Definition* one) { return one->variable->watched; });
  };
  return anyWatched(program.shared) ||
         std::any_of(program.types.begin(), program.types.end(),
                     [&](const checked::ObjectType* type) { return anyWatched(type->fields); });
}

study::Plan planOf(const SweepRequest& request, const checked::Program& program) {
  study::Plan plan;
  plan.iterations = request.run.iterations;
  plan.every = request.run.every;
  plan.replications = request.replications;
  plan.choose(request.run.settings, request.varied, study::settableGlobals(program));
  if (plan.iterations == 0) throw Failure(Status::Usage, "a study needs at least one iteration");
  if (!watchesAnything(program)) {
    throw Failure(Status::Model, "the model watches nothing, so a study would have no results",
                  "write 'watched' before the variables to be measured");
  }
  return plan;
}

// `--seed random` has to resume too, so it stands for the seed that the folder has.
std::int64_t seedFor(const SweepRequest& request, const StudyFolder& folder) {
  if (request.run.seed) return *request.run.seed;
  return folder.held() ? folder.held()->seed : pickSeed();
}

Published complete(const Sweep& sweep) {
  const std::int64_t runs = sweep.plan.runs();
  const std::int64_t done = runs - sweep.store.unsettled();
  if (done > 0) console::note(concat("the folder holds ", done, " of ", counted(runs, "run")));
  try {
    if (sweep.request.slurm) {
      runOnCluster(sweep);
    } else if (done < runs) {
      runOnThisMachine(sweep);
    }
    return publishResults(sweep);
  } catch (const Interrupted&) {
    throw Failure(Status::Machine, "interrupted", kHowToResume);
  } catch (const std::system_error& error) {
    throw Failure(Status::Machine, error.what(), kHowToResume);
  }
}

}  // namespace

void Sweep::prepareClasses() const {
  std::filesystem::remove_all(folder.classes());
  assemble(jasmin, compilation, folder.classes());
}

Status perform(const SweepRequest& request) {
  const Compilation compilation(request.model);
  study::Plan plan = planOf(request, compilation.program());
  const Command java = findJava();
  const Command jasmin = findJasmin();
  if (request.slurm) requireCluster(request.folder);

  StudyFolder folder(request.folder);
  plan.seed = seedFor(request, folder);
  const study::Manifest manifest = study::manifestOf(plan, compilation.sources(), kVersion);
  folder.requireSame(manifest);
  if (!request.slurm) requireNoClusterJob(folder);
  folder.begin(plan, manifest);

  // The store is closed first, since a network file system keeps a folder that has open files.
  std::optional<study::RunStore> store(std::in_place, folder.work(), plan.runs());
  const Published published = complete({request, compilation, plan, folder, *store, java, jasmin});
  const bool surplus = store->hasSurplus();
  store.reset();
  folder.finish(published.results, surplus);
  return published.status;
}

}  // namespace simc::driver
