// This file defines and resolves names, and guesses what an unknown one was meant to be.

#include "sema/names.h"

#include <algorithm>
#include <map>
#include <string>

#include "sema/signatures.h"
#include "support/text.h"

namespace simc::sema {
namespace {

using ir::Function;
using ir::Variable;

std::string_view nounFor(Space space) {
  switch (space) {
    case Space::Value: return "variable";
    case Space::Function: return "function";
    case Space::Enum: return "enum";
    case Space::Type: break;
  }
  return "type";
}

// Words that people bring along from other languages.
std::string_view nativeWord(Space space, std::string_view word) {
  static const std::map<std::pair<Space, std::string_view>, std::string_view> kWords = {
      {{Space::Enum, "real"}, "double"},
      {{Space::Enum, "integer"}, "int"},
      {{Space::Enum, "boolean"}, "bool"},
      {{Space::Function, "pow"}, "a ^ b"},
      {{Space::Function, "ln"}, "log"},
      {{Space::Function, "random"}, "0.0 ... 1.0"},
      {{Space::Function, "rand"}, "0.0 ... 1.0"},
      {{Space::Value, "this"}, "self"},
      {{Space::Value, "null"}, "none"},
      {{Space::Value, "None"}, "none"},
      {{Space::Value, "nobody"}, "none"},
      {{Space::Function, "runif"}, "low ... high"},
      {{Space::Function, "uniform"}, "low ... high"},
      {{Space::Function, "randint"}, "low ... high"},
      {{Space::Function, "rnorm"}, "normal(mean, sd)"},
      {{Space::Function, "rpois"}, "poisson(mean)"},
      {{Space::Function, "rbinom"}, "binomial(n, p)"},
      {{Space::Function, "rexp"}, "exponential(rate)"},
      {{Space::Function, "ifelse"}, "if (...) ... else ..."}};
  const auto found = kWords.find({space, word});
  return found != kWords.end() ? found->second : "";
}

// Functions that other languages have, and that Siml has no word for.
std::string_view substituteFor(Space space, std::string_view word) {
  if (space != Space::Function) return "";
  if (word == "print" || word == "printf" || word == "println") {
    return "put 'watched' before a variable to report it, or follow one object with --trace";
  }
  if (word == "median" || word == "sd" || word == "quantile") {
    return "the aggregates are 'count', 'sum' and 'mean'; --format csv gives every watched value";
  }
  return "";
}

// What must agree between two accounts of one name; empty if there is nothing to compare.
std::string signatureOf(const Entity& entity) {
  if (const auto* variable = std::get_if<Variable*>(&entity)) return signature(**variable);
  if (const auto* function = std::get_if<Function*>(&entity)) return signature(**function);
  return "";
}

void overwrite(const Entity& declared, const Entity& defined) {
  if (const auto* function = std::get_if<Function*>(&declared)) {
    **function = *std::get<Function*>(defined);
  } else {
    *std::get<Variable*>(declared) = *std::get<Variable*>(defined);
  }
}

}  // namespace

std::vector<std::string_view> predefinedNames(Space space) {
  if (space == Space::Value) return {"true", "false", "self", "none"};
  if (space == Space::Enum) {
    return {"int", "float", "long", "double", "bool", "void", "Grid", "Plane", "Network"};
  }
  std::vector<std::string_view> names;
  if (space == Space::Function) {
    for (const auto& builtin : ir::builtins()) names.push_back(builtin.name);
    names.insert(names.end(), {"intify", "floatify", "count", "sum", "mean", "column", "matrix",
                               "cell", "alive", "pick", "first", "least", "most"});
  }
  return names;
}

Entity Names::define(ScopeId scope, Space space, Span name, Entity entity) {
  Symbol* earlier = scopes_.inScope(scope, space, name.text());
  if (earlier == nullptr || !earlier->isDefined()) note({name, scope, space, true});
  if (earlier == nullptr) {
    checkShadowing(scope, space, name);
    add({name, space, scope, entity, scopes_.advance()});
    return entity;
  }
  if (earlier->isDefined()) {
    diagnostics_
        .report(Problem::Redefinition, name, concat(inQuotes(name.text()), " is already defined"))
        .note(earlier->name, "the first definition is here");
    const std::string account = signatureOf(entity);
    earlier->disputed |= account.empty() || account != signatureOf(earlier->entity);
    return entity;
  }
  checkAgreement(*earlier, name, entity);
  earlier->name = name;
  earlier->definedAt = scopes_.advance();
  if (earlier->entity.index() != entity.index()) return entity;
  overwrite(earlier->entity, entity);
  return earlier->entity;
}

void Names::declare(Space space, Span name, Entity entity) {
  Symbol* symbol = scopes_.inScope(kProgramScope, space, name.text());
  if (symbol != nullptr) {
    checkAgreement(*symbol, name, entity);
  } else {
    symbol = &add({name, space, kProgramScope, entity});
  }
  note({name, kProgramScope, space, true});
  symbol->declaredAt.emplace_back(name.file, scopes_.advance());
}

const Symbol* Names::resolve(Viewpoint view, Space space, Span use) {
  if (const Symbol* symbol = scopes_.visible(view, space, use)) {
    noteUse(symbol->scope, space, use);
    return symbol->disputed ? nullptr : symbol;
  }
  unresolved_.push_back({scopes_.frozen(view), space, use});
  return nullptr;
}

void Names::excuse(const syntax::Skipped& skipped) {
  excused_.insert(skipped.words.begin(), skipped.words.end());
}

bool Names::settle(bool isPart) {
  for (const Use& use : unresolved_) {
    if (diagnostics_.saturated()) return false;
    if (isExcused(use.name.text())) continue;
    const Symbol* later = scopes_.visible({use.view.scope, kLatest}, use.space, use.name);
    if (later != nullptr) {
      noteUse(later->scope, use.space, use.name);
      reportTooEarly(use, *later);
    } else if (!isPart || !mayBeDefinedElsewhere(use)) {
      reportUnknown(use);
    }
  }
  bool allDefined = unresolved_.empty();
  for (const Symbol& symbol : scopes_.all()) {
    if (symbol.isDefined()) continue;
    allDefined = false;
    if (isPart || isExcused(symbol.name.text())) continue;
    diagnostics_
        .report(Problem::NeverDefined, symbol.name,
                concat(inQuotes(symbol.name.text()), " is declared but never defined"))
        .hint("'extern' only announces a name; the scenario or a file it imports must define it");
  }
  return allDefined;
}

Symbol& Names::add(const Symbol& symbol) {
  if (scopes_.all().size() == limits::kNames) {
    diagnostics_
        .report(Problem::TooManyNames, symbol.name,
                concat("the program defines too many names: the limit is ", limits::kNames))
        .hint("many numbers fit in one array");
  }
  return scopes_.add(symbol);
}

void Names::checkShadowing(ScopeId scope, Space space, Span name) {
  if (space != Space::Function && space != Space::Enum) return;
  const Symbol* outer = scopes_.visible({scope}, space, name);
  if (outer == nullptr) return;
  diagnostics_
      .report(Problem::IllegalShadowing, name,
              concat("the ", nounFor(space), " ", inQuotes(name.text()),
                     " has the name of one outside its type"))
      .note(outer->name, "the other one is here")
      .hint("only variables may hide outer names; rename one of the two");
}

void Names::checkAgreement(Symbol& earlier, Span name, const Entity& entity) {
  const std::string before = signatureOf(earlier.entity);
  const std::string now = signatureOf(entity);
  if (before == now) return;
  earlier.disputed = true;
  if (hasUnknownType(before) || hasUnknownType(now)) return;
  const auto describe = [](const std::string& it) {
    return it.empty() ? "an enumerand" : inQuotes(it);
  };
  diagnostics_
      .report(Problem::DeclarationMismatch, name,
              concat(describe(now), " does not agree with the earlier ",
                     earlier.isDefined() ? "definition" : "declaration"))
      .note(earlier.name, concat("here it is ", describe(before)));
}

void Names::reportTooEarly(const Use& use, const Symbol& later) {
  const bool ownInitialiser = use.space == Space::Value && later.isDefined() &&
                              later.name.file == use.name.file && later.name.begin < use.name.begin;
  const std::string name = inQuotes(use.name.text());
  if (ownInitialiser) {
    diagnostics_.report(Problem::UsedBeforeDefinition, use.name,
                        concat(name, " is used in its own definition, before it has a value"));
    return;
  }
  Diagnostic& report = diagnostics_.report(
      Problem::UsedBeforeDefinition, use.name,
      concat(name, " is used before its ", later.isDefined() ? "definition" : "declaration"));
  report.note(later.name, "that stands further down, here");
  if (later.scope == kProgramScope && !signatureOf(later.entity).empty()) {
    report.hint("move it up, or declare it first with 'extern'");
  } else {
    report.hint("move it up");
  }
}

// No `extern` can announce a type, so an unknown one is taken on trust unless it looks misspelt.
bool Names::mayBeDefinedElsewhere(const Use& use) const {
  if (use.space != Space::Type) return false;
  SpellingGuess guess(use.name.text());
  for (const Symbol& symbol : scopes_.all()) {
    if (symbol.space == Space::Type) guess.consider(symbol.name.text());
  }
  return guess.best().empty();
}

void Names::reportUnknown(const Use& use) {
  suggest(use,
          diagnostics_.report(Problem::UnknownName, use.name,
                              concat("there is no ", use.space == Space::Enum ? "type or " : "",
                                     nounFor(use.space), " named ", inQuotes(use.name.text()))));
}

void Names::suggest(const Use& use, Diagnostic& report) const {
  const std::string_view word = use.name.text();
  SpellingGuess guess(word);
  const Symbol* namesake = nullptr;
  for (const Symbol& symbol : scopes_.all()) {
    const bool inReach = scopes_.encloses(symbol.scope, use.view.scope);
    const bool fits =
        symbol.space == use.space || (symbol.space == Space::Type && use.space == Space::Enum);
    if (fits && inReach && symbol.name.text() != word) {
      guess.consider(symbol.name.text());
    }
    if (symbol.name.text() == word && (inReach || symbol.space == use.space)) namesake = &symbol;
  }
  for (const std::string_view name : predefinedNames(use.space)) guess.consider(name);

  if (namesake != nullptr && namesake->space != use.space) {
    report.note(namesake->name, concat("there is only this ", nounFor(namesake->space)));
  } else if (namesake != nullptr && !namesake->isDefined()) {
    report.note(namesake->name, "this 'extern' counts only in its own file");
  } else if (const std::string_view native = nativeWord(use.space, word); !native.empty()) {
    report.hint(concat("write ", inQuotes(native)));
    const bool isOneWord = native.find(' ') == std::string_view::npos;
    if (isOneWord) report.replace(use.name, native);
  } else if (const std::string_view other = substituteFor(use.space, word); !other.empty()) {
    report.hint(std::string(other));
  } else if (guess.best() == word) {
    report.hint(concat(inQuotes(word), " cannot be used here"));
  } else if (!guess.best().empty()) {
    report.suggest(use.name, guess.best());
  } else if (namesake != nullptr) {
    report.note(namesake->name, "this one exists only inside its own block or type");
  }
}

}  // namespace simc::sema
