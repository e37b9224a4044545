// Models and data files arrive in whatever encoding an editor or a spreadsheet chose. They are
// decoded once, when they are read, so that all later code sees valid UTF-8 with LF line ends.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace simc {

// Turns a file as editors save it into valid UTF-8 with LF line ends and no byte-order mark.
// It is UTF-16 if it has that mark, else UTF-8 if it is valid as such, else Windows-1252.
std::string decodeText(std::string_view bytes);

constexpr char32_t kReplacementCharacter = 0xFFFD;

// Decodes the UTF-8 character at `offset` and steps past it. A malformed byte gives U+FFFD.
char32_t nextCharacter(std::string_view text, std::size_t& offset);

}  // namespace simc
