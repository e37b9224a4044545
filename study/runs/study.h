// This is the one mechanism on which every kind of study stands. A command checks its options, and
// then calls `begin`, `make` once or for each round, and `publish`:
//
//     design ─orders→ workers ─journals→ store ─records→ the command's analysis → publication
//
// A command needs no code for resuming. It asks for the same runs again, and `make` leaves out
// those that the folder has.

#pragma once

#include <functional>
#include <memory>
#include <optional>

#include "report/report.h"
#include "study/observer.h"
#include "study/runs/folder.h"
#include "study/runs/namesakes.h"
#include "study/runs/publication.h"
#include "study/runs/workers.h"

namespace simc::study {

// Whatever keeps it from writing results is thrown as a Failure.
class Study {
 public:
  // Opens and locks the folder, so whatever can be checked without it should have been.
  Study(const Subject& subject, const StudyOptions& options, Conditions conditions,
        Observer& observer);

  const Subject& subject() const { return subject_; }
  const Conditions& conditions() const { return conditions_; }
  const StudyFolder& folder() const { return folder_; }
  std::int64_t seed() const { return seed_; }

  // Describes what all kinds of study have, for the command to complete.
  Manifest manifest() const;
  // The same for the top of a report. `size` is such as {"Samples", "1024"}.
  report::Heading heading(const report::Fact& size, const Publication& results) const;

  // Refuses a folder that holds another study, or a file of the user's that is among `files`.
  void requireRoom(const Manifest& asked, const std::vector<std::string_view>& files) const;
  // `earlier` tells how runs.csv was laid out, if its runs are to be used again.
  void begin(Manifest asked, const StudyFolder::LayoutOf& earlier);

  void make(const Design& design);
  Record read(RunNumber run);

  // Writes runs.csv and lists the runs that failed. `see` is shown the rows of each of the others.
  void writeRuns(const Design& design, const RunsLayout& layout, Publication& results,
                 const std::function<void(std::string_view)>& see = nullptr);
  // Has `write` make the result files, and puts them in place. The status tells if runs failed.
  Status publish(const std::function<void(Publication&)>& write);
  // Takes the place of all from `begin` on, if the folder's results are the ones asked for.
  Status repeatResults();

 private:
  std::int64_t chooseSeed() const;
  void announce(const Design& design);

  const Subject& subject_;
  const StudyOptions& options_;
  Conditions conditions_;
  Observer& observer_;
  system::Command java_;
  system::Command jasmin_;
  StudyFolder folder_;
  std::int64_t seed_;
  Namesakes namesakes_;
  std::optional<RunStore> store_;
  std::unique_ptr<Workers> workers_;
};

}  // namespace simc::study
