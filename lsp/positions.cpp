// This file walks along a line, and counts two units for each character beyond U+FFFF.

#include "lsp/positions.h"

#include <tuple>

#include "support/encoding.h"

namespace simc::lsp {
namespace {

// Steps past a character.
std::size_t unitsOfNext(std::string_view text, std::size_t& offset) {
  return nextCharacter(text, offset) > 0xFFFF ? 2 : 1;
}

Position positionOf(const SourceFile& file, std::uint32_t offset) {
  const int line = file.lineOf(offset);
  Position position{static_cast<std::size_t>(line - 1), 0};
  for (std::size_t at = file.lineSpan(line).begin; at < offset;) {
    position.character += unitsOfNext(file.text(), at);
  }
  return position;
}

}  // namespace

bool Location::operator<(const Location& other) const {
  const auto keyOf = [](const Location& it) {
    const auto& [start, end] = it.range;
    return std::tie(it.uri, start.line, start.character, end.line, end.character);
  };
  return keyOf(*this) < keyOf(other);
}

std::size_t offsetOf(std::string_view text, Position position) {
  const auto endsLine = [&](std::size_t at) { return text[at] == '\n' || text[at] == '\r'; };
  std::size_t offset = 0;
  for (std::size_t line = 0; line < position.line && offset < text.size(); ++offset) {
    if (endsLine(offset) && text.substr(offset, 2) != "\r\n") ++line;
  }
  for (std::size_t units = 0, next = offset; next < text.size() && !endsLine(next); offset = next) {
    units += unitsOfNext(text, next);
    if (units > position.character) break;
  }
  return offset;
}

Range rangeOf(Span span) {
  return {positionOf(*span.file, span.begin), positionOf(*span.file, span.end)};
}

}  // namespace simc::lsp
