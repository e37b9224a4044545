// This takes a study through its steps: it opens the folder, has the missing runs made, and
// publishes the results.

#include "study/runs/study.h"

#include <utility>

#include "study/digest.h"
#include "support/text.h"
#include "system/seeds.h"
#include "system/version.h"
#include "toolchain/jasmin.h"
#include "toolchain/java.h"

namespace simc::study {
namespace {

// The folder is not made if Slurm could not work in it.
const std::filesystem::path& usableFolder(const StudyOptions& options) {
  if (options.slurm) requireCluster(options.folder);
  return options.folder;
}

// If the machine or the user ends a step early, the message says how to go on.
template <typename Step>
auto resumably(const Step& step) {
  try {
    return step();
  } catch (const system::Interrupted&) {
    throw Failure(Status::Machine, "interrupted", kHowToResume);
  } catch (const std::system_error& error) {
    throw Failure(Status::Machine, error.what(), kHowToResume);
  }
}

}  // namespace

void Workplace::prepareClasses() const {
  std::filesystem::remove_all(folder.classes());
  toolchain::assemble(jasmin, subject.compiled, folder.classes());
}

Study::Study(const Subject& subject, const StudyOptions& options, Conditions conditions,
             Observer& observer)
    : subject_(subject),
      options_(options),
      conditions_(std::move(conditions)),
      observer_(observer),
      java_(toolchain::findJava()),
      jasmin_(toolchain::findJasmin()),
      folder_(usableFolder(options)),
      seed_(chooseSeed()),
      namesakes_(subject.program) {}

// A command with `--seed random` must be able to resume, so it takes the seed that the folder has.
std::int64_t Study::chooseSeed() const {
  if (options_.seed) return *options_.seed;
  if (folder_.held()) return folder_.held()->seed;
  const std::int64_t seed = system::randomSeed();
  observer_.note(concat("the seed is ", seed));
  return seed;
}

Manifest Study::manifest() const {
  Manifest manifest;
  manifest.version = kVersion;
  for (const SourceFile& source : subject_.compiled.sources) {
    manifest.sources.push_back({source.name(), digestOf(source.text())});
  }
  manifest.conditions = conditions_;
  manifest.seed = seed_;
  return manifest;
}

report::Heading Study::heading(const report::Fact& size, const Publication& results) const {
  report::Heading heading{
      subject_.scenario.filename(),
      {{"Iterations", concat(conditions_.iterations)}, size, {"Seed", concat(seed_)}},
      results.cautions()};
  for (const Setting& setting : conditions_.settings) {
    heading.facts.push_back({"Set", setting.text()});
  }
  return heading;
}

void Study::requireRoom(const Manifest& asked, const std::vector<std::string_view>& files) const {
  folder_.requireSame(asked);
  for (const std::string_view name : files) folder_.requireReplaceable(name);
  if (!options_.slurm) requireNoClusterJob(folder_);
}

void Study::begin(Manifest asked, const StudyFolder::LayoutOf& earlier) {
  folder_.begin(std::move(asked), earlier);
  store_.emplace(folder_.work(), 0);
}

void Study::announce(const Design& design) {
  const std::int64_t done = design.runs() - store_->unsettled();
  if (done == 0) return;
  observer_.note(design.round()
                     ? concat("the folder holds ", counted(store_->settledInAll(), "run"))
                     : concat("the folder holds ", done, " of ", counted(design.runs(), "run")));
}

void Study::make(const Design& design) {
  requireFewEnough(design.runs());
  resumably([&] {
    store_->extendTo(design.runs());
    if (const auto round = design.round()) {
      Digest orders;
      for (RunNumber run = round->first; run < design.runs(); ++run) {
        orders.add(conditions_.order(run, design.run(run)));
      }
      folder_.requireSameRound(round->first, orders.finish());
    }
    if (!workers_) {
      announce(design);
      const auto makeWorkers = options_.slurm ? clusterWorkers : localWorkers;
      workers_ = makeWorkers(
          {subject_, options_, conditions_, folder_, *store_, observer_, java_, jasmin_});
    }
    workers_->make(design);
  });
}

Record Study::read(RunNumber run) {
  Record record = store_->read(run);
  record.rows = namesakes_.toldApart(std::move(record.rows));
  return record;
}

void Study::writeRuns(const Design& design, const RunsLayout& layout, Publication& results,
                      const std::function<void(std::string_view)>& see) {
  const auto readAndTell = [&](RunNumber run) {
    Record record = read(run);
    if (record.ending != Ending::Success) {
      results.addFailure(design.run(run), record);
    } else if (see) {
      see(record.rows);
    }
    return record;
  };
  writeRunsTable(layout, readAndTell, results.file(StudyFolder::kRuns));
  if (results.failures() == 0) return;
  results.caution(concat(results.failures(), " of ", counted(design.runs(), "run"),
                         " failed; leaving them out may bias the estimates"));
}

Status Study::publish(const std::function<void(Publication&)>& write) {
  workers_.reset();
  observer_.endRuns();
  const auto [results, status] = resumably([&] {
    Publication publication(subject_, conditions_, folder_, observer_);
    write(publication);
    return std::pair(publication.commit(), publication.status());
  });
  // The store is closed first, since a network file system keeps a folder that has open files.
  const bool surplus = store_->hasSurplus();
  store_.reset();
  folder_.finish(results, surplus);
  return status;
}

Status Study::repeatResults() {
  const Manifest::Results results = *folder_.held()->results;
  observer_.note("the folder holds this study, finished");
  for (const std::string& caution : results.cautions) observer_.warning(caution);
  folder_.removeWork(false);
  return results.failedRuns > 0 ? Status::Model : Status::Done;
}

}  // namespace simc::study
