// This sorts the words of a command line into options and operands, given a table of the options.
// It knows none of simc's own options; those are in options.cpp.

#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace simc::driver {

struct Option {
  std::string_view spelling;  // "-d" or "--seed"
  std::string_view value;     // what the help calls it; empty for a switch
  std::string_view help;
  // Its value is another program's option. Otherwise a value such as `--x` is taken for a slip.
  bool takesAnOption = false;
};

struct OptionGroup {
  std::string_view title;
  std::span<const Option> options;
};

std::string describeOptions(const std::vector<OptionGroup>& groups);

// A command line, sorted into options and operands. What is wrong with it is thrown as a Failure.
class Arguments {
 public:
  // Gives a hint for an option that is not in the groups, or nothing.
  using Hint = std::function<std::string(std::string_view spelling)>;

  Arguments(const std::vector<std::string>& words, const std::vector<OptionGroup>& groups,
            const Hint& hintFor);

  const std::vector<std::string>& operands() const { return operands_; }

  bool has(std::string_view spelling) const { return !all(spelling).empty(); }
  std::vector<std::string> all(std::string_view spelling) const;
  // The last one wins, so that a Makefile's flags can be overridden.
  std::optional<std::string> last(std::string_view spelling) const;
  std::optional<std::string> oneOf(std::string_view spelling,
                                   const std::vector<std::string>& choices) const;
  std::optional<std::int32_t> positive(std::string_view spelling) const;
  // Whether the last of these two switches was the first.
  std::optional<bool> either(std::string_view on, std::string_view off) const;

 private:
  std::vector<std::pair<std::string, std::string>> given_;
  std::vector<std::string> operands_;
};

// `what` is how a message names it.
std::int64_t wholeNumber(std::string_view what, std::string_view text, std::int64_t least,
                         std::int64_t most);
[[noreturn]] void rejectNumber(std::string_view what, std::string_view text, std::int64_t least,
                               std::int64_t most);

}  // namespace simc::driver
