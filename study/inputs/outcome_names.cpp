// A name is checked by mending it: each part is replaced by the nearest that the model has. If that
// changes nothing the name is right, and otherwise the result is the suggestion.

#include "study/inputs/outcome_names.h"

#include <algorithm>
#include <array>
#include <limits>
#include <tuple>
#include <utility>

#include "ir/queries.h"
#include "report/summary_reader.h"
#include "study/refusal.h"
#include "support/fields.h"
#include "support/text.h"

namespace simc::study {
namespace {

constexpr std::size_t kNamesListed = 12;
// This bounds the search for an array's size through a chain of constants.
constexpr int kMostSteps = 200;

std::vector<const ir::Definition*> allDefinitions(const ir::Program& program) {
  std::vector<const ir::Definition*> all = program.shared;
  for (const ir::ObjectType* type : program.types) {
    all.insert(all.end(), type->fields.begin(), type->fields.end());
  }
  return all;
}

std::string ownerOf(const ir::Variable& variable) {
  return variable.owner != nullptr ? variable.owner->name : std::string(kOwnerOfGlobals);
}

// Two variables of one name can be told apart in a summary if they differ in this.
auto formOf(const ir::Type& type) {
  return std::tuple(type.rank, type.enumeration != nullptr, type.indexedBy[0] != nullptr,
                    type.indexedBy[1] != nullptr);
}

std::string nearestEnumerand(const ir::Enum& enumeration, std::string_view word) {
  SpellingGuess guess(word);
  for (const std::string& enumerand : enumeration.enumerands) {
    if (enumerand == word) return enumerand;
    guess.consider(enumerand);
  }
  return guess.best().empty() ? enumeration.enumerands.front() : guess.best();
}

// If one of the words is near one of the choices, adds that to the name and gives its index.
template <std::size_t N>
std::size_t choose(const std::array<std::string_view, N>& choices,
                   const std::vector<std::string_view>& words, std::string& name) {
  for (const std::string_view word : words) {
    SpellingGuess guess(word);
    for (const std::string_view choice : choices) guess.consider(choice);
    if (guess.best().empty()) continue;
    name += ':' + guess.best();
    return std::ranges::find(choices, guess.best()) - choices.begin();
  }
  return 0;
}

[[noreturn]] void refuseOutcome(std::string_view name, const std::string& hint) {
  throw Refusal("the model has no outcome " + inQuotes(name), hint);
}

}  // namespace

std::vector<Watched> watchedIn(const ir::Program& program) {
  std::vector<Watched> watched;
  for (const ir::Definition* definition : allDefinitions(program)) {
    const ir::Variable& variable = *definition->variable;
    if (!variable.watched) continue;
    const auto isNamesake = [&](const ir::Definition* other) {
      const ir::Variable& global = *other->variable;
      return global.watched && global.owner == nullptr && global.name == variable.name &&
             formOf(global.type) == formOf(variable.type);
    };
    const bool isQualified = variable.owner != nullptr && variable.owner->name == kOwnerOfGlobals &&
                             std::ranges::any_of(program.shared, isNamesake);
    watched.push_back({definition, ownerOf(variable),
                       isQualified ? concat(kOwnerOfGlobals, '.', variable.name) : variable.name});
  }
  return watched;
}

OutcomeNames::OutcomeNames(const ir::Program& program, std::vector<Setting> settings,
                           std::vector<std::string> changing)
    : program_(program),
      watched_(watchedIn(program)),
      settings_(std::move(settings)),
      changing_(std::move(changing)) {}

Outcome OutcomeNames::parse(std::string_view name) const {
  std::vector<std::string_view> words = fieldsOf(name, ':');
  const std::string_view path = words.front();
  words.erase(words.begin());
  const Watched& watched = nearestVariable(path, name);
  const std::string variable =
      watched.variable +
      nearestSuffix(*watched.definition, path.substr(report::baseName(path).size()));

  Outcome outcome{concat(watched.type, '/', variable), concat(watched.type, ',', variable)};
  const bool pathIsRight = outcome.name == path;
  outcome.statistic = static_cast<Statistic>(choose(kStatistics, words, outcome.name));
  outcome.over = static_cast<Over>(choose(kOvers, words, outcome.name));
  if (outcome.name == name) return outcome;
  refuseOutcome(name, concat("did you mean ", inQuotes(outcome.name), '?',
                             pathIsRight ? " After the variable may come :mean or :sum, and then "
                                           ":final, :total or :peak"
                                         : ""));
}

const Watched& OutcomeNames::nearestVariable(std::string_view path, std::string_view name) const {
  const std::string_view base = report::baseName(path);
  const auto fullName = [](const Watched& one) { return concat(one.type, '/', one.variable); };
  const Watched* exact = nullptr;
  for (const Watched& one : watched_) {
    if (fullName(one) != base) continue;
    const bool fits =
        nearestSuffix(*one.definition, path.substr(base.size())) == path.substr(base.size());
    if (exact == nullptr || fits) exact = &one;
  }
  if (exact != nullptr) return *exact;

  for (const ir::Definition* definition : allDefinitions(program_)) {
    const ir::Variable& variable = *definition->variable;
    if (!variable.watched && concat(ownerOf(variable), '/', variable.name) == base) {
      refuseOutcome(name, concat("write 'watched' before ", inQuotes(variable.name)));
    }
  }

  // The variable's own name counts first, since a long type's name would hide a slip in it.
  SpellingGuess ofVariable(base.substr(base.find('/') + 1));
  for (const Watched& one : watched_) ofVariable.consider(one.variable);
  SpellingGuess ofWhole(base);
  const Watched* nearest = nullptr;
  std::vector<std::string> names;
  for (const Watched& one : watched_) {
    if (names.size() < kNamesListed) names.push_back(fullName(one));
    if (!ofVariable.best().empty() && one.variable != ofVariable.best()) continue;
    ofWhole.consider(fullName(one));
    if (ofWhole.best() == fullName(one) || (nearest == nullptr && !ofVariable.best().empty())) {
      nearest = &one;
    }
  }
  if (nearest != nullptr) return *nearest;
  if (names.size() < watched_.size()) names.emplace_back("more");
  refuseOutcome(name, "the model watches " + listed(names, "and"));
}

// The suffix is what follows the variable's name, such as "[2][Left]=Red".
std::string OutcomeNames::nearestSuffix(const ir::Definition& definition,
                                        std::string_view suffix) const {
  const ir::Type& type = definition.variable->type;
  std::string_view indexes = takeUntil(suffix, '=');
  std::string mended;
  for (std::size_t dimension = 0; dimension < type.rank; ++dimension) {
    takeUntil(indexes, '[');
    const std::string_view index = takeUntil(indexes, ']');
    if (const ir::Enum* enumeration = type.indexedBy[dimension]) {
      mended += concat('[', nearestEnumerand(*enumeration, index), ']');
      continue;
    }
    const std::int64_t first = definition.variable->firstIndex;
    int steps = kMostSteps;
    const std::optional<std::int64_t> size = dimension < definition.sizes.size()
                                                 ? knownValue(*definition.sizes[dimension], steps)
                                                 : std::nullopt;
    const std::int64_t last = first + size.value_or(std::numeric_limits<std::int32_t>::max()) - 1;
    const std::int64_t given = numberIn<std::int64_t>(index).value_or(first);
    mended += concat('[', std::max(std::min(given, last), first), ']');
  }
  if (type.enumeration != nullptr) mended += '=' + nearestEnumerand(*type.enumeration, suffix);
  return mended;
}

// Knows the usual forms of a size: literals, globals that begin as such, and their sums and
// products. Any other is not known until a run.
std::optional<std::int64_t> OutcomeNames::knownValue(const ir::Expr& expr, int& stepsLeft) const {
  if (--stepsLeft < 0 || expr.type != ir::kInt) return std::nullopt;
  if (const auto literal = ir::literalValue(expr)) return std::get<std::int32_t>(*literal);
  const ir::Expr::Node& node = ir::withoutBrackets(expr).node;

  if (const auto* arithmetic = std::get_if<ir::Arithmetic>(&node)) {
    const auto left = knownValue(*arithmetic->left, stepsLeft);
    const auto right = knownValue(*arithmetic->right, stepsLeft);
    if (!left || !right) return std::nullopt;
    std::optional<std::int64_t> result;
    if (arithmetic->op == ArithmeticOp::Add) result = *left + *right;
    if (arithmetic->op == ArithmeticOp::Subtract) result = *left - *right;
    if (arithmetic->op == ArithmeticOp::Multiply) result = *left * *right;
    return result && std::in_range<std::int32_t>(*result) ? result : std::nullopt;
  }

  const auto* read = std::get_if<ir::Read>(&node);
  if (read == nullptr) return std::nullopt;
  const ir::Variable& variable = *read->variable;
  if (variable.isSettable()) {
    if (std::ranges::count(changing_, variable.name) > 0) return std::nullopt;
    const auto set = std::ranges::find(settings_, variable.name, &Setting::name);
    if (set != settings_.end()) return numberIn<std::int64_t>(set->value);
  }
  const auto shared = std::ranges::find(program_.shared, &variable, &ir::Definition::variable);
  if (shared == program_.shared.end() || (*shared)->initialiser == nullptr) return std::nullopt;
  return knownValue(*(*shared)->initialiser, stepsLeft);
}

}  // namespace simc::study
