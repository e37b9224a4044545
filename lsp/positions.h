// The protocol counts lines from 0, and units of UTF-16 within a line. The compiler counts bytes of
// UTF-8. These convert between the two.

#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "support/source.h"

namespace simc::lsp {

struct Position {
  std::size_t line = 0;
  std::size_t character = 0;
};

struct Range {
  Position start;
  Position end;
};

struct Location {
  std::string uri;
  Range range;

  // By file, and then in the order of the text.
  bool operator<(const Location& other) const;
};

// A line ends with LF, CRLF or CR. A position beyond its line or beyond the text means the end of
// that, and one within a character means its start.
std::size_t offsetOf(std::string_view text, Position position);

Range rangeOf(Span span);

}  // namespace simc::lsp
