// This checks that a folder holds the study that was asked for, or none, and takes it safely from
// finished to unfinished and back.

#include "study/runs/folder.h"

#include <fcntl.h>
#include <sys/file.h>

#include <fstream>
#include <utility>

#include "study/refusal.h"
#include "study/runs/own_files.h"
#include "support/files.h"
#include "support/text.h"
#include "system/failure.h"
#include "system/pending_file.h"

namespace simc::study {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view kManifest = "study.json";
constexpr std::string_view kWork = "unfinished";
constexpr std::string_view kEarlierRuns = "earlier.journal";
// The lock file is never removed, or two commands could each hold the lock of a different file.
constexpr std::string_view kLock = ".simc-lock";

constexpr const char* kChooseAnother = "choose another folder with -d, or remove this one";

}  // namespace

StudyFolder::StudyFolder(fs::path path) : path_(std::move(path)) {
  requireOurs();
  system::NewFolders folders;
  folders.make(path_);
  lock();
  if (!fs::exists(path_ / kManifest)) return;
  try {
    held_ = parseManifest(readFile(path_ / kManifest));
  } catch (const Refusal& refusal) {
    refuse(refusal.what(), refusal.hint());
  }
}

fs::path StudyFolder::work() const { return path_ / kWork; }

void StudyFolder::refuse(const std::string& why, const std::string& hint) const {
  throw Failure(Status::Usage, concat("cannot use ", inQuotes(path_.string()), ": ", why), hint);
}

// The manifest is the first file of a study, so any of the others without it is the user's own.
void StudyFolder::requireOurs() const {
  for (const std::string_view name : {kRuns, kEstimates, kReport, kFailures, kWork}) {
    if (fs::exists(path_ / name) && !fs::exists(path_ / kManifest)) {
      refuse(concat("it holds ", inQuotes(name), " but no study"), "choose another folder with -d");
    }
  }
}

void StudyFolder::lock() {
  const std::string folder = inQuotes(path_.string());
  const fs::path file = path_ / kLock;
  lock_ = system::Descriptor(open(file.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666));
  if (!lock_) throwSystemError(errno, "cannot write in " + folder);
  // A simc that has just been killed keeps its lock until its last write has reached the disk.
  constexpr int kAttempts = 20;
  for (int attempt = 0; attempt < kAttempts; ++attempt) {
    if (flock(lock_.number(), LOCK_EX | LOCK_NB) == 0) return;
    if (errno != EWOULDBLOCK) throwSystemError(errno, "cannot lock " + folder);
    system::awaitInput({}, std::chrono::milliseconds(100));
  }
  throw Failure(Status::Machine, "another simc is running a study in " + folder,
                "wait for it to end, or choose another folder with -d");
}

void StudyFolder::requireSame(const Manifest& asked) const {
  if (!held_) return;
  if (const auto why = difference(*held_, asked)) {
    refuse("it holds a different study: " + *why, kChooseAnother);
  }
  if (held_->results && held_->results->size > asked.size) {
    refuse(concat("its results have ", counted(held_->results->size, asked.unitOfSize()),
                  ", and some would be lost"),
           "ask for at least as many, or choose another folder with -d");
  }
}

bool StudyFolder::isReserved(std::string_view name) {
  return name == kRuns || name == kEstimates || name == kReport || name == kFailures;
}

bool StudyFolder::isReplaceable(std::string_view name) const {
  return isReserved(name) || !fs::exists(fs::symlink_status(path_ / name)) ||
         OwnFiles(path_).includes(name);
}

void StudyFolder::requireReplaceable(std::string_view name) const {
  if (isReplaceable(name)) return;
  refuse(concat("its ", name, " is not as simc wrote it, and would be overwritten"),
         "move the file away, or choose another folder with -d");
}

void StudyFolder::requireSameRound(RunNumber first, const std::string& sha1) const {
  const fs::path path = work() / concat("round-", first);
  if (!fs::exists(path)) {
    system::PendingFile file(path);
    file.write(sha1);
    file.closeDurably();
    file.commit();
  } else if (readFile(path) != sha1) {
    refuse("its study was begun by a simc that chose other runs",
           "resume it with the release and the kind of machine that began it, or remove it");
  }
}

void StudyFolder::begin(Manifest asked, const LayoutOf& earlier) {
  manifest_ = std::move(asked);
  if (held_) manifest_.results = held_->results;
  system::PendingFile::removeAbandoned(path_);
  if (earlier && manifest_.results && !fs::exists(work() / kEarlierRuns)) {
    recoverEarlierRuns(earlier(manifest_.results->size), manifest_.results->runsSha1);
  }
  writeManifest();
  fs::create_directories(work());
  system::PendingFile::removeAbandoned(work());
}

void StudyFolder::recoverEarlierRuns(const RunsLayout& layout, const std::string& sha1) const {
  system::NewFolders folders;
  folders.make(work());
  system::PendingFile journal(work() / kEarlierRuns);
  if (const fs::path runs = path_ / kRuns; fs::exists(runs)) {
    std::ifstream table(runs, std::ios::binary);
    if (!table) throwSystemError(errno, "cannot read " + inQuotes(runs.string()));
    const auto keep = [&](std::string_view record) { journal.write(record); };
    if (recoverRuns(layout, table, keep) != sha1) {
      refuse("its runs.csv has been changed since the study wrote it",
             "put the original back, or move the file away to have every run made again");
    }
  }
  journal.closeDurably();
  journal.commit();
}

void StudyFolder::finish(const Manifest::Results& results, bool keepJournals) {
  manifest_.results = results;
  manifest_.results->size = manifest_.size;
  writeManifest();
  removeWork(keepJournals);
}

void StudyFolder::removeWork(bool keepJournals) const {
  // This goes first: while it exists, the journals are taken to hold all that runs.csv does.
  fs::remove(work() / kEarlierRuns);
  fs::remove_all(keepJournals ? classes() : work());
}

void StudyFolder::writeManifest() const {
  system::PendingFile file(path_ / kManifest);
  file.write(toJson(manifest_));
  file.closeDurably();
  file.commit();
}

}  // namespace simc::study
