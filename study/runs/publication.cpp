// This is the last step of a study. It writes each result under a hidden name, and renames them all
// when none can fail any more.

#include "study/runs/publication.h"

#include <algorithm>

#include "study/runs/own_files.h"
#include "support/text.h"
#include "system/shell.h"

namespace simc::study {
namespace {

// A mistake in a model tends to fail every run in the same way.
constexpr std::int64_t kFailuresShown = 3;

}  // namespace

std::string commandRepeating(const Subject& subject, const Conditions& conditions, const Run& run) {
  std::vector<std::string> words = conditions.arguments(run);
  words.insert(words.begin(), {"simc", "run", system::pathWord(subject.scenario)});
  for (const auto& folder : subject.importFolders) words.insert(words.end(), {"-I", folder});
  if (conditions.strict) words.emplace_back("--strict");
  return system::shellLine(words);
}

Publication::Publication(const Subject& subject, const Conditions& conditions,
                         const StudyFolder& folder, Observer& observer)
    : subject_(subject), conditions_(conditions), folder_(folder), observer_(observer) {}

Sink Publication::file(std::string_view name) {
  const std::filesystem::path path = folder_.path() / name;
  if (!folder_.isReplaceable(name)) {
    observer_.warning(concat(inQuotes(path.string()), " is not as simc wrote it, so it is left ",
                             "alone; move it away and repeat the command to get simc's"));
    return [](std::string_view) {};
  }
  return [&file = files_.try_emplace(std::string(name), path).first->second,
          hashed =
              name == StudyFolder::kRuns || !StudyFolder::isReserved(name)](std::string_view text) {
    if (hashed) file.digest.add(text);
    file.pending.write(text);
  };
}

void Publication::addFailure(const Run& run, const Record& record) {
  const bool model = record.ending == Ending::ModelFault;
  status_ = std::max(status_, model ? Status::Model : Status::Machine);
  const std::string entry =
      concat(record.message, commandRepeating(subject_, conditions_, run), '\n');
  if (!failureList_) failureList_ = file(StudyFolder::kFailures);
  failureList_(concat(failures_ == 0 ? "" : "\n", entry));
  if (++failures_ > kFailuresShown) return;
  observer_.error("a run failed; the command below its message repeats it", entry);
}

void Publication::removeOutdated(const std::string& runsSha1) {
  if (failures_ == 0) std::filesystem::remove(folder_.path() / StudyFolder::kFailures);
  const std::optional<Manifest>& held = folder_.held();
  if (held && held->results && held->results->runsSha1 == runsSha1) return;
  for (const std::string& name : omitted_) {
    const std::filesystem::path path = folder_.path() / name;
    if (folder_.isReplaceable(name) && std::filesystem::remove(path)) {
      observer_.note(concat("removed ", inQuotes(path.string()), ", which was made from fewer ",
                            "runs; its options make it anew, with no further run"));
    }
  }
}

Manifest::Results Publication::commit() {
  Manifest::Results results{.failedRuns = failures_, .cautions = cautions_};
  OwnFiles::Digests written;
  for (auto& [name, file] : files_) {
    file.pending.closeDurably();
    if (name == StudyFolder::kRuns) results.runsSha1 = file.digest.finish();
    if (!StudyFolder::isReserved(name)) written.emplace(name, file.digest.finish());
  }
  removeOutdated(results.runsSha1);
  OwnFiles(folder_.path()).replace(written, [&] {
    for (auto& entry : files_) entry.second.pending.commit();
  });

  if (failures_ > 0) {
    const std::filesystem::path list = folder_.path() / StudyFolder::kFailures;
    observer_.note(inQuotes(list.string()) + " lists every failed run");
  }
  for (const std::string& caution : cautions_) observer_.warning(caution);
  return results;
}

}  // namespace simc::study
