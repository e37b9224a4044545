// This file tries the spellings of an enumerand from the most exact to the least.
#include "data/enumerands.h"

#include "data/names.h"
#include "data/numbers.h"

namespace simc::data {
namespace {

std::string foldedLabel(std::string_view text) { return foldedName(plainText(text)); }

}  // namespace

Enumerands::Enumerands(const ir::Enum& enumeration) {
  std::int32_t value = 0;
  for (const ir::Enum::Code& code : enumeration.codes) {
    ++value;
    if (const auto* number = std::get_if<std::int64_t>(&code)) byCode_[*number] = {value};
    if (const auto* label = std::get_if<std::string>(&code)) {
      exact_[*label] = {value};
      byFoldedLabel_[foldedLabel(*label)].push_back(value);
    }
  }
  value = 0;
  for (const std::string& name : enumeration.enumerands) {
    exact_.try_emplace(name, Values{++value});
    byFoldedName_[foldedName(name)].push_back(value);
  }
}

const Enumerands::Values& Enumerands::find(const std::string& text) const {
  if (const auto found = exact_.find(text); found != exact_.end()) return found->second;
  // A code may come padded, as 01, or from a column of reals, as 1.0.
  if (const Readings readings = readNumber(text); !readings.ambiguous()) {
    const auto& spelling = readings.withPoint ? readings.withPoint : readings.withComma;
    const std::optional<std::int64_t> code = spelling ? exactLong(*spelling) : std::nullopt;
    if (code && byCode_.contains(*code)) return byCode_.at(*code);
  }
  const auto label = byFoldedLabel_.find(foldedLabel(text));
  if (label != byFoldedLabel_.end()) return label->second;
  const auto name = byFoldedName_.find(foldedName(text));
  return name != byFoldedName_.end() ? name->second : none_;
}

}  // namespace simc::data
