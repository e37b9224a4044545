// This checks the values of --set and --vary against the model. Each is kept in one spelling, so
// that `30` and `30.0` make the same study. What is wrong with them is thrown as a Refusal.

#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

#include "ir/program.h"
#include "study/decimal.h"

namespace simc::study {

struct Global {
  std::string name;
  ir::Type type;
  Span span{};
};

std::vector<Global> settableGlobals(const ir::Program& program);

struct Setting {
  std::string name;
  std::string value;

  std::string text() const { return name + '=' + value; }
};

// Takes texts of the form NAME=VALUE, and sorts them by name. The last of a name wins, as in a run.
std::vector<Setting> parseSettings(const std::vector<std::string>& texts,
                                   const std::vector<Global>& globals);
bool isAmong(const std::vector<Setting>& settings, std::string_view name);

// Splits NAME=REST.
std::pair<const Global&, std::string_view> assignment(std::string_view text,
                                                      const std::vector<Global>& globals);
// Reads a number that the global can hold.
Decimal numberFor(std::string_view text, const Global& global);

// A global and the values that it takes in turn. A range is not spelt out.
class Varied {
 public:
  static constexpr std::int64_t kMostValues = 10'000'000;

  // Takes NAME=ITEM,ITEM,... where an item is a value or FROM:TO:STEP.
  Varied(std::string_view text, const std::vector<Global>& globals);

  const std::string& name() const { return name_; }
  // What stood after the `=`.
  const std::string& items() const { return spelling_; }
  std::int64_t size() const { return ends_.back(); }
  std::string value(std::int64_t index) const;

 private:
  // In units of 10^exponent.
  struct Range {
    std::int64_t from;
    std::int64_t step;
    int exponent;
  };

  void addRange(std::string_view text, const Global& global);
  void add(std::variant<std::string, Range> item, std::int64_t count, std::string_view spelling);
  void requireDistinct(const Global& global) const;

  std::string name_;
  std::string spelling_;
  std::vector<std::variant<std::string, Range>> items_;
  std::vector<std::int64_t> ends_;  // how many values there are up to the end of each item
};

}  // namespace simc::study
