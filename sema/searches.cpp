// This file follows the keys of each search to a constant array, and reads its list or its data.

#include "sema/searches.h"

#include <cmath>
#include <limits>
#include <unordered_map>

#include "ir/queries.h"
#include "support/text.h"

namespace simc::sema {
namespace {

using namespace ir;

// A key that is not a literal is left out.
std::vector<std::optional<Value>> constantKeysOf(const Definition& definition) {
  const Type element = definition.variable->type.scalar();
  std::vector<std::optional<Value>> keys;
  keys.reserve(definition.list.size());
  for (const Expr* entry : definition.list) {
    keys.push_back(entry->type == element ? literalValue(*entry) : std::nullopt);
  }
  if (const Elements* data = definition.data) {
    if (data->first[0] > 0) return {valueOf(element, std::numeric_limits<double>::quiet_NaN())};
    for (std::span<const std::int32_t> words = data->values; !words.empty();) {
      keys.emplace_back(unpack(words, element));
    }
  }
  return keys;
}

// Says why they do not rise, or gives nothing. Equal neighbours make a step, and are allowed.
std::string faultInKeys(const Definition& definition) {
  const Variable& array = *definition.variable;
  const std::vector<std::optional<Value>> keys = constantKeysOf(definition);
  std::optional<Value> last;
  for (std::size_t i = 0; i < keys.size(); ++i) {
    const std::optional<Value>& key = keys[i];
    if (!key) continue;
    if (std::isnan(toDouble(*key))) return concat(array.name, '[', i, "] is NaN");
    if (last && *key < *last) {
      return concat(array.name, '[', i, "] is ", spelling(*key, array.type.scalar()), ", after ",
                    spelling(*last, array.type.scalar()));
    }
    last = key;
  }
  return "";
}

}  // namespace

void checkSearchedKeys(Program& program, Diagnostics& diagnostics) {
  std::unordered_map<const Variable*, const Definition*> unchecked;
  for (const Definition& definition : program.arena.all<Definition>()) {
    const Variable& variable = *definition.variable;
    if (variable.isConst && variable.type.rank == 1 && variable.type.indexed().isNumber()) {
      unchecked[&variable] = &definition;
    }
  }
  for (const Expr& expr : program.arena.all<Expr>()) {
    const auto* call = std::get_if<BuiltinCall>(&expr.node);
    if (call == nullptr || infoOf(call->builtin).group != BuiltinGroup::Search) continue;
    const auto* keys = std::get_if<Read>(&call->arguments[0]->node);
    const auto found = unchecked.extract(keys != nullptr ? keys->variable : nullptr);
    const std::string fault = found ? faultInKeys(*found.mapped()) : "";
    if (fault.empty()) continue;
    diagnostics
        .report(
            Problem::UnorderedKeys, call->arguments[0]->span,
            concat("the keys of ", inQuotes(infoOf(call->builtin).name), " must rise, but ", fault))
        .note(found.key()->span, "they are defined here")
        .hint("sort the keys, with their values, into ascending order");
  }
}

}  // namespace simc::sema
