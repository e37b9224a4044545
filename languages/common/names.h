// Names is one name space with nested scopes. It reports a name that is unknown, used too soon or
// defined twice, and a language has one for each kind of thing that it names.

#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "languages/common/checker.h"
#include "support/text.h"

namespace simc::languages {

// A Meaning is small, and is usually a pointer.
template <typename Meaning>
class Names {
 public:
  // `noun` is as in "there is no variable named 'x'".
  Names(Checker& checker, std::string_view noun) : checker_(checker), noun_(noun) {}

  // What is defined while a Scope lives is forgotten when it ends.
  class Scope {
   public:
    explicit Scope(Names& names)
        : names_(names), outer_(std::exchange(names.scopeStart_, names.entries_.size())) {}
    Scope(const Scope&) = delete;
    Scope& operator=(const Scope&) = delete;
    ~Scope() { names_.closeScope(outer_); }

   private:
    Names& names_;
    std::size_t outer_;
  };

  // Reports a second definition in one scope, and then keeps the first.
  void define(Span name, Meaning meaning) {
    const std::size_t earlier = indexOf(name.text());
    if (earlier == kNone || earlier < scopeStart_) return hide(name, std::move(meaning));
    checker_.diagnostics
        .report(Problem::Redefinition, name,
                concat("the ", noun_, ' ', inQuotes(name.text()), " is declared twice"))
        .note(entries_[earlier].name, "the first declaration is here");
  }

  // Defines a name whatever it meant before.
  void hide(Span name, Meaning meaning) {
    checker_.countName(name);
    entries_.push_back({name, std::move(meaning), indexOf(name.text())});
    visible_[name.text()] = entries_.size() - 1;
  }

  // Tells of a definition that is still to come, so that a use before it can point to it.
  void announce(Span name) { announced_[name.text()] = name; }

  std::optional<Meaning> find(std::string_view name) const {
    const std::size_t index = indexOf(name);
    return index != kNone ? std::optional(entries_[index].meaning) : std::nullopt;
  }

  // The same, but it reports a name that means nothing here.
  std::optional<Meaning> use(Span name) const {
    std::optional<Meaning> meaning = find(name.text());
    if (!meaning && !checker_.isExcused(name.text()) && !checker_.diagnostics.saturated()) {
      reportUnknown(name);
    }
    return meaning;
  }

 private:
  static constexpr std::size_t kNone = SIZE_MAX;

  struct Entry {
    Span name;
    Meaning meaning;
    std::size_t hidden;  // the entry that had the name before
  };

  std::size_t indexOf(std::string_view name) const {
    const auto found = visible_.find(name);
    return found != visible_.end() ? found->second : kNone;
  }

  void closeScope(std::size_t outer) {
    for (; entries_.size() > scopeStart_; entries_.pop_back()) {
      visible_.find(entries_.back().name.text())->second = entries_.back().hidden;
    }
    scopeStart_ = outer;
  }

  void reportUnknown(Span name) const {
    const std::string quoted = inQuotes(name.text());
    if (const auto later = announced_.find(name.text());
        later != announced_.end() && later->second.begin > name.begin) {
      checker_.diagnostics
          .report(Problem::UsedBeforeDefinition, name,
                  concat("the ", noun_, ' ', quoted, " is used before its declaration"))
          .note(later->second, "it is declared further down");
      return;
    }
    Diagnostic& error = checker_.diagnostics.report(
        Problem::UnknownName, name, concat("there is no ", noun_, " named ", quoted));
    SpellingGuess guess(name.text());
    for (const Entry& each : entries_) guess.consider(each.name.text());
    if (visible_.contains(name.text())) {
      error.hint("the one that is declared above is visible only in its own block");
    } else if (!guess.best().empty()) {
      error.hint(concat("did you mean ", inQuotes(guess.best()), "?"));
    }
  }

  Checker& checker_;
  std::string_view noun_;
  std::vector<Entry> entries_;
  std::size_t scopeStart_ = 0;
  std::map<std::string_view, std::size_t> visible_;  // kNone once its scope has ended
  std::map<std::string_view, Span> announced_;
};

}  // namespace simc::languages
