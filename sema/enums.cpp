// This file reads each code or label, and checks that no two enumerands share one.

#include "sema/enums.h"

#include <charconv>
#include <unordered_map>

#include "data/records.h"
#include "support/text.h"

namespace simc::sema {
namespace {

using namespace ir;

Enum::Code codeOf(const Context& context, const syntax::Enumerand& written) {
  if (!written.code) return {};
  // A cell loses the space around it, so a label must too.
  if (written.code.text().starts_with('"')) {
    return std::string(data::trimmed(syntax::unquoted(written.code)));
  }
  const std::string digits = concat(written.negative ? "-" : "", written.code.text());
  std::int64_t number = 0;
  if (std::from_chars(digits.data(), digits.data() + digits.size(), number).ec == std::errc()) {
    return number;
  }
  context.report(Problem::NumberOutOfRange, written.code, "this code is too large for a long")
      .hint("put it in quotes, as a label");
  return {};
}

std::optional<std::string> textOf(const Enum::Code& code) {
  if (const auto* number = std::get_if<std::int64_t>(&code)) return concat(*number);
  if (const auto* label = std::get_if<std::string>(&code)) return *label;
  return std::nullopt;
}

}  // namespace

void defineEnum(const Context& context, const syntax::Enum& written) {
  Enum* enumeration = context.make(Enum{std::string(written.name.text()), written.name, {}});
  context.names().define(context.view.scope, Space::Enum, written.name, enumeration);
  std::unordered_map<std::string, Span> owners;  // of the codes and labels so far
  for (const syntax::Enumerand& each : written.enumerands) {
    enumeration->enumerands.emplace_back(each.name.text());
    const auto value = static_cast<std::int32_t>(enumeration->enumerands.size());
    context.names().define(context.view.scope, Space::Value, each.name,
                           Enumerand{enumeration, value});

    const auto text = textOf(enumeration->codes.emplace_back(codeOf(context, each)));
    if (!text || owners.try_emplace(*text, each.name).second) continue;
    context
        .report(Problem::BadCode, each.code,
                concat(inQuotes(*text), " already stands for ", inQuotes(owners[*text].text()),
                       ", so a file could not tell the two apart"))
        .note(owners[*text], "that one has the same code or label");
  }
}

}  // namespace simc::sema
