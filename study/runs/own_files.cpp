// This reads and writes the list of the result files that simc made.

#include "study/runs/own_files.h"

#include <algorithm>
#include <array>
#include <fstream>

#include "study/digest.h"
#include "support/text.h"
#include "system/pending_file.h"

namespace simc::study {
namespace {

constexpr std::string_view kOwnFiles = ".simc-results";

std::string digestOfFile(const std::filesystem::path& path) {
  Digest digest;
  std::ifstream file(path, std::ios::binary);
  std::array<char, 1 << 16> piece{};
  while (file.read(piece.data(), piece.size()).gcount() > 0) {
    digest.add({piece.data(), static_cast<std::size_t>(file.gcount())});
  }
  return digest.finish();
}

}  // namespace

OwnFiles::OwnFiles(std::filesystem::path folder) : folder_(std::move(folder)) {
  std::ifstream list(folder_ / kOwnFiles);
  for (std::string sha1, name; list >> sha1 >> name;) listed_.emplace(name, sha1);
}

bool OwnFiles::includes(std::string_view name) const {
  return std::filesystem::is_regular_file(folder_ / name) &&
         listed_.contains({std::string(name), digestOfFile(folder_ / name)});
}

void OwnFiles::replace(const Digests& written, const std::function<void()>& rename) {
  listed_.insert(written.begin(), written.end());
  save();
  rename();
  const auto isOutdated = [&](const Digests::value_type& entry) {
    const bool replaced = std::ranges::count(written, entry.first, &Digests::value_type::first) > 0;
    return replaced ? !written.contains(entry) : !std::filesystem::exists(folder_ / entry.first);
  };
  if (std::erase_if(listed_, isOutdated) > 0) save();
}

void OwnFiles::save() const {
  system::PendingFile list(folder_ / kOwnFiles);
  for (const auto& [name, sha1] : listed_) list.write(concat(sha1, "  ", name, '\n'));
  list.closeDurably();
  list.commit();
}

}  // namespace simc::study
