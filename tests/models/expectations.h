#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <vector>

namespace simc::test {

// What the comments of a case say. It is a .scenario file; a main.scenario includes the .model
// files in its folder.
//
//   // run: ITERATIONS [options]    how to run it; the default is 1
//   // expect: LINE                 the whole output, line by line
//   // mean: LABEL (I) = X +- D     the mean of the values printed for that label and iteration
//   code  // error[: WORDS]         likewise `warning` and `runtime error`; no others may occur
//   // error anywhere: WORDS        an error that belongs to no line
struct Expectations {
  struct Mean {
    std::string label;
    double value;
    double slack;
  };
  // By "file:line: kind", the words that the message must have.
  using Messages = std::map<std::string, std::string>;

  explicit Expectations(const std::filesystem::path& scenario);

  bool expects(const std::string& kind) const;

  std::string arguments = "1";
  std::string output;
  std::vector<Mean> means;
  Messages messages;

 private:
  void read(const std::filesystem::path& file);
};

// Standard error in the same form: for each place and kind, all that was said there except the
// source lines. Warnings are left out if there is an error.
Expectations::Messages messagesIn(const std::string& standardError);

}  // namespace simc::test
