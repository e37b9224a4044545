// This file counts the faults of each sort, and words the count.
#include "data/complaints.h"

#include <algorithm>

#include "data/records.h"
#include "support/text.h"

namespace simc::data {
namespace {

constexpr std::size_t kOthersShown = 5;

// A model may read one file many times, and each reading meets the same faults.
bool wasTold(const Diagnostics& diagnostics, Span span, const std::string& message) {
  return std::ranges::any_of(diagnostics.inSourceOrder(), [&](const Diagnostic* told) {
    return told->span.file == span.file && told->span.begin == span.begin &&
           told->message == message;
  });
}

std::string_view withoutQuotes(std::string_view cell) {
  return cell.size() > 1 && cell.starts_with('"') ? cell.substr(1, cell.size() - 2) : cell;
}

std::string withLines(const std::vector<Span>& spans) {
  std::vector<std::string> parts;
  parts.reserve(spans.size());
  for (const Span span : spans) {
    const std::string_view text = withoutQuotes(span.text());
    parts.push_back(concat(text.empty() ? "" : shown(text) + " on ", "line ", span.line()));
  }
  return listed(parts, "and");
}

}  // namespace

Diagnostic& Complaints::add(const Sort& sort, Problem kind, Span span, std::string message) {
  Tally& tally = tallies_[sort];
  if (++tally.count == 1) {
    return tally.first = {kind, Severity::Error, span, std::move(message), {}};
  }
  const auto same = [&](Span other) { return other.text() == span.text(); };
  if (tally.others.size() < kOthersShown && !same(tally.first.span) &&
      std::ranges::none_of(tally.others, same)) {
    tally.others.push_back(span);
  }
  discarded_.notes.clear();
  return discarded_;
}

bool Complaints::tell(Diagnostics& diagnostics) {
  bool harmless = true;
  for (const auto& [sort, tally] : std::exchange(tallies_, {})) {
    const Diagnostic& first = tally.first;
    harmless = harmless && !warningName(first.kind).empty();
    const std::string message = tally.count == 1 ? first.message
                                                 : concat(first.message, " (the first of ",
                                                          tally.count, " such ", sort.things, ')');
    if (wasTold(diagnostics, first.span, message)) continue;
    Diagnostic& report = diagnostics.report(first.kind, first.span, message);
    report.notes = first.notes;
    if (!tally.others.empty()) report.hint("see also " + withLines(tally.others));
  }
  return harmless;
}

}  // namespace simc::data
