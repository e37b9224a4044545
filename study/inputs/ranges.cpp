// This parses and checks the ranges, and finds the value at a share of the way along each.

#include "study/inputs/ranges.h"

#include <algorithm>
#include <cmath>
#include <cstdlib>

#include "study/refusal.h"
#include "support/fields.h"
#include "support/text.h"

namespace simc::study {

Range::Range(std::string_view text, const std::vector<Global>& globals) {
  const auto [global, rest] = assignment(text, globals);
  name_ = global.name;
  type_ = global.type;
  if (!type_.isNumber()) {
    throw Refusal(concat(inQuotes(name_), " is no number, so it cannot have a range"),
                  "fix it with --set, or let the model choose it from a number that has a range");
  }
  const std::string range = concat("the range ", inQuotes(rest), " of ", inQuotes(name_));
  const std::vector<std::string_view> parts = fieldsOf(rest, ':');
  logarithmic_ = parts.size() == 3 && parts[2] == "log";
  if (parts.size() != 2 && !logarithmic_) {
    throw Refusal(range + " is not of the form LOW:HIGH or LOW:HIGH:log");
  }
  const std::string low = numberFor(parts[0], global).text();
  const std::string high = numberFor(parts[1], global).text();
  spelling_ = concat(low, ':', high, logarithmic_ ? ":log" : "");
  low_ = std::strtod(low.c_str(), nullptr);
  high_ = std::strtod(high.c_str(), nullptr);

  if (isWhole() && std::max(std::abs(low_), std::abs(high_)) >= 1e15) {
    throw Refusal(range + " has a bound of more than 15 digits");
  }
  if (low_ > high_) {
    throw Refusal(range + " ends below its start", concat("write ", high, ':', low));
  }
  if (logarithmic_ && low_ <= 0) throw Refusal(range + " is logarithmic, so it must lie above 0");
  if (valueAt(0) == valueAt(1)) {
    throw Refusal(range + " holds only one value", "widen it, or fix the value with --set");
  }
}

std::string Range::valueAt(double share) const {
  const double end = isWhole() ? high_ + 1 : high_;
  const double value = logarithmic_ ? std::exp(std::lerp(std::log(low_), std::log(end), share))
                                    : std::lerp(low_, end, share);
  const double within = std::clamp(isWhole() ? std::floor(value) : value, low_, high_);
  if (isWhole()) return concat(static_cast<std::int64_t>(within));
  return ir::spelling(type_.isWide() ? ir::Value(within) : ir::Value(static_cast<float>(within)),
                      type_);
}

Ranges::Ranges(const std::vector<std::string>& texts, const std::vector<Global>& globals,
               const std::vector<Setting>& set) {
  if (texts.empty()) {
    throw Refusal("no input has a range", "give each one, as in: --range NAME=LOW:HIGH");
  }
  if (texts.size() > kMost) throw Refusal(concat("a study can have at most ", kMost, " ranges"));
  for (const std::string& text : texts) {
    const std::string& name = ranges_.emplace_back(text, globals).name();
    if (isAmong(set, name)) throw Refusal(inQuotes(name) + " is both set and given a range");
    if (std::ranges::count(ranges_, name, &Range::name) > 1) {
      throw Refusal(inQuotes(name) + " is given two ranges");
    }
  }
}

std::vector<std::string> Ranges::names() const {
  std::vector<std::string> names(size());
  std::ranges::transform(ranges_, names.begin(), &Range::name);
  return names;
}

std::vector<Setting> Ranges::spellings() const {
  std::vector<Setting> all(size());
  for (std::size_t i = 0; i < size(); ++i) all[i] = {ranges_[i].name(), ranges_[i].spelling()};
  return all;
}

std::vector<Setting> Ranges::settingsAt(std::span<const double> point) const {
  std::vector<Setting> all(size());
  for (std::size_t i = 0; i < size(); ++i) {
    all[i] = {ranges_[i].name(), ranges_[i].valueAt(point[i])};
  }
  return all;
}

}  // namespace simc::study
