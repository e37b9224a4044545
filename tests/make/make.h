// The tests of Makefile.jasmin share this fixture: a folder with a scenario, an import and a data
// file, in which a test runs the real Make.
#pragma once

#include <gmock/gmock.h>

#include <chrono>

#include "support/text.h"
#include "tests/harness/workspace.h"

namespace simc::test {

using testing::HasSubstr;

constexpr std::string_view kShop = R"(
  int price = 2;
  type Shop {
    watched int takings;
    int sold;
    void Shop(int units) { sold = units; }
    void iterate(int day) { takings = price * sold * day; }
  }
)";

class Make : public testing::Test, protected Workspace {
 protected:
  Make() {
    write("shop.model", kShop);
    write("shops.csv", "units\n5\n");
    write("town.scenario", R"(import "shop.model"; create Shop from "shops.csv";)");
  }

  static std::string makefile() { return (sourceFolder() / "Makefile.jasmin").string(); }

  // Uses Makefile.jasmin by itself.
  Outcome alone(std::string_view arguments) const {
    return shell(concat("make -f ", shellWord(makefile()), " SCENARIO=town.scenario ", arguments));
  }

  void writeMakefile(std::string_view rules) const {
    std::filesystem::copy_file(makefile(), path() / "Makefile.jasmin");
    write("Makefile", concat("include Makefile.jasmin\n", rules));
  }

  // Everything else becomes older, however coarse the file system's clock.
  void edit(const std::filesystem::path& name, std::string_view bytes) const {
    for (const auto& entry : std::filesystem::recursive_directory_iterator(path())) {
      std::filesystem::last_write_time(entry, entry.last_write_time() - std::chrono::seconds(2));
    }
    write(name, bytes);
  }

  // Jasmin's JVM takes most of a build's time. The script `quick` copies the classes that it made
  // the first time, for tests in which the model stays the same.
  void writeQuickJasmin() const {
    write("quick", R"(if [ -d made ]; then cp made/* "$2/"; exit; fi
      jasmin "$@" && mkdir made && cp "$2"/*.class made)");
  }

  std::string files() const { return shell("find . -mindepth 1 | LC_ALL=C sort | xargs").out; }
};

MATCHER_P(Prints, text, "") { return arg.status == 0 && arg.out == text; }
MATCHER_P(FailsWith, text, "") { return arg.status != 0 && arg.err.find(text) != arg.err.npos; }

// `make -q` gives 0 if there is nothing to do and 1 if there is.
MATCHER(IsUpToDate, "") { return arg.status == 0; }
MATCHER(IsOutOfDate, "") { return arg.status == 1; }

}  // namespace simc::test
