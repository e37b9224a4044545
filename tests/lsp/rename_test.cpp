// These tests check that a rename changes every use and nothing else, and is refused with a reason
// whenever it would change what a program means.
#include <gmock/gmock.h>

#include "tests/lsp/editor.h"
#include "tests/lsp/models.h"

namespace simc::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::Pair;

Json renaming(Editor& editor, const std::string& file, const std::string& marked,
              const std::string& name) {
  Json params = editor.at(file, marked);
  params["newName"] = name;
  return editor.request("textDocument/rename", params);
}

// The new text, or the reason against it.
std::string renamed(const std::string& text, const std::string& marked, const std::string& name) {
  Editor editor;
  editor.disk().write("p.csv", "age,mood,weight\n3,Calm,15\n");
  editor.open("a.scenario", text);
  const Json response = renaming(editor, "a.scenario", marked, name);
  if (!response.contains("error")) return editor.applied(response.at("result")).at("a.scenario");
  EXPECT_EQ(response["error"]["code"], -32803);
  return response["error"]["message"];
}

TEST(Rename, LeavesNamesakesAlone) {
  EXPECT_EQ(renamed(kTown, "twice($fare", "price"),
            replaced(kTown, "fare = 1.0; fare = twice(fare", "price = 1.0; price = twice(price"));
}

TEST(Rename, TakesATypesConstructorAlong) {
  const std::string text = "type A { A a; void A(int n = 1, int m = n) {} void iterate(int i) {} }";
  const std::string wanted =
      "type B { B a; void B(int n = 1, int m = n) {} void iterate(int i) {} }";
  EXPECT_EQ(renamed(text + "create 1 of A();", "void $A", "B"), wanted + "create 1 of B();");
  EXPECT_THAT(renamed(text, "= $n", "k"), HasSubstr("(int k = 1, int m = k)"));
}

TEST(Rename, ReachesEveryDefinitionOfAnExtern) {
  Editor editor;
  editor.disk().write("b.model", "extern int n; int f() { return n; }");
  editor.disk().write("two.scenario", "import \"b.model\"; int n = 2;" + kEnding);
  editor.open("one.scenario", "import \"b.model\"; int n = 1;" + kEnding);
  EXPECT_THAT(editor.applied(renaming(editor, "one.scenario", "int $n", "size").at("result")),
              ElementsAre(Pair("b.model", "extern int size; int f() { return size; }"),
                          Pair("one.scenario", "import \"b.model\"; int size = 1;" + kEnding),
                          Pair("two.scenario", "import \"b.model\"; int size = 2;" + kEnding)));

  editor.disk().write("two.scenario", "import \"b.model\"; int n, size;" + kEnding);
  EXPECT_EQ(renaming(editor, "one.scenario", "int $n", "size")["error"]["message"],
            "that would give an error at two.scenario:1: 'size' is already defined");
}

TEST(Rename, RefusesWhatIsNoFreeName) {
  EXPECT_EQ(renamed(kTown, "$seats", "while"), "'while' is a reserved word");
  for (const std::string name : {"normal", "count", "self", "double", "Grid"}) {
    EXPECT_EQ(renamed(kTown, "$seats", name), "'" + name + "' is built in");
  }
  for (const std::string& name :
       Lines{"", " a", "a b", "1a", "é", "a;", "/*", repeated("a", 201)}) {
    EXPECT_THAT(renamed(kTown, "$seats", name), HasSubstr("is not a name")) << name;
  }
  EXPECT_THAT(renamed(kTown, "$seats", "x"), HasSubstr("int x[Mode]"));
}

TEST(Rename, RefusesToCollideOrCapture) {
  EXPECT_THAT(renamed(kTown, "$seats", "Car"), HasSubstr("'Car' is already defined"));
  const std::string text = "int a;\nint f(int b) { return a + b; }" + kEnding;
  const std::string reason = "' would be taken for another of that name at a.scenario:2";
  EXPECT_EQ(renamed(text, "int $a", "b"), "'b" + reason);
  EXPECT_EQ(renamed(text, "int $b", "a"), "'a" + reason);
  EXPECT_THAT(renamed(text, "int $b", "z"), HasSubstr("return a + z;"));
}

TEST(Rename, RefusesToCutOffADataFile) {
  const std::string text = R"(enum Mood { Cross, Calm }
type P { void P(Mood mood, int age = 1) {} void iterate(int i) {} }
create P from "p.csv";)";
  EXPECT_THAT(renamed(text, "$Calm", "Quiet"), HasSubstr("an error at p.csv:2"));
  EXPECT_THAT(renamed(text, "$age", "years"), HasSubstr("p.csv:1: no column is named 'years'"));
  EXPECT_EQ(renamed(text, "$age", "weight"),
            "a data file would be read differently, because it has 'weight' in it");
  EXPECT_THAT(renamed(text, "$Cross", "Angry"), HasSubstr("{ Angry, Calm }"));
}

TEST(Rename, WorksInBrokenTextUnlessAUseIsInDoubt) {
  const std::string text = replaced(kTown, "// here", "calls = (fare +");
  EXPECT_THAT(renamed(text, "$born", "births"), HasSubstr("{ births += age; }"));
  EXPECT_EQ(renamed(text, "$fare = 20", "price"),
            "it is not clear what 'fare' means at a.scenario:23; mend that line first");
}

TEST(Rename, IsPreparedOnlyForTheProgramsOwnNames) {
  Editor editor;
  editor.open("a.scenario", kTown + "extern int absent;");
  const auto prepared = [&](const std::string& marked) -> std::string {
    const Json it = editor.request("textDocument/prepareRename", editor.at("a.scenario", marked));
    return it.contains("error") ? it["error"].value("message", "") : shown(it.at("result"));
  };
  EXPECT_EQ(prepared("Tr$ain"), "0:12-0:17");
  EXPECT_EQ(prepared("$alive"), "'alive' is part of the language");
  EXPECT_EQ(prepared("$iterate"), "every type needs a function named 'iterate'");
  EXPECT_EQ(prepared("$absent"), "the definition of 'absent' is in no known file");
  EXPECT_EQ(prepared("2$0.0"), "there is no name here");
}

}  // namespace
}  // namespace simc::test
