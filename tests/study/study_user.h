// This is the fixture and the model for tests that type the commands of studies.

#pragma once

#include "tests/driver/user.h"

namespace simc::test {

// Each toss adds a draw that is shared between settings to a `bonus` that is not. `calls` and
// `tosses` would show it if a run began with what the one before left behind.
constexpr std::string_view kCoins = R"(enum Side { Heads, Tails }
int bonus = 0;
Side side;
int divisor = 1;
watched int calls;
type Coin {
  watched static int tosses;
  watched int gain;
  void iterate(int i) { gain = (0 ... 9) / divisor + bonus; calls++; tosses++; }
}
create 4 of Coin();
)";

class StudyUser : public User {
 protected:
  StudyUser() { write("m.scenario", kCoins); }

  // The rows of a table that contain `text`, as fields.
  std::vector<std::vector<std::string>> rows(const std::string& file, std::string_view text) const {
    std::vector<std::vector<std::string>> found;
    for (const std::string& line : linesOf(read(file))) {
      if (line.find(text) != std::string::npos) found.push_back(split(line, ','));
    }
    return found;
  }

  // The fields from `first` on, as numbers, of the first row that contains `text`.
  std::vector<double> figures(const std::string& file, std::string_view text,
                              std::size_t first) const {
    const std::vector<std::string> fields = rows(file, text).at(0);
    std::vector<double> numbers;
    for (std::size_t i = first; i < fields.size(); ++i) numbers.push_back(std::stod(fields[i]));
    return numbers;
  }

  // Kills a study in the folder `out` once it has made so many runs.
  void killAfter(int runs, std::string_view command) const {
    writeStallingJava(runs);
    succeed(concat("JAVA=./stalls ", command, " -d out --jobs 1 &\n",
                   "await eval '[ $(cat out/unfinished/local*.journal | grep -c ^=) = ", runs,
                   " ]'; kill -KILL $!; await gone $(cat pids)"));
  }

  // A JVM for `JAVA=./stalls` that notes its process, makes so many runs, and then hangs.
  void writeStallingJava(int runs) const {
    write("stalls", concat("#!/bin/bash\necho $$ >>", shellWord((path() / "pids").string()),
                           "\nexec java \"$@\" < <(sed -u ", runs,
                           "q; exec tail --pid=$$ -s 0.1 -f /dev/null)\n"));
    std::filesystem::permissions(path() / "stalls", std::filesystem::perms::owner_all);
  }
};

}  // namespace simc::test
