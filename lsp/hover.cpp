// This file puts a hover together, as Markdown or as plain text.

#include "lsp/hover.h"

#include <algorithm>

#include "lsp/descriptions.h"
#include "support/text.h"

namespace simc::lsp {
namespace {

std::string_view withoutIndentation(std::string_view line) {
  return line.substr(std::min(line.find_first_not_of(" \t"), line.size()));
}

// The `//` comment that ends the definition's line, or else those just above it.
std::string commentOn(const Tokens& tokens, Span name) {
  const SourceFile& file = *name.file;
  const Span line = file.lineSpan(name.line());
  const Span last = tokens.span(tokens.from(line.after()) - 1);
  const std::string_view rest = withoutIndentation(last.after().to(line).text());
  if (rest.starts_with("//")) return std::string(withoutIndentation(rest.substr(2)));
  std::string comment;
  for (int above = name.line() - 1; above > 0; --above) {
    const std::string_view text = withoutIndentation(file.lineSpan(above).text());
    if (!text.starts_with("//")) break;
    comment = concat(withoutIndentation(text.substr(2)), comment.empty() ? "" : "\n", comment);
  }
  return comment;
}

// A parameter or an enumerand shares its line with the thing that the comment is about.
bool ownsItsLine(const sema::Symbol& symbol) {
  const auto* variable = std::get_if<ir::Variable*>(&symbol.entity);
  return variable != nullptr ? (*variable)->storage != ir::Storage::Parameter
                             : !std::holds_alternative<sema::Enumerand>(symbol.entity);
}

// What `simc --explain` says, with the files named from the scenario's folder.
std::string scheduleOf(Project& project, std::string_view type) {
  std::string text = project.explanationOf(type);
  if (text.ends_with('\n')) text.pop_back();
  const std::string folder = concat("\n  ", (project.root().parent_path() / "").string());
  for (std::size_t at = 0; (at = text.find(folder, at)) != std::string::npos; ++at) {
    text.replace(at, folder.size(), "\n  ");
  }
  return text;
}

class HoverText {
 public:
  explicit HoverText(bool markdown) : markdown_(markdown) {}

  void code(std::string_view language, const std::string& text) {
    paragraph(markdown_ ? concat("```", language, '\n', text, "\n```") : text);
  }

  void prose(std::string_view text) {
    constexpr std::string_view kMarkup = "\\`*_[]<>#";
    std::string escaped;
    for (const char c : text) {
      if (markdown_ && kMarkup.find(c) != std::string_view::npos) escaped += '\\';
      escaped += c;
    }
    paragraph(escaped);
  }

  const std::string& text() const { return text_; }

 private:
  void paragraph(const std::string& text) {
    if (!text.empty()) text_ += concat(text_.empty() ? "" : "\n\n", text);
  }

  bool markdown_;
  std::string text_;
};

}  // namespace

std::optional<Hover> hoverAt(Project& project, Span place, bool markdown) {
  const Meanings meanings(project.index(), *place.file);
  const auto word = meanings.tokens().wordAt(place);
  const auto meaning = word ? meanings.of(*word) : std::nullopt;
  if (!meaning) return std::nullopt;
  const Description description = describe(*meaning);
  if (description.summary.empty()) return std::nullopt;

  HoverText hover(markdown);
  hover.code("siml", description.signature);
  hover.prose(description.summary);
  const auto* symbol = std::get_if<const sema::Symbol*>(&*meaning);
  if (symbol != nullptr && ownsItsLine(**symbol)) {
    hover.prose(commentOn(Tokens(*(*symbol)->name.file), (*symbol)->name));
  }
  if (description.role == Role::Type) {
    const std::string schedule = scheduleOf(project, nameOf(*meaning));
    schedule.empty() ? hover.prose("Its schedule is known once the whole program compiles.")
                     : hover.code("text", schedule);
  }
  return Hover{meanings.tokens().span(*word), hover.text()};
}

}  // namespace simc::lsp
