// A case is a program whose comments say what must happen when it is compiled and run. This part
// reads those comments and judges an outcome by them. They are:
//
//   // compile: OPTIONS             what else to give simc
//   // run: ITERATIONS [options]    how to run it; the default is 1
//   // expect: LINE                 the whole output, line by line
//   // exact: yes                   numbers must match as text, and not merely as 32-bit floats
//   // mean: LABEL (I) = X +- D     the mean of the values printed for that label and iteration
//   code  // error[: WORDS]         a message on this line, which has these words; likewise
//                                   `warning`, `advice` and `runtime error`
//   // error anywhere: WORDS        an error that belongs to no particular line
//
// Any other error or warning fails the case, but other advice does not. Warnings and advice are not
// compared when there are errors. A case called main also has the marks of the .model files in and
// below its folder.
#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "tests/harness/batch.h"

namespace simc::test {

struct Expectations {
  struct Mean {
    std::string label;
    double value;
    double slack;
  };
  // The key is "file:line: kind", and the value is the words of the message.
  using Messages = std::map<std::string, std::string>;

  explicit Expectations(const std::filesystem::path& program);

  // Gives a line for each way in which the result is not as expected.
  std::vector<std::string> faultsIn(const BatchResult& result) const;

  std::string options;
  std::string arguments = "1";
  std::vector<std::string> output;
  bool exact = false;
  std::vector<Mean> means;
  Messages messages;
  std::optional<std::string> errorAnywhere;
};

}  // namespace simc::test
