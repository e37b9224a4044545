// Every phase reports the problems that it finds to one Diagnostics object, and goes on where it
// can. Nothing is printed here: the messages are kept as data, and render.h turns them into text.
#pragma once

#include <cstddef>
#include <deque>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "support/source.h"

namespace simc {

enum class Problem {
#define SIMC_ERROR(kind) kind,
#define SIMC_WARNING(kind, flag) kind,
#define SIMC_ADVICE(kind, flag) kind,
#include "support/diagnostic_kinds.def"
};

// What follows -W for a warning or for advice; empty for an error.
std::string_view warningName(Problem kind);
std::optional<Problem> warningNamed(std::string_view name);
std::vector<std::string> warningNames();

// Advice is a warning that nothing makes fatal, so that adding one breaks nobody's Makefile.
enum class Severity { Advice, Warning, Error };

struct Note {
  Span span;
  std::string message;
};

// Text to put in the place of a span.
struct Edit {
  Span span;
  std::string text;
};

// One way to mend a problem, which an editor can apply.
struct Fix {
  std::string title;
  std::vector<Edit> edits;
};

struct Diagnostic {
  Problem kind{};
  Severity severity{};
  Span span;
  std::string message;
  std::vector<Note> notes;
  std::vector<Fix> fixes{};  // alternatives, the likeliest first

  // Points at a second place, such as the other definition.
  Diagnostic& note(Span where, std::string text);
  // Adds a line of advice on how to mend the problem.
  Diagnostic& hint(std::string text);

  // Each of these adds a fix, and nothing to the message. An empty span inserts, and empty text
  // removes.
  Diagnostic& replace(Span where, std::string_view text);
  Diagnostic& bracket(Span where, std::string_view function = "");
  // Asks "did you mean ...?", and adds that fix. Does nothing if the word is empty.
  Diagnostic& suggest(Span where, std::string_view word);
};

struct WarningOptions {
  bool silent = false;
  bool fatal = false;
  std::set<Problem> disabled;
};

// Collects what the phases find, in any order.
class Diagnostics {
 public:
  Diagnostics() = default;
  explicit Diagnostics(WarningOptions options);

  // The result is for adding notes, and is valid until the next report.
  Diagnostic& report(Problem kind, Span span, std::string message);

  std::size_t errorCount() const { return errors_; }
  bool failed() const { return errors_ > 0; }

  bool leftSomeOut() const { return kept_.size() < errors_ + warnings_ + advice_; }

  // True once further errors would be counted but not shown, so that a phase can give up.
  bool saturated() const;

  // The diagnostics to show, ordered as if each imported file were pasted in at its import.
  std::vector<const Diagnostic*> inSourceOrder() const;

 private:
  WarningOptions options_;
  std::deque<Diagnostic> kept_;
  Diagnostic discarded_;
  std::size_t errors_ = 0;
  std::size_t warnings_ = 0;
  std::size_t advice_ = 0;
};

}  // namespace simc
