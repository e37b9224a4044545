// These tests hold the compiled runtime to the rules of docs/runtime.md: which package may use
// which, as the table there says, and what no class may contain.

#include <gmock/gmock.h>

#include <map>
#include <set>

#include "support/files.h"
#include "support/text.h"
#include "tests/harness/workspace.h"

namespace simc::test {
namespace {

using Packages = std::set<std::string>;

// The words of a table's cell that stand between backquotes.
std::vector<std::string> namesIn(const std::string& cell) {
  const std::vector<std::string> pieces = split(cell, '`');
  std::vector<std::string> names;
  for (std::size_t i = 1; i < pieces.size(); i += 2) names.push_back(pieces[i]);
  return names;
}

// What each package may use. A row may name only earlier rows, which rules out a cycle.
std::map<std::string, Packages> documentedUses() {
  std::map<std::string, Packages> uses;
  for (const std::string& line : linesOf(readFile(sourceFolder() / "docs/runtime.md"))) {
    if (!line.starts_with("| `simrt")) continue;
    const std::vector<std::string> cells = split(line, '|');
    Packages allowed;
    for (const std::string& name : namesIn(cells.at(4))) {
      EXPECT_TRUE(uses.contains("simrt." + name)) << name << " is not above " << line;
      allowed.insert("simrt." + name);
    }
    uses[namesIn(cells.at(1)).at(0)] = allowed;
  }
  return uses;
}

TEST(RuntimePackages, UseOnlyWhatTheTableAllows) {
  const Outcome jdeps =
      Workspace().shell("jdeps -verbose:package " + shellWord(runtimeClasses().string()) +
                        R"( | awk '$1 ~ /^simrt/ { print $1, $3 }')");
  std::map<std::string, Packages> actual;
  for (const std::string& line : linesOf(jdeps.out)) {
    const std::vector<std::string> pair = split(line, ' ');
    Packages& used = actual[pair.at(0)];
    if (!pair.at(1).starts_with("java.")) used.insert(pair.at(1));
  }
  const std::map<std::string, Packages> allowed = documentedUses();
  ASSERT_EQ(actual.size(), allowed.size()) << jdeps;
  for (const auto& [package, used] : actual) {
    ASSERT_TRUE(allowed.contains(package)) << package;
    EXPECT_THAT(used, testing::IsSubsetOf(allowed.at(package))) << package;
  }
}

TEST(RuntimeClasses, HaveNoInvokedynamic) {
  int classes = 0;
  for (const auto& file : std::filesystem::recursive_directory_iterator(runtimeClasses())) {
    if (!file.is_regular_file()) continue;
    ++classes;
    EXPECT_EQ(readFile(file.path()).find("BootstrapMethods"), std::string::npos) << file.path();
  }
  EXPECT_GT(classes, 0);
}

// Before Java 17, arithmetic that is not strictfp may keep a wider exponent on some processors.
TEST(RuntimeClasses, DoAllFloatingPointArithmeticStrictly) {
  const Outcome methods = Workspace().shell("find " + shellWord(runtimeClasses().string()) +
                                            R"( -name '*.class' -exec javap -c -p {} + |
      awk '/^[a-z].*class / { class = $0 } /^  [^ ]/ { method = $0 }
           $2 ~ /^([fd](add|sub|mul|div|rem)|d2f)$/ { print class method }' | sort -u)");
  EXPECT_THAT(methods.out, testing::HasSubstr("nextFloat")) << methods;
  EXPECT_THAT(linesOf(methods.out), testing::Each(testing::HasSubstr(" strictfp ")));
}

}  // namespace
}  // namespace simc::test
