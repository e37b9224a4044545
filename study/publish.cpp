// This is the last step of a study. It puts the tables, the report and the list of failed runs into
// the folder, once results.h has made their text.

#include <algorithm>

#include "study/digest.h"
#include "study/namesakes.h"
#include "study/results.h"
#include "study/sweep_steps.h"
#include "support/text.h"
#include "system/pending_file.h"
#include "system/shell.h"

namespace simc::study {
namespace {

// A mistake in a model tends to fail every run in the same way.
constexpr std::int64_t kFailuresShown = 3;

std::string reproducingCommand(const Sweep& sweep, RunNumber run) {
  const std::string scenario = sweep.subject.scenario;
  std::vector<std::string> words = sweep.plan.arguments(run);
  words.insert(words.begin(), {"simc", "run", (scenario.starts_with('-') ? "./" : "") + scenario});
  for (const auto& folder : sweep.subject.importFolders) words.insert(words.end(), {"-I", folder});
  if (sweep.plan.strict) words.emplace_back("--strict");
  return system::shellLine(words);
}

// Lists every failed run in a file, and the first few to the user too.
class FailureList {
 public:
  explicit FailureList(const Sweep& sweep)
      : sweep_(sweep), path_(sweep.folder.path() / StudyFolder::kFailures) {}

  std::int64_t count() const { return count_; }
  Status status() const { return status_; }

  void add(RunNumber run, const Record& record) {
    const bool model = record.ending == Ending::ModelFault;
    status_ = std::max(status_, model ? Status::Model : Status::Machine);
    const std::string entry = concat(record.message, reproducingCommand(sweep_, run), '\n');
    if (!file_) file_.emplace(path_);
    file_->write(concat(count_ == 0 ? "" : "\n", entry));
    if (++count_ > kFailuresShown) return;
    sweep_.observer.error("a run failed; the command below its message repeats it", entry);
  }

  void commit() {
    if (!file_) {
      std::filesystem::remove(path_);
      return;
    }
    file_->commit();
    sweep_.observer.note(inQuotes(path_.string()) + " lists every failed run");
  }

 private:
  const Sweep& sweep_;
  std::filesystem::path path_;
  std::optional<system::PendingFile> file_;
  std::int64_t count_ = 0;
  Status status_ = Status::Done;
};

}  // namespace

Published publishResults(const Sweep& sweep) {
  const std::filesystem::path& folder = sweep.folder.path();
  system::PendingFile runs(folder / StudyFolder::kRuns);
  system::PendingFile estimates(folder / StudyFolder::kEstimates);
  system::PendingFile page(folder / StudyFolder::kReport);
  FailureList failures(sweep);
  Digest digest;

  ResultSinks sinks;
  sinks.runs = [&](std::string_view text) {
    digest.add(text);
    runs.write(text);
  };
  sinks.estimates = [&](std::string_view text) { estimates.write(text); };
  sinks.report = [&](std::string_view text) { page.write(text); };
  sinks.failure = [&](auto run, const Record& record) { failures.add(run, record); };
  const std::string title = sweep.subject.scenario.filename();
  const Namesakes namesakes(sweep.subject.program);
  const auto read = [&](RunNumber run) {
    Record record = sweep.store.read(run);
    record.rows = namesakes.toldApart(std::move(record.rows));
    return record;
  };
  const auto cautions = writeResults(sweep.plan, title, read, sinks);

  for (system::PendingFile* file : {&runs, &estimates, &page}) file->closeDurably();
  failures.commit();
  for (system::PendingFile* file : {&runs, &estimates, &page}) file->commit();
  for (const std::string& caution : cautions) sweep.observer.warning(caution);
  return {{sweep.plan.replications, failures.count(), digest.finish()}, failures.status()};
}

}  // namespace simc::study
