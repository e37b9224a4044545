// A publication gathers a study's result files, and puts them into the folder together once all are
// whole. It also lists the runs that failed, and passes on what a reader should beware of.

#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "study/digest.h"
#include "study/observer.h"
#include "study/runs/folder.h"
#include "system/failure.h"
#include "system/pending_file.h"

namespace simc::study {

class Publication {
 public:
  Publication(const Subject& subject, const Conditions& conditions, const StudyFolder& folder,
              Observer& observer);

  // Gives where to write the result of this name. If the user has a file of that name, it is kept,
  // and what is written here is dropped with a warning.
  Sink file(std::string_view name);
  // Names a result that an earlier command may have asked for, and this one does not. It stays for
  // as long as the runs are the ones that it was made from.
  void omit(std::string_view name) { omitted_.emplace_back(name); }

  void addFailure(const Run& run, const Record& record);
  std::int64_t failures() const { return failures_; }

  // The user is warned of it at the end.
  void caution(std::string text) { cautions_.push_back(std::move(text)); }
  const std::vector<std::string>& cautions() const { return cautions_; }

  Manifest::Results commit();
  Status status() const { return status_; }

 private:
  struct File {
    explicit File(const std::filesystem::path& path) : pending(path) {}

    system::PendingFile pending;
    Digest digest;
  };

  void removeOutdated(const std::string& runsSha1);

  const Subject& subject_;
  const Conditions& conditions_;
  const StudyFolder& folder_;
  Observer& observer_;
  std::map<std::string, File, std::less<>> files_;
  std::vector<std::string> omitted_;
  std::vector<std::string> cautions_;
  Sink failureList_;
  std::int64_t failures_ = 0;
  Status status_ = Status::Done;
};

// The command that makes this run again, for a user to paste into a shell.
std::string commandRepeating(const Subject& subject, const Conditions& conditions, const Run& run);

}  // namespace simc::study
