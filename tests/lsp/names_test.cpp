// These tests check what the server says of the names in a program: hover, definition, references,
// completion and the outline, in whole text and in broken text.
#include <gmock/gmock.h>

#include "support/text.h"
#include "tests/lsp/editor.h"
#include "tests/lsp/models.h"

namespace simc::test {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::IsSupersetOf;
using testing::Not;
using testing::StartsWith;

class Town : public testing::Test {
 protected:
  Town() { editor.open("a.scenario", kTown); }

  Json ask(const std::string& method, const std::string& marked) {
    return editor.ask(method, editor.at("a.scenario", marked));
  }

  std::string hover(const std::string& marked) {
    const Json result = ask("hover", marked);
    return result.is_null() ? "" : result.at("contents").at("value").get<std::string>();
  }

  std::string definition(const std::string& marked) {
    return editor.where(ask("definition", marked));
  }

  Lines offered(const std::string& marked) {
    Lines labels;
    for (const Json& item : ask("completion", marked)) labels.push_back(item.at("label"));
    return labels;
  }

  // Types a line at the end of `iterate`, and gives the completions at its '$'.
  Lines typing(const std::string& marked) {
    editor.retype("a.scenario", replaced(kTown, "// here", "/**/" + replaced(marked, "$", "")));
    return offered("/**/" + marked);
  }

  Editor editor;
};

TEST_F(Town, HoverGivesTypesAndComments) {
  EXPECT_THAT(editor.problems("a.scenario"), IsEmpty());
  EXPECT_EQ(hover("f$are = 20"),
            "```siml\nfloat fare\n```\n\nA global, which --set can change.\n\n"
            "What a ticket costs,\nthere and back.");
  EXPECT_EQ(hover("$seats"), "```siml\nconst int seats[Mode]\n```\n\nA global.\n\nat \\*most\\*");
  EXPECT_EQ(hover("twice($fare"), "```siml\nfloat fare\n```\n\nA local variable.");
  EXPECT_EQ(hover("p.$mode"), "```siml\nwatched Mode mode\n```\n\nA field of Person.");
  EXPECT_THAT(hover("= $twice"), HasSubstr("\nfloat twice(float x, int& calls)\n"));
  EXPECT_THAT(hover("$born +="), HasSubstr("\nstatic int born\n"));
  EXPECT_THAT(hover("watched $Mode"), HasSubstr("\nenum Mode { Train, Car }\n"));
  EXPECT_EQ(hover("// h$ere"), "");
  EXPECT_EQ(hover("$if"), "");
}

TEST_F(Town, HoverKnowsTheBuiltIns) {
  EXPECT_THAT(hover("$alive"), HasSubstr("\nbool alive(p)\n"));
  EXPECT_THAT(hover("$near"), HasSubstr("within that radius"));
  EXPECT_THAT(hover("$shuffled"), HasSubstr("random order"));
  typing("fare = normal(1.0, 2.0); calls = friends.degree(self);$");
  EXPECT_THAT(hover("$normal"), HasSubstr("\nfloat normal(mean, sd)\n"));
  EXPECT_THAT(hover("$degree"), HasSubstr("\nint degree(p)\n"));
}

TEST_F(Town, HoverGivesATypesSchedule) {
  editor.retype("a.scenario", "int n;\ntype A { void iterate(int i) { n = i; } }" + kEnding);
  EXPECT_THAT(hover("type $A"), HasSubstr("\nA: ordered (one object at a time, on one thread)\n"
                                          "  a.scenario:2: not parallel: "));
  EXPECT_THAT(hover("of $Z"), HasSubstr("\nZ: independent"));
  EXPECT_THAT(hover("of $Z"), HasSubstr("\n  stored in columns"));
  editor.retype("a.scenario", "int n = true;" + kEnding);
  EXPECT_THAT(hover("of $Z"), HasSubstr("known once the whole program compiles"));
}

TEST_F(Town, DefinitionFollowsTheRulesOfScope) {
  EXPECT_EQ(definition("twice($fare"), "a.scenario 18:25-18:29");
  EXPECT_EQ(definition("elder().$mode"), "a.scenario 10:15-10:19");
  EXPECT_EQ(definition("mother.$elder"), "a.scenario 15:9-15:14");
  EXPECT_EQ(definition("$town.near"), "a.scenario 5:5-5:9");
  EXPECT_EQ(definition("count($Person"), "a.scenario 8:14-8:20");
  EXPECT_EQ(definition("Person.$mood"), "a.scenario 11:7-11:11");
  EXPECT_EQ(definition("== $Cross"), "a.scenario 9:20-9:25");
  EXPECT_EQ(definition("+= $age"), "a.scenario 14:18-14:21");
  EXPECT_EQ(definition("$alive"), "nowhere");
}

TEST_F(Town, DefinitionWorksInBrokenText) {
  typing("if (fare > twice(mother.mood, $");
  EXPECT_EQ(definition("if ($fare"), "a.scenario 3:6-3:10");
  EXPECT_EQ(definition("> $twice"), "a.scenario 7:6-7:11");
  EXPECT_EQ(definition("mother.$mood"), "a.scenario 11:7-11:11");
  for (const char* line : {"while (true) {$", "}$", "/* $"}) {
    typing(line);
    EXPECT_EQ(definition("p.$mode"), "a.scenario 10:15-10:19") << line;
  }
}

TEST_F(Town, CompletionOffersWhatIsInScopeNearestFirst) {
  const Lines all = typing("ca$");
  EXPECT_EQ(Lines(all.begin(), all.begin() + 3), Lines({"day", "calls", "Mood"}));
  EXPECT_THAT(all, IsSupersetOf({"Cross", "mother", "elder", "fare", "Train", "twice", "Person",
                                 "while", "double", "self", "bernoulli", "pick"}));
  for (const char* elsewhere : {"p", "age", "x", "wander"})
    EXPECT_THAT(all, Not(Contains(elsewhere)));
  EXPECT_THAT(offered("return $2.0"), Contains("x"));
  EXPECT_THAT(offered("return $2.0"), Not(Contains("mother")));
  EXPECT_THAT(offered("$Grid town"), Not(Contains("friends")));
  EXPECT_THAT(typing("for (int i = 0; i < $"), Contains("i"));
  EXPECT_THAT(typing("if (true) { int deep;\n      $"), Contains("deep"));
}

TEST_F(Town, CompletionOffersMembersAfterADot) {
  const Lines members = {"mode", "mood", "mother", "kin", "elder", "iterate", "id", "die"};
  for (const char* line :
       {"mother.$", "mother.mo$", "self.$", "if (kin[calls + 1].$) {}", "elder().mother.elder().$",
        "pick(Person q : all()).$", "calls = count(Person q : all() if q.$", "while (mother.$) {",
        "for (Person q : all()) q.$"}) {
    EXPECT_EQ(typing(line), members) << line;
  }
  EXPECT_THAT(typing("friends.$"), ElementsAre("near", "link", "unlink", "linked", "degree",
                                               "random", "smallWorld", "preferential", "load"));
  EXPECT_THAT(typing("town.$"), IsSupersetOf({"near", "wander", "x"}));
  EXPECT_THAT(typing("calls = sum(Person.$"), IsSupersetOf({"mode", "born"}));
}

TEST_F(Town, CompletionKnowsTheEnumerandsOfAnAggregatesType) {
  editor.retype("a.scenario", kTown + "int n = count(Person.mood == ");
  EXPECT_THAT(offered("n = count(Person.mood == $"), Contains("Calm"));
  EXPECT_THAT(offered("int n = $"), Not(Contains("Calm")));
}

TEST_F(Town, CompletionKeepsOutOfCommentsTextAndNumbers) {
  for (const char* line : {"// mother.$", "/* a $ */", "/* a $", "f(\"a$\");", "fare = 1.$",
                           "calls = 1 ...$", "fare.$", "unknown.$"}) {
    EXPECT_THAT(typing(line), IsEmpty()) << line;
  }
  EXPECT_THAT(typing("/* a */ // b\n$"), Contains("fare"));
}

TEST_F(Town, TheOutlineNestsMembers) {
  Lines lines;
  const std::function<void(const Json&, const std::string&)> list = [&](const Json& symbols,
                                                                        const std::string& indent) {
    for (const Json& it : symbols) {
      lines.push_back(concat(indent, it.value("name", ""), ' ', it["kind"].dump()));
      list(it.at("children"), indent + ' ');
    }
  };
  const Json symbols = editor.ask("documentSymbol", editor.document("a.scenario"));
  list(symbols, "");
  EXPECT_EQ(lines, Lines({"Mode 10",   " Train 22",  " Car 22",   "fare 13",  "seats 14",
                          "town 13",   "friends 13", "twice 12",  "Person 5", " Mood 10",
                          "  Calm 22", "  Cross 22", " mode 8",   " mood 8",  " mother 8",
                          " kin 8",    " born 8",    " Person 9", " elder 6", " iterate 6"}));
  EXPECT_EQ(shown(symbols.back().at("range")), "8:0-24:1");
  EXPECT_EQ(shown(symbols.back().at("selectionRange")), "8:14-8:20");
}

TEST_F(Town, HighlightsTellNamesakesApart) {
  Lines ranges;
  for (const Json& it : ask("documentHighlight", "$calls++")) ranges.push_back(shown(it["range"]));
  EXPECT_THAT(ranges, ElementsAre("7:26-7:31", "7:35-7:40"));
}

TEST(References, ReachEveryScenarioThatImportsAModel) {
  Editor editor;
  editor.disk().write("a.scenario", "import \"lib/b.model\";\nint m = n;" + kEnding);
  editor.disk().write("far/away/c.scenario", "import \"../../lib/b.model\";\nint k = n;" + kEnding);
  editor.disk().write("unrelated.scenario", "int n;" + kEnding);
  editor.open("lib/b.model", "int n;");
  Json params = editor.at("lib/b.model", "int $n");
  const auto found = [&](bool includeDeclaration) {
    params["context"]["includeDeclaration"] = includeDeclaration;
    Lines places;
    for (const Json& it : editor.ask("references", params)) places.push_back(editor.where(it));
    return places;
  };
  EXPECT_THAT(found(false), ElementsAre("a.scenario 1:8-1:9", "far/away/c.scenario 1:8-1:9"));
  EXPECT_THAT(found(true), ElementsAre(StartsWith("a."), StartsWith("far"), "lib/b.model 0:4-0:5"));
}

TEST(Definition, LeadsFromAnExternAndFromAFilesName) {
  Editor editor;
  editor.disk().write("a.scenario", "import \"b.model\";\nint n;" + kEnding);
  editor.open("b.model", "extern int n;");
  EXPECT_EQ(editor.where(editor.ask("definition", editor.at("b.model", "int $n"))),
            "a.scenario 1:4-1:5");
  EXPECT_EQ(editor.where(editor.ask("definition", editor.at("a.scenario", "b.$model"))),
            "b.model 0:0-0:0");
}

}  // namespace
}  // namespace simc::test
