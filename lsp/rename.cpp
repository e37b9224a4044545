// This file tries a rename out on drafts of the files, and words the reasons against it.

#include "lsp/rename.h"

#include <algorithm>
#include <map>
#include <set>

#include "lsp/meanings.h"
#include "lsp/refusal.h"
#include "support/limits.h"
#include "support/text.h"

namespace simc::lsp {
namespace {

std::string lineOf(Span span) { return concat(span.file->name(), ':', span.line()); }

void requireFreeName(const std::string& name) {
  const SourceFile file("", "", name);
  Diagnostics diagnostics;
  std::size_t allowance = limits::kProgramTokens;
  const auto tokens = lexer::tokenise(file, allowance, diagnostics);
  const bool isOneToken =
      tokens && !diagnostics.failed() && tokens->front().end - tokens->front().begin == name.size();
  if (isOneToken && lexer::isReserved(tokens->front().kind)) {
    throw Refusal(inQuotes(name) + " is a reserved word");
  }
  if (!isOneToken || tokens->front().kind != lexer::TokenKind::Name) {
    throw Refusal(concat(inQuotes(abridged(name)), " is not a name: that is up to ",
                         limits::kNameLength, " letters, digits and '_', with no digit first"));
  }
  // Words such as `from` and the `x` of a space are only ever read where no name can stand.
  for (const Word& word : vocabulary()) {
    if (word.name == name && word.kind != WordKind::Keyword && word.follows.empty()) {
      throw Refusal(inQuotes(name) + " is built in");
    }
  }
}

// Text with a fault may hold a use that the index has missed.
void requireAllUsesKnown(const sema::NameIndex& index, std::string_view name) {
  if (index.complete()) return;
  for (const SourceFile& file : index.sources()) {
    const Meanings meanings(index, file);
    for (Tokens::At at = 0; at < meanings.tokens().size(); ++at) {
      const Span word = meanings.tokens().span(at);
      if (word.text() != name || index.occurrenceAt(word) != nullptr) continue;
      const std::optional<Meaning> guess = meanings.of(at);
      if (guess && std::holds_alternative<const Word*>(*guess)) continue;
      throw Refusal(concat("it is not clear what ", inQuotes(name), " means at ", lineOf(word),
                           "; mend that line first"));
    }
  }
}

Project::Drafts draftsWith(const std::vector<Uses>& uses, const std::string& name,
                           const FileTree& files) {
  std::map<std::filesystem::path, std::map<std::uint32_t, Span>> byFile;
  for (const Uses& each : uses) {
    for (const sema::Occurrence& it : each.occurrences) {
      byFile[files.identityOf(it.name.file->path())].emplace(it.name.begin, it.name);
    }
  }
  Project::Drafts drafts;
  for (const auto& [file, spans] : byFile) {
    const std::string_view text = spans.begin()->second.file->text();
    std::size_t copied = 0;
    for (const auto& [begin, span] : spans) {
      drafts[file] += concat(text.substr(copied, begin - copied), name);
      copied = span.end;
    }
    drafts[file] += text.substr(copied);
  }
  return drafts;
}

// Kinds and lines survive a rename, and messages and columns do not.
void requireNoNewError(const Check& before, const Check& after) {
  const auto keyOf = [](const Diagnostic& it) {
    return std::pair(it.kind, it.span ? lineOf(it.span) : "");
  };
  std::multiset<std::pair<Problem, std::string>> known;
  for (const Diagnostic* it : before.diagnostics.inSourceOrder()) known.insert(keyOf(*it));
  for (const Diagnostic* it : after.diagnostics.inSourceOrder()) {
    if (it->severity != Severity::Error || known.extract(keyOf(*it))) continue;
    throw Refusal(concat("that would give an error", it->span ? " at " + lineOf(it->span) : "",
                         ": ", it->message));
  }
}

// The same names must stand for the same symbols, which both list in one order.
void requireSameMeanings(const sema::NameIndex& before, const sema::NameIndex& after,
                         const std::string& name) {
  const auto shapeOf = [](const sema::NameIndex& index) {
    std::map<const sema::Symbol*, std::size_t> numbers;
    std::vector<std::size_t> shape;
    for (const sema::Occurrence& it : index.occurrences()) {
      shape.push_back(numbers.try_emplace(it.symbol, numbers.size()).first->second);
    }
    return shape;
  };
  const std::vector<std::size_t> was = shapeOf(before);
  const std::vector<std::size_t> is = shapeOf(after);
  if (was == is) return;
  const auto first = static_cast<std::size_t>(std::ranges::mismatch(was, is).in2 - is.begin());
  throw Refusal(concat(inQuotes(name), " would be taken for another of that name",
                       first < is.size() ? " at " + lineOf(after.occurrences()[first].name) : ""));
}

}  // namespace

const sema::Occurrence& renamableAt(const sema::NameIndex& index, Span place) {
  const Meanings meanings(index, *place.file);
  const auto word = meanings.tokens().wordAt(place);
  if (!word) throw Refusal("there is no name here");
  const Span span = meanings.tokens().span(*word);
  const std::string name = inQuotes(span.text());
  const sema::Occurrence* occurrence = index.occurrenceAt(span);
  if (occurrence == nullptr) {
    const std::optional<Meaning> guess = meanings.of(*word);
    throw Refusal(guess && std::holds_alternative<const Word*>(*guess)
                      ? name + " is part of the language"
                      : concat("it is not clear what ", name, " means here"));
  }
  const sema::Symbol& symbol = *occurrence->symbol;
  if (!symbol.isDefined())
    throw Refusal(concat("the definition of ", name, " is in no known file"));
  const auto* function = std::get_if<ir::Function*>(&symbol.entity);
  if (function != nullptr && (*function)->owner != nullptr && span.text() == "iterate") {
    throw Refusal("every type needs a function named 'iterate'");
  }
  return *occurrence;
}

void checkRename(const std::vector<Uses>& uses, const std::string& name, const FileTree& files) {
  requireFreeName(name);
  const Project::Drafts drafts = draftsWith(uses, name, files);
  for (const auto& [project, occurrences] : uses) {
    const std::string_view old = occurrences.front().name.text();
    requireAllUsesKnown(project->index(), old);
    const std::unique_ptr<Project> renamed = project->with(drafts);
    requireNoNewError(project->check(), renamed->check());
    requireSameMeanings(project->index(), renamed->index(), name);
    // A parameter could come to read another column, without any error.
    if (project->check().populations != renamed->check().populations) {
      throw Refusal(concat("a data file would be read differently, because it has ", inQuotes(name),
                           " in it"));
    }
  }
}

}  // namespace simc::lsp
