// This file runs the scanner over a whole file, and stops it at the limit on a program's tokens.
#include "lexer/lexer.h"

#include "lexer/scanner.h"
#include "support/limits.h"
#include "support/text.h"

namespace simc::lexer {

std::optional<std::vector<Token>> tokenise(const SourceFile& file, std::size_t& allowance,
                                           Diagnostics& diagnostics) {
  // A file that is not text at all deserves one message.
  if (const std::size_t at = file.text().find('\0'); at != std::string::npos) {
    diagnostics
        .report(Problem::StrayCharacter, file.span(at, at + 1),
                "this is not a text file: it holds a zero byte")
        .hint("save it as plain text, in UTF-8");
    return std::nullopt;
  }
  Scanner scanner(file, diagnostics);
  std::vector<Token> tokens;
  while (const std::optional<Token> token = scanner.next()) {
    tokens.push_back(*token);
    if (token->kind == TokenKind::End) return tokens;
    if (diagnostics.saturated()) break;
    if (allowance == 0) {
      diagnostics
          .report(Problem::ProgramTooLong, file.span(token->begin, token->end),
                  concat("the program is too long: the limit is ", limits::kProgramTokens,
                         " words, numbers and symbols"))
          .hint("a large population can come from a data file: create T from \"file.csv\";");
      break;
    }
    --allowance;
  }
  return std::nullopt;
}

std::vector<Token> salvage(const SourceFile& file, std::size_t& allowance) {
  Diagnostics unheard;
  Scanner scanner(file, unheard);
  std::vector<Token> tokens;
  for (; allowance > 0; --allowance) {
    const std::optional<Token> token = scanner.next();
    if (!token || token->kind == TokenKind::End) break;
    tokens.push_back(*token);
  }
  const auto end = static_cast<std::uint32_t>(file.text().size());
  tokens.push_back({TokenKind::End, true, end, end});
  return tokens;
}

}  // namespace simc::lexer
