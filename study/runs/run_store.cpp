// This scans the journals, and keeps the place of each run's record in an index on disk.

#include "study/runs/run_store.h"

#include <algorithm>
#include <cerrno>
#include <system_error>
#include <utility>

#include "support/text.h"

namespace simc::study {
namespace {

namespace fs = std::filesystem;

// A cluster leaves a journal for each task, and a process may open only so many files.
constexpr std::size_t kOpenJournals = 128;

constexpr std::string_view kIndex = "index";

[[noreturn]] void fail(std::string_view verb, const fs::path& file) {
  const int cause = errno != 0 ? errno : EIO;
  throw std::system_error(cause, std::generic_category(),
                          concat("cannot ", verb, ' ', inQuotes(file.string())));
}

bool isSettled(Ending ending) { return ending >= Ending::ModelFault; }

}  // namespace

RunStore::RunStore(fs::path folder, std::int64_t runs) : folder_(std::move(folder)), runs_(runs) {
  using std::ios;
  index_.pubsetbuf(nullptr, 0);
  if (index_.open(folder_ / kIndex, ios::in | ios::out | ios::trunc | ios::binary) == nullptr) {
    fail("write", folder_ / kIndex);
  }
  refresh();
}

void RunStore::refresh() {
  readers_.clear();  // a network file system shows new bytes only to those who open the file anew
  for (const fs::directory_entry& entry : fs::directory_iterator(folder_)) {
    if (entry.path().extension() != kJournalSuffix) continue;
    const auto number = static_cast<std::uint32_t>(paths_.size());
    const auto [known, isNew] = journals_.try_emplace(entry.path(), Journal{number});
    if (isNew) paths_.push_back(entry.path());
    scan(entry.path(), known->second);
  }
}

void RunStore::extendTo(std::int64_t runs) {
  for (RunNumber run = runs_; run < std::min(runs, indexed_); ++run) {
    const auto ending = static_cast<Ending>(slotOf(run).ending);
    if (ending != Ending::Unknown) ++recorded_;
    if (isSettled(ending)) ++settled_;
  }
  runs_ = std::max(runs_, runs);
}

void RunStore::scan(const fs::path& path, Journal& journal) {
  std::ifstream in(path, std::ios::binary);
  if (!in.seekg(journal.scanned)) fail("read", path);
  while (const auto place = nextRecord(in, journal.scanned)) note(*place, journal.number);
  if (in.bad()) fail("read", path);
}

void RunStore::note(const RecordPlace& place, std::uint32_t journal) {
  if (place.run >= kMostRuns) return;
  const auto known = static_cast<Ending>(slotOf(place.run).ending);
  if (isSettled(known)) return;
  if (known == Ending::Unknown && place.run < runs_) ++recorded_;
  if (isSettled(place.ending) && place.run < runs_) ++settled_;
  if (isSettled(place.ending)) ++settledInAll_;
  indexed_ = std::max(indexed_, place.run + 1);
  const Slot slot{place.offset, place.size, journal, static_cast<std::uint32_t>(place.ending)};
  index_.pubseekpos(place.run * static_cast<std::streamoff>(sizeof slot));
  if (index_.sputn(reinterpret_cast<const char*>(&slot), sizeof slot) != sizeof slot) {
    fail("write", folder_ / kIndex);
  }
}

RunStore::Slot RunStore::slotOf(RunNumber run) {
  Slot slot;
  if (run >= indexed_) return slot;
  index_.pubseekpos(run * static_cast<std::streamoff>(sizeof slot));
  index_.sgetn(reinterpret_cast<char*>(&slot), sizeof slot);
  return slot;
}

std::optional<RunNumber> RunStore::nextUnsettled(RunNumber from) {
  for (RunNumber run = from; run < runs_; ++run) {
    if (!isSettled(static_cast<Ending>(slotOf(run).ending))) return run;
  }
  return std::nullopt;
}

std::ifstream& RunStore::reader(std::uint32_t journal) {
  if (!readers_.contains(journal) && readers_.size() == kOpenJournals) readers_.clear();
  return readers_.try_emplace(journal, paths_[journal], std::ios::binary).first->second;
}

Record RunStore::read(RunNumber run) {
  const Slot slot = slotOf(run);
  const auto ending = static_cast<Ending>(slot.ending);
  if (ending == Ending::Unknown) return {};
  std::string text(slot.size, '\0');
  if (!reader(slot.journal).seekg(slot.offset).read(text.data(), slot.size)) {
    fail("read", paths_[slot.journal]);
  }
  return parseRecord(ending, text);
}

}  // namespace simc::study
