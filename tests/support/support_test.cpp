// These tests check the support library: decoding text, counting lines, guessing spellings, and
// ordering and rendering diagnostics.
#include <gmock/gmock.h>

#include "support/diagnostics.h"
#include "support/encoding.h"
#include "support/render.h"
#include "support/text.h"

namespace simc {
namespace {

using namespace std::string_literals;
using testing::HasSubstr;
using testing::Not;

TEST(Encoding, GivesTheSameTextHoweverItWasSaved) {
  const std::string wanted = "a\u00E9\u20AC\nb";
  EXPECT_EQ(decodeText("a\xC3\xA9\xE2\x82\xAC\nb"), wanted);
  EXPECT_EQ(decodeText("\xEF\xBB\xBF"s + "a\xC3\xA9\xE2\x82\xAC\r\nb"), wanted);
  EXPECT_EQ(decodeText("a\xE9\x80\rb"), wanted);
  EXPECT_EQ(decodeText("\xFF\xFE"s + "a\0\xE9\0\xAC\x20\r\0\n\0"s + "b\0"s), wanted);
  EXPECT_EQ(decodeText("\xFE\xFF\0a\0\xE9\x20\xAC\0\n\0b"s), wanted);
}

TEST(Encoding, JoinsSurrogatePairs) {
  EXPECT_EQ(decodeText("\xFF\xFE\x3D\xD8\x86\xDE"), "\U0001F686");
}

TEST(Source, CountsLinesFromOne) {
  const SourceFile file("f", "f", "ab\n\ncd");
  EXPECT_EQ(file.lineOf(2), 1);
  EXPECT_EQ(file.lineOf(3), 2);
  EXPECT_EQ(file.lineOf(6), 3);
  EXPECT_EQ(file.lineSpan(3).text(), "cd");
}

TEST(Spelling, GuessesOnlyWhatIsClose) {
  const auto guess = [](std::string_view word) {
    SpellingGuess it(word);
    for (const char* candidate : {"income", "fare", "x"}) it.consider(candidate);
    return it.best();
  };
  EXPECT_EQ(guess("incme"), "income");
  EXPECT_EQ(guess("FARE"), "fare");
  EXPECT_EQ(guess("distance"), "");
}

TEST(Render, ShowsTheLineACaretAndHelp) {
  const SourceFile file("m.model", "m.model", "int a;\n\tx = \u00E9 + wrong;\n");
  Diagnostics diagnostics;
  diagnostics.report(Problem::Conversion, file.span(17, 22), "bad").hint("mend it");
  EXPECT_EQ(render(diagnostics, false),
            "m.model:2:10: warning: bad [-Wconversion]\n"
            "    2 |     x = \u00E9 + wrong;\n"
            "      |             ^~~~~\n"
            "      = help: mend it\n");
}

TEST(Render, KeepsControlCharactersFromTheTerminal) {
  const SourceFile file("a\nb", "a\nb", "\x1b[2J");
  Diagnostics diagnostics;
  diagnostics.report(Problem::Syntax, file.span(0, 1), "bad");
  EXPECT_THAT(render(diagnostics, false), Not(HasSubstr("\x1b")));
  EXPECT_THAT(render(diagnostics, false), HasSubstr("a\uFFFDb:1:1: error: bad"));
}

TEST(Diagnostics, PutsAnImportsProblemsWhereItIsImported) {
  const SourceFile outer("outer", "outer", "a b c");
  const SourceFile inner("inner", "inner", "        x", outer.span(2, 3));
  Diagnostics diagnostics;
  diagnostics.report(Problem::Syntax, outer.span(4, 5), "third");
  diagnostics.report(Problem::Syntax, inner.span(8, 9), "second");
  diagnostics.report(Problem::Syntax, outer.span(0, 1), "first");
  std::string order;
  for (const Diagnostic* each : diagnostics.inSourceOrder()) order += each->message + ' ';
  EXPECT_EQ(order, "first second third ");
}

}  // namespace
}  // namespace simc
