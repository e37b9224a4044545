// This file applies the warning options and the limit on messages to each report, and sorts the
// reports into reading order.
#include "support/diagnostics.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <map>
#include <utility>

#include "support/limits.h"
#include "support/text.h"

namespace simc {
namespace {

constexpr std::array kWarningNames = {
#define SIMC_ERROR(kind) std::string_view(),
#define SIMC_WARNING(kind, flag) std::string_view(flag),
#define SIMC_ADVICE(kind, flag) std::string_view(flag),
#include "support/diagnostic_kinds.def"
};

constexpr std::array kSeverities = {
#define SIMC_ERROR(kind) Severity::Error,
#define SIMC_WARNING(kind, flag) Severity::Warning,
#define SIMC_ADVICE(kind, flag) Severity::Advice,
#include "support/diagnostic_kinds.def"
};

}  // namespace

std::string_view warningName(Problem kind) { return kWarningNames[static_cast<int>(kind)]; }

std::optional<Problem> warningNamed(std::string_view name) {
  const auto* found = std::find(kWarningNames.begin(), kWarningNames.end(), name);
  if (name.empty() || found == kWarningNames.end()) return std::nullopt;
  return static_cast<Problem>(found - kWarningNames.begin());
}

std::vector<std::string> warningNames() {
  std::vector<std::string> names;
  for (const std::string_view name : kWarningNames) {
    if (!name.empty()) names.emplace_back(name);
  }
  return names;
}

Diagnostic& Diagnostic::note(Span where, std::string text) {
  notes.push_back({where, std::move(text)});
  return *this;
}

Diagnostic& Diagnostic::hint(std::string text) { return note({}, std::move(text)); }

Diagnostic& Diagnostic::replace(Span where, std::string_view text) {
  const std::string title = text.empty() ? "Remove " + inQuotes(abridged(where.text()))
                            : where.begin == where.end ? "Insert " + inQuotes(abridged(text))
                                                       : "Write " + inQuotes(abridged(text));
  fixes.push_back({title, {{where, std::string(text)}}});
  return *this;
}

Diagnostic& Diagnostic::bracket(Span where, std::string_view function) {
  fixes.push_back({concat("Write '", function, '(', abridged(where.text()), ")'"),
                   {{where.before(), concat(function, '(')}, {where.after(), ")"}}});
  return *this;
}

Diagnostic& Diagnostic::suggest(Span where, std::string_view word) {
  if (word.empty()) return *this;
  return hint(concat("did you mean ", inQuotes(word), '?')).replace(where, word);
}

Diagnostics::Diagnostics(WarningOptions options) : options_(std::move(options)) {}

Diagnostic& Diagnostics::report(Problem kind, Span span, std::string message) {
  discarded_.notes.clear();
  discarded_.fixes.clear();
  Severity severity = kSeverities[static_cast<int>(kind)];
  const bool unwanted = options_.silent || options_.disabled.contains(kind);
  if (severity != Severity::Error && unwanted) return discarded_;
  if (severity == Severity::Warning && options_.fatal) severity = Severity::Error;
  std::size_t& count = severity == Severity::Error     ? errors_
                       : severity == Severity::Warning ? warnings_
                                                       : advice_;
  if (++count > limits::kDiagnosticsShown) return discarded_;
  return kept_.emplace_back(Diagnostic{kind, severity, span, std::move(message), {}});
}

bool Diagnostics::saturated() const { return errors_ > limits::kDiagnosticsShown; }

std::vector<const Diagnostic*> Diagnostics::inSourceOrder() const {
  std::multimap<std::vector<std::uint32_t>, const Diagnostic*> byPosition;
  for (const Diagnostic& each : kept_) byPosition.emplace(readingPosition(each.span), &each);
  std::vector<const Diagnostic*> ordered;
  ordered.reserve(byPosition.size());
  for (const auto& [position, each] : byPosition) ordered.push_back(each);
  return ordered;
}

}  // namespace simc
