// This parses settings, lists and ranges, and words the messages for those that the model cannot
// take.

#include "study/settings.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdlib>
#include <map>
#include <utility>

#include "study/refusal.h"
#include "support/fields.h"
#include "support/text.h"

namespace simc::study {
namespace {

using ir::Kind;

std::string_view trimmed(std::string_view text) {
  while (text.starts_with(' ')) text.remove_prefix(1);
  while (text.ends_with(' ')) text.remove_suffix(1);
  return text;
}

std::vector<std::string> namesOfValues(const ir::Type& type) {
  if (type.kind == Kind::Enum) return type.enumeration->enumerands;
  return {"false", "true"};
}

[[noreturn]] void wrongValue(std::string_view text, const Global& global) {
  const ir::Type& type = global.type;
  const std::string expected =
      type.isWhole()  ? concat("a whole number that fits ", type.isWide() ? 64 : 32, " bits")
      : type.isReal() ? concat("a number within the range of a ", spelling(type))
                      : listed(namesOfValues(type), "or");
  throw Refusal(concat(inQuotes(global.name), " takes ", expected, ", not ", inQuotes(text)));
}

// A real number as the model will hold it.
double rounded(const std::string& value, const ir::Type& type) {
  return type.isWide() ? std::strtod(value.c_str(), nullptr) : std::strtof(value.c_str(), nullptr);
}

bool fits(const std::string& value, const ir::Type& type) {
  if (type.isReal()) return std::isfinite(rounded(value, type));
  const auto whole = numberIn<std::int64_t>(value);
  return whole && (type.isWide() || std::in_range<std::int32_t>(*whole));
}

std::string valueFor(std::string_view text, const Global& global) {
  if (global.type.isNumber()) return numberFor(text, global).text();
  for (const std::string& word : namesOfValues(global.type)) {
    if (word == trimmed(text)) return word;
  }
  wrongValue(text, global);
}

// The same for two values if the model cannot tell them apart. Adding zero makes -0.0 into 0.0.
std::int64_t asTheModelSeesIt(const std::string& value, const ir::Type& type) {
  if (type.isWhole()) return std::stoll(value);
  if (type.isReal()) return std::bit_cast<std::int64_t>(rounded(value, type) + 0.0);
  const std::vector<std::string> words = namesOfValues(type);
  return std::find(words.begin(), words.end(), value) - words.begin();
}

// The distance between two longs need not fit a long, so ranges are counted modulo 2^64.
std::uint64_t distance(std::int64_t a, std::int64_t b) {
  return static_cast<std::uint64_t>(std::max(a, b)) - static_cast<std::uint64_t>(std::min(a, b));
}

}  // namespace

std::vector<Global> settableGlobals(const ir::Program& program) {
  std::vector<Global> globals;
  for (const ir::Definition* definition : program.shared) {
    const ir::Variable& variable = *definition->variable;
    if (variable.isSettable()) globals.push_back({variable.name, variable.type, variable.span});
  }
  return globals;
}

std::pair<const Global&, std::string_view> assignment(std::string_view text,
                                                      const std::vector<Global>& globals) {
  const std::size_t equals = text.find('=');
  if (equals == std::string_view::npos) throw Refusal("expected NAME=VALUE, not " + inQuotes(text));
  const std::string_view name = trimmed(text.substr(0, equals));
  SpellingGuess guess(name);
  for (const Global& global : globals) {
    if (global.name == name) return {global, text.substr(equals + 1)};
    guess.consider(global.name);
  }
  throw Refusal(concat("the model has no global ", inQuotes(name), " that can be set"),
                guess.best().empty() ? "it must be a global that is neither const nor an array"
                                     : concat("did you mean ", inQuotes(guess.best()), '?'));
}

Decimal numberFor(std::string_view text, const Global& global) {
  const std::optional<Decimal> number = Decimal::parse(trimmed(text));
  if (!number || !fits(number->text(), global.type)) wrongValue(text, global);
  return *number;
}

std::vector<Setting> parseSettings(const std::vector<std::string>& texts,
                                   const std::vector<Global>& globals) {
  std::map<std::string, std::string> values;
  for (const std::string& text : texts) {
    const auto [global, value] = assignment(text, globals);
    values[global.name] = valueFor(value, global);
  }
  std::vector<Setting> settings;
  settings.reserve(values.size());
  for (const auto& [name, value] : values) settings.push_back({name, value});
  return settings;
}

bool isAmong(const std::vector<Setting>& settings, std::string_view name) {
  return std::ranges::find(settings, name, &Setting::name) != settings.end();
}

Varied::Varied(std::string_view text, const std::vector<Global>& globals) {
  const auto [global, list] = assignment(text, globals);
  name_ = global.name;
  for (const std::string_view item : fieldsOf(list, ',')) {
    if (global.type.isNumber() && item.find(':') != std::string_view::npos) {
      addRange(item, global);
    } else {
      const std::string value = valueFor(item, global);
      add(value, 1, value);
    }
  }
  requireDistinct(global);
}

void Varied::addRange(std::string_view text, const Global& global) {
  const std::string range = concat("the range ", inQuotes(text), " of ", inQuotes(name_));
  const std::vector<std::string_view> parts = fieldsOf(text, ':');
  if (parts.size() != 3) throw Refusal(range + " is not of the form FROM:TO:STEP");
  const Decimal first = numberFor(parts[0], global);
  const Decimal last = numberFor(parts[1], global);
  const Decimal stride = numberFor(parts[2], global);

  int exponent = stride.exponent();
  for (const Decimal* bound : {&first, &last}) {
    if (!bound->isZero()) exponent = std::min(exponent, bound->exponent());
  }
  const auto from = first.units(exponent);
  const auto to = last.units(exponent);
  const auto step = stride.units(exponent);
  if (!from || !to || !step) throw Refusal(range + " needs more than 18 digits");
  if (*step == 0) throw Refusal(range + " has a step of zero");
  if (*to != *from && (*to < *from) != (*step < 0)) {
    throw Refusal(range + " steps away from its end",
                  "the step would have to be " + stride.negated().text());
  }
  const auto steps =
      std::min<std::uint64_t>(distance(*from, *to) / distance(0, *step), kMostValues);
  add(Range{*from, *step, exponent}, static_cast<std::int64_t>(steps) + 1,
      concat(first.text(), ':', last.text(), ':', stride.text()));
}

void Varied::add(std::variant<std::string, Range> item, std::int64_t count,
                 std::string_view spelling) {
  const std::int64_t end = (ends_.empty() ? 0 : size()) + count;
  if (end > kMostValues) {
    throw Refusal(concat(inQuotes(name_), " would take more than ", kMostValues, " values"));
  }
  spelling_ += concat(items_.empty() ? "" : ",", spelling);
  items_.push_back(std::move(item));
  ends_.push_back(end);
}

// Two combinations with the same settings would look like a finding of "no difference".
void Varied::requireDistinct(const Global& global) const {
  std::vector<std::int64_t> seen(size());
  for (std::int64_t i = 0; i < size(); ++i) seen[i] = asTheModelSeesIt(value(i), global.type);
  std::sort(seen.begin(), seen.end());
  const auto twice = std::adjacent_find(seen.begin(), seen.end());
  if (twice == seen.end()) return;
  std::int64_t index = 0;
  while (asTheModelSeesIt(value(index), global.type) != *twice) ++index;
  const char* digits = global.type.isWide() ? "a double keeps about sixteen digits"
                                            : "a float keeps about seven digits";
  throw Refusal(concat(inQuotes(name_), " would take the value ", value(index), " twice"),
                global.type.isReal() ? digits : "");
}

std::string Varied::value(std::int64_t index) const {
  const auto item = std::upper_bound(ends_.begin(), ends_.end(), index) - ends_.begin();
  if (const auto* single = std::get_if<std::string>(&items_[item])) return *single;
  const Range& range = std::get<Range>(items_[item]);
  const auto steps = static_cast<std::uint64_t>(index - (item == 0 ? 0 : ends_[item - 1]));
  const std::uint64_t units =
      static_cast<std::uint64_t>(range.from) + steps * static_cast<std::uint64_t>(range.step);
  return Decimal::of(static_cast<std::int64_t>(units), range.exponent).text();
}

}  // namespace simc::study
