// Users keep files of their own in a study's folder, under names such as outcomes.csv that simc
// also wants. So the folder lists the results that simc wrote, in the format of sha1sum, and simc
// replaces only a file that is still as the list says.

#pragma once

#include <filesystem>
#include <functional>
#include <set>
#include <string>
#include <string_view>
#include <utility>

namespace simc::study {

class OwnFiles {
 public:
  // Names, each with a SHA-1.
  using Digests = std::set<std::pair<std::string, std::string>>;

  explicit OwnFiles(std::filesystem::path folder);

  bool includes(std::string_view name) const;

  // `rename` puts these files in place. A kill at any moment leaves old and new ones both listed.
  void replace(const Digests& written, const std::function<void()>& rename);

 private:
  void save() const;

  std::filesystem::path folder_;
  Digests listed_;
};

}  // namespace simc::study
