// These tests check how the parser groups operators and statements, and where it goes on after a
// syntax error.
#include <gmock/gmock.h>

#include "parser/parse.h"

namespace simc::parser {
namespace {

using namespace syntax;
using testing::ElementsAre;

struct Parsed {
  explicit Parsed(std::string text) : file("f", "f", std::move(text)) {}

  std::vector<int> errorLines() const {
    std::vector<int> lines;
    for (const Diagnostic* each : diagnostics.inSourceOrder()) lines.push_back(each->span.line());
    return lines;
  }

  SourceFile file;
  Diagnostics diagnostics;
  std::size_t allowance = 1000;
  File tree = parse(file, allowance, diagnostics);
};

// The source text, with brackets around every node that has operands.
std::string bracketed(const Expr& expr) {
  std::string text;
  std::uint32_t at = expr.span.begin;
  for (const Expr* operand : operandsOf(expr.node)) {
    text += expr.span.file->span(at, operand->span.begin).text();
    text += bracketed(*operand);
    at = operand->span.end;
  }
  const std::string rest(expr.span.file->span(at, expr.span.end).text());
  return text.empty() ? rest : '<' + text + rest + '>';
}

std::string grouping(const std::string& expression) {
  const Parsed parsed("int x = " + expression + ";");
  return bracketed(
      *std::get<const Variables*>(parsed.tree.items.at(0))->declarators[0]->initialiser);
}

TEST(Parser, GroupsArithmeticToTheLeftAndPowersAndRangesToTheRight) {
  EXPECT_EQ(grouping("a - b - c * d / e"), "<<a - b> - <<c * d> / e>>");
  EXPECT_EQ(grouping("a ^ b ^ c"), "<a ^ <b ^ c>>");
  EXPECT_EQ(grouping("a ... b ... c"), "<a ... <b ... c>>");
}

TEST(Parser, BindsPrefixesTighterThanRangesAndThoseTighterThanPowers) {
  EXPECT_EQ(grouping("-a ... b ^ c"), "<<<-a> ... b> ^ c>");
  EXPECT_EQ(grouping("0 ... n - 1"), "<<0 ... n> - 1>");
}

TEST(Parser, PutsChoicesBetweenSumsAndComparisons) {
  EXPECT_EQ(grouping("p : a + 1 | q : b == c"), "<<p : <a + 1> | q : b> == c>");
  EXPECT_EQ(grouping("a || b && c != d"), "<a || <b && <c != d>>>");
}

TEST(Parser, GivesElseToTheNearestIfAndFlattensChains) {
  const Parsed parsed("void f() { if (a) if (b) g(); else if (c) g(); else g(); }");
  const auto& body = std::get<Block>(std::get<Function>(parsed.tree.items.at(0)).body->node);
  const auto& outer = std::get<If>(body.statements.at(0)->node);
  const auto& inner = std::get<If>(outer.arms.front().body->node);
  EXPECT_EQ(outer.otherwise, nullptr);
  EXPECT_EQ(std::distance(inner.arms.begin(), inner.arms.end()), 2);
  EXPECT_NE(inner.otherwise, nullptr);
}

TEST(Parser, AcceptsTheOptionalPunctuation) {
  const Parsed parsed("enum E { A, B, }; type T { int const n = 1; };");
  EXPECT_THAT(parsed.errorLines(), ElementsAre());
  EXPECT_EQ(parsed.tree.items.size(), 2);
}

TEST(Parser, RecoversAtItemsMembersStatementsAndConditions) {
  const Parsed parsed(
      "int a = ;\n"
      "type T {\n"
      "  int b c;\n"
      "  void f() {\n"
      "    x = (1;\n"
      "    if (x = 1) { y = *; }\n"
      "    z = 1\n"
      "  }\n"
      "} @\n"
      "int d;\n");
  EXPECT_THAT(parsed.errorLines(), ElementsAre(1, 3, 5, 6, 6, 7, 9));
  EXPECT_FALSE(parsed.tree.abandoned);
  EXPECT_TRUE(std::holds_alternative<const Variables*>(parsed.tree.items.back()));
}

TEST(Parser, FindsALostBraceByIndentation) {
  EXPECT_THAT(Parsed("type T {\n  void f() {\n    if (a) {\n      g();\n  }\n}\n").errorLines(),
              ElementsAre(3));
}

}  // namespace
}  // namespace simc::parser
