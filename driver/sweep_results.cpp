#include <algorithm>

#include "driver/console.h"
#include "driver/pending_file.h"
#include "driver/sweep.h"
#include "study/digest.h"
#include "study/results.h"
#include "study/shell.h"
#include "support/text.h"

namespace simc::driver {
namespace {

// A mistake in a model tends to fail every run in the same way.
constexpr std::int64_t kFailuresShown = 3;

std::string reproducingCommand(const Sweep& sweep, study::RunNumber run) {
  const ModelOptions& model = sweep.request.model;
  const std::string scenario = model.input.scenario;
  std::vector<std::string> words = sweep.plan.arguments(run);
  words.insert(words.begin(), {"simc", "run", (scenario.starts_with('-') ? "./" : "") + scenario});
  for (const auto& folder : model.input.importFolders) words.insert(words.end(), {"-I", folder});
  return study::shellLine(words);
}

// Lists every failed run in a file, and the first few on the console too.
class FailureList {
 public:
  explicit FailureList(const Sweep& sweep)
      : sweep_(sweep), path_(sweep.folder.path() / StudyFolder::kFailures) {}

  std::int64_t count() const { return count_; }
  Status status() const { return status_; }

  void add(study::RunNumber run, const study::Record& record) {
    const bool model = record.ending == study::Ending::ModelFault;
    status_ = std::max(status_, model ? Status::Model : Status::Machine);
    const std::string entry = concat(record.message, reproducingCommand(sweep_, run), '\n');
    if (!file_) file_.emplace(path_);
    file_->write(concat(count_ == 0 ? "" : "\n", entry));
    if (++count_ > kFailuresShown) return;
    console::error("a run failed; the command below its message repeats it");
    console::quote(entry);
  }

  void commit() {
    if (!file_) {
      std::filesystem::remove(path_);
      return;
    }
    file_->commit();
    console::note(inQuotes(path_.string()) + " lists every failed run");
  }

 private:
  const Sweep& sweep_;
  std::filesystem::path path_;
  std::optional<PendingFile> file_;
  std::int64_t count_ = 0;
  Status status_ = Status::Done;
};

}  // namespace

Published publishResults(const Sweep& sweep) {
  const std::filesystem::path& folder = sweep.folder.path();
  PendingFile runs(folder / StudyFolder::kRuns);
  PendingFile estimates(folder / StudyFolder::kEstimates);
  PendingFile page(folder / StudyFolder::kReport);
  FailureList failures(sweep);
  study::Digest digest;

  study::ResultSinks sinks;
  sinks.runs = [&](std::string_view text) {
    digest.add(text);
    runs.write(text);
  };
  sinks.estimates = [&](std::string_view text) { estimates.write(text); };
  sinks.report = [&](std::string_view text) { page.write(text); };
  sinks.failure = [&](auto run, const study::Record& record) { failures.add(run, record); };
  const std::string title = sweep.request.model.input.scenario.filename();
  const auto cautions = study::writeResults(sweep.plan, title, sweep.store, sinks);

  for (PendingFile* file : {&runs, &estimates, &page}) file->closeDurably();
  failures.commit();
  for (PendingFile* file : {&runs, &estimates, &page}) file->commit();
  for (const std::string& caution : cautions) console::warning(caution);
  return {{sweep.plan.replications, failures.count(), digest.finish()}, failures.status()};
}

}  // namespace simc::driver
