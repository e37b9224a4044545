// This test holds the source folders to their order: each may include only from those before it.

#include <gtest/gtest.h>

#include <filesystem>
#include <set>
#include <string>
#include <vector>

#include "support/files.h"
#include "tests/harness/workspace.h"

namespace simc::test {
namespace {

namespace fs = std::filesystem;

// Gives the folders that a file names in lines of the form `#include "FOLDER/..."`.
std::set<std::string> foldersIncludedBy(const fs::path& file) {
  constexpr std::string_view kStart = "#include \"";
  std::set<std::string> folders;
  for (const std::string& line : linesOf(readFile(file))) {
    if (!line.starts_with(kStart)) continue;
    folders.insert(line.substr(kStart.size(), line.find('/') - kStart.size()));
  }
  return folders;
}

TEST(Layout, EachFolderIncludesOnlyFromThoseBeforeIt) {
  const std::vector<std::string> order = {"support",      "ir",     "ast",       "lexer",  "parser",
                                          "data",         "sema",   "languages", "passes", "jvmgen",
                                          "runtime-java", "system", "toolchain", "report", "study",
                                          "explore",      "lsp",    "driver"};
  const std::set<fs::path> sourceEndings = {".h", ".cpp", ".def", ".y", ".re"};
  std::set<std::string> allowed;
  std::set<std::string> seen;
  for (const std::string& folder : order) {
    allowed.insert(folder);
    if (!fs::exists(sourceFolder() / folder)) continue;
    for (const auto& entry : fs::recursive_directory_iterator(sourceFolder() / folder)) {
      const fs::path& file = entry.path();
      if (!sourceEndings.contains(file.extension())) continue;
      for (const std::string& included : foldersIncludedBy(file)) {
        EXPECT_TRUE(allowed.contains(included)) << file << " includes from " << included;
        seen.insert(included);
      }
    }
  }
  EXPECT_TRUE(seen.contains("support") && seen.contains("driver")) << "no sources were found";
}

}  // namespace
}  // namespace simc::test
