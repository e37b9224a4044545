// These tests check which tokens the lexer finds in short texts, and how it goes on after a
// mistake.
#include "lexer/lexer.h"

#include <gmock/gmock.h>

#include "support/render.h"

namespace simc::lexer {
namespace {

using enum TokenKind;
using testing::ElementsAre;
using testing::HasSubstr;

struct Lexed {
  std::vector<TokenKind> kinds;  // without End
  std::string messages;
};

Lexed lex(const std::string& text, std::size_t allowance = 1000) {
  const SourceFile file("f", "f", text);
  Diagnostics diagnostics;
  Lexed result;
  for (const Token& token : tokenise(file, allowance, diagnostics).value_or(std::vector<Token>())) {
    if (token.kind != End) result.kinds.push_back(token.kind);
  }
  result.messages = render(diagnostics, false);
  return result;
}

TEST(Lexer, ReservesOnlyTheListedWords) {
  EXPECT_THAT(lex("of from iterate _x int1 static").kinds,
              ElementsAre(Of, Name, Name, Name, Name, Static));
}

TEST(Lexer, TellsRangesFromFloats) {
  const Lexed lexed = lex("1...3 1.5...2e3 2.5e-3 010");
  EXPECT_THAT(lexed.kinds,
              ElementsAre(Integer, Ellipsis, Integer, Real, Ellipsis, Real, Real, Integer));
  EXPECT_EQ(lexed.messages, "");
}

TEST(Lexer, TakesTheLongestOperator) {
  EXPECT_THAT(lex("--x - -x <= | ||").kinds,
              ElementsAre(Decrement, Name, Minus, Minus, Name, LessEqual, Bar, Or));
}

TEST(Lexer, SkipsCommentsAndNoBreakSpaces) {
  const Lexed lexed = lex("a\u00A0/* // \u201C */ b // \u2026 /*");
  EXPECT_THAT(lexed.kinds, ElementsAre(Name, Name));
  EXPECT_EQ(lexed.messages, "");
}

TEST(Lexer, ShowsTheRightSpellingAndGoesOnWithIt) {
  EXPECT_THAT(lex(".5").messages, HasSubstr("write 0.5"));
  EXPECT_THAT(lex("5.").messages, HasSubstr("write 5.0"));
  EXPECT_THAT(lex("1..3").messages, HasSubstr("write ..."));
  EXPECT_THAT(lex("a \u2013 b").messages, HasSubstr("type '-'"));
  EXPECT_THAT(lex("1..3 \u2013 .5").kinds, ElementsAre(Integer, Ellipsis, Integer, Minus, Real));
}

TEST(Lexer, StopsAtTheAllowance) {
  EXPECT_EQ(lex("a b c", 3).messages, "");
  EXPECT_THAT(lex("a b c", 2).messages, HasSubstr("f:1:5: error: the program is too long"));
}

}  // namespace
}  // namespace simc::lexer
