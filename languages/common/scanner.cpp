// This file runs a language's patterns over a whole file, within the limits on tokens and names,
// and words the mistakes that a scanner can see.

#include "languages/common/scanner.h"

#include <iomanip>
#include <sstream>
#include <utility>

#include "support/encoding.h"
#include "support/limits.h"
#include "support/text.h"

namespace simc::languages {
namespace {

const unsigned char* bytesOf(const SourceFile& file) {
  return reinterpret_cast<const unsigned char*>(file.text().c_str());
}

// A word of any length, as a message can show it.
std::string quotedStart(std::string_view word) {
  constexpr int kCharacters = 40;
  std::size_t length = 0;
  for (int i = 0; i < kCharacters && length < word.size(); ++i) nextCharacter(word, length);
  return inQuotes(length == word.size() ? std::string(word)
                                        : concat(word.substr(0, length), "..."));
}

}  // namespace

Scanner::Scanner(const SourceFile& file, std::string_view language, Diagnostics& diagnostics)
    : start(bytesOf(file)),
      cursor(start),
      limit(start + file.text().size()),
      file_(file),
      language_(language),
      diagnostics_(diagnostics) {}

std::vector<Token> Scanner::run(Match match) {
  if (const std::size_t zero = file_.text().find('\0'); zero != std::string::npos) {
    start += zero;
    cursor = start + 1;
    reject(Problem::StrayCharacter, "this is not a text file: it holds a zero byte",
           "save it as plain text, in UTF-8");
    return {};
  }
  std::vector<Token> tokens;
  while (tokens.empty() || tokens.back().kind != kEnd) {
    const int kind = match(*this);
    if (unreadable_ || diagnostics_.saturated()) return {};
    if (kind != kEnd && tokens.size() == limits::kProgramTokens) {
      reject(Problem::ProgramTooLong,
             concat("the program is too long: the limit is ", limits::kProgramTokens,
                    " words, numbers and symbols"));
      return {};
    }
    const Span span = lexeme();
    const bool startsLine =
        tokens.empty() ||
        file_.span(tokens.back().end, span.begin).text().find('\n') != std::string_view::npos;
    tokens.push_back({kind, startsLine, span.begin, span.end});
  }
  return tokens;
}

Span Scanner::lexeme() const { return file_.span(start - bytesOf(file_), cursor - bytesOf(file_)); }

void Scanner::skipBlockComment() {
  const std::size_t close = file_.text().find("*/", lexeme().end);
  unreadable_ = close == std::string::npos;
  if (unreadable_) {
    reject(Problem::UnterminatedComment, "this comment is never closed", "end it with '*/'");
  }
  cursor = unreadable_ ? limit : bytesOf(file_) + close + 2;
}

int Scanner::name(int kind) {
  const std::size_t length = lexeme().text().size();
  if (length <= limits::kNameLength) return kind;
  return reject(Problem::NameTooLong, concat("this name has ", length, " characters; the limit is ",
                                             limits::kNameLength));
}

int Scanner::reject(Problem kind, std::string message, std::string hint) {
  Diagnostic& error = diagnostics_.report(kind, lexeme(), std::move(message));
  if (!hint.empty()) error.hint(std::move(hint));
  return kInvalid;
}

int Scanner::foreignOperator(std::string hint) {
  return reject(Problem::StrayCharacter,
                concat("there is no ", inQuotes(lexeme().text()), " in ", language_),
                std::move(hint));
}

int Scanner::notANumber(std::string hint) {
  return reject(Problem::MalformedNumber,
                concat(quotedStart(lexeme().text()), " is neither a number nor a name"),
                std::move(hint));
}

int Scanner::typographic(std::string_view plain) {
  return reject(Problem::TypographicCharacter,
                concat(inQuotes(lexeme().text()), " is a typographic character; type ",
                       inQuotes(plain), " instead"));
}

int Scanner::foreignName() {
  return reject(Problem::StrayCharacter, concat(quotedStart(lexeme().text()), " cannot be a name"),
                "the letters of a name are A to Z and a to z");
}

int Scanner::stray(std::string hint) {
  std::size_t length = 0;
  const char32_t character = nextCharacter(lexeme().text(), length);
  std::ostringstream shown;
  if (character > ' ' && character <= '~') {
    shown << inQuotes(lexeme().text().substr(0, 1));
  } else {
    shown << "U+" << std::hex << std::uppercase << std::setfill('0') << std::setw(4)
          << std::uint32_t{character};
  }
  return reject(Problem::StrayCharacter,
                concat("the character ", shown.str(), " has no meaning in ", language_),
                std::move(hint));
}

}  // namespace simc::languages
