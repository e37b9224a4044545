// This file lays out each diagnostic. Columns count characters and not bytes, and a long source
// line is cut down to the part around the caret.
#include "support/render.h"

#include <algorithm>

#include "support/encoding.h"
#include "support/text.h"

namespace simc {
namespace {

constexpr std::string_view kBold = "\x1b[1m";
constexpr std::string_view kRed = "\x1b[1;31m";
constexpr std::string_view kGreen = "\x1b[1;32m";
constexpr std::string_view kMagenta = "\x1b[1;35m";
constexpr std::string_view kCyan = "\x1b[1;36m";

// How much of a long line is shown on either side of the caret.
constexpr std::size_t kExcerptReach = 100;

bool continuesCharacter(char byte) { return (byte & 0xC0) == 0x80; }

std::size_t characterCount(std::string_view text) {
  return text.size() - std::count_if(text.begin(), text.end(), continuesCharacter);
}

class Renderer {
 public:
  explicit Renderer(bool colour) : colour_(colour) {}

  std::string all(const Diagnostics& diagnostics) {
    const auto shown = diagnostics.inSourceOrder();
    for (const Diagnostic* diagnostic : shown) one(*diagnostic);
    if (diagnostics.leftSomeOut()) {
      out_ += "simc: there are more problems than these; mend them and compile again\n";
    }
    return std::move(out_);
  }

 private:
  void one(const Diagnostic& diagnostic) {
    importChain(diagnostic.span.file);
    const bool error = diagnostic.severity == Severity::Error;
    std::string message = diagnostic.message;
    if (const std::string_view name = warningName(diagnostic.kind); !name.empty()) {
      message += concat(" [", error ? "-Werror," : "", "-W", name, ']');
    }
    const std::string label = error ? paint(kRed, "error:")
                              : diagnostic.severity == Severity::Warning
                                  ? paint(kMagenta, "warning:")
                                  : paint(kCyan, "advice:");
    located(diagnostic.span, label, message);
    for (const Note& note : diagnostic.notes) {
      if (note.span) {
        located(note.span, paint(kCyan, "note:"), note.message);
      } else {
        out_ += concat("      = ", paint(kCyan, "help:"), ' ', printable(note.message), '\n');
      }
    }
  }

  void importChain(const SourceFile* file) {
    if (file == nullptr || file == lastFile_) return;
    lastFile_ = file;
    std::string chain;
    for (Span at = file->importedAt(); at; at = at.file->importedAt()) {
      chain.insert(
          0, concat("In file imported from ", printable(at.file->path()), ':', at.line(), ":\n"));
    }
    out_ += chain;
  }

  void located(Span span, const std::string& label, const std::string& message) {
    std::string place = "simc:";
    if (span) {
      const Span before = span.file->span(span.file->lineSpan(span.line()).begin, span.begin);
      place = concat(printable(span.file->path()), ':', span.line(), ':',
                     characterCount(before.text()) + 1, ':');
    }
    out_ += concat(paint(kBold, place), ' ', label, ' ', printable(message), '\n');
    if (span) excerpt(span);
  }

  void excerpt(Span span) {
    const std::string_view text = span.file->text();
    const Span line = span.file->lineSpan(span.line());
    std::size_t from = span.begin - std::min<std::size_t>(span.begin - line.begin, kExcerptReach);
    std::size_t to = std::min<std::size_t>(line.end, span.begin + kExcerptReach);
    while (from < span.begin && continuesCharacter(text[from])) ++from;
    while (to < line.end && continuesCharacter(text[to])) ++to;
    const std::size_t markEnd = std::min<std::size_t>(span.end, to);

    const std::string before =
        (from > line.begin ? "..." : "") + shown(text.substr(from, span.begin - from));
    const std::string marked = shown(text.substr(span.begin, markEnd - span.begin));
    const std::string after = shown(text.substr(markEnd, to - markEnd));
    std::string gutter = std::to_string(span.line());
    gutter.insert(0, gutter.size() < 5 ? 5 - gutter.size() : 0, ' ');
    std::string caret(std::max<std::size_t>(characterCount(marked), 1), '~');
    caret[0] = '^';

    out_ += concat(gutter, " | ", before, marked, after, to < line.end ? "..." : "", '\n');
    out_ += concat(std::string(gutter.size(), ' '), " | ", std::string(characterCount(before), ' '),
                   paint(kGreen, caret), '\n');
  }

  // Tabs become spaces, so that the caret lines up on any terminal.
  static std::string shown(std::string_view source) {
    std::string spaced;
    for (const char c : source) spaced += c == '\t' ? "    " : std::string(1, c);
    return printable(spaced);
  }

  std::string paint(std::string_view style, std::string_view text) const {
    return colour_ ? concat(style, text, "\x1b[0m") : std::string(text);
  }

  bool colour_;
  const SourceFile* lastFile_ = nullptr;
  std::string out_;
};

}  // namespace

std::string render(const Diagnostics& diagnostics, bool colour) {
  return Renderer(colour).all(diagnostics);
}

std::string printable(std::string_view text) {
  std::string result;
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t start = at;
    const char32_t c = nextCharacter(text, at);
    const bool control = c < 0x20 || (c >= 0x7F && c < 0xA0);
    const bool reordersText = (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    const bool unfit = control || reordersText || c == kReplacementCharacter;
    result += unfit ? "\uFFFD" : text.substr(start, at - start);
  }
  return result;
}

}  // namespace simc
