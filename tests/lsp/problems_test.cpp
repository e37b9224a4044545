// These tests check which diagnostics are published for which file as files change, and what their
// fixes do to the text.
#include <gmock/gmock.h>

#include "support/files.h"
#include "support/text.h"
#include "tests/lsp/editor.h"
#include "tests/lsp/models.h"

namespace simc::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::StartsWith;

TEST(Diagnostics, FollowTheUnsavedText) {
  Editor editor;
  editor.disk().write("a.scenario", "saved nonsense");
  editor.open("a.scenario", "int income;\nint tax = incme;" + kEnding);
  EXPECT_THAT(
      editor.problems("a.scenario"),
      ElementsAre("1:10-1:15 there is no variable named 'incme'\nhelp: did you mean 'income'?"));
  editor.retype("a.scenario", kEnding);
  EXPECT_THAT(editor.problems("a.scenario"), IsEmpty());
  editor.retype("a.scenario", "int n;");
  EXPECT_THAT(editor.problems("a.scenario"), ElementsAre(HasSubstr("has no 'create'")));
  editor.close("a.scenario");
  EXPECT_THAT(editor.problems("a.scenario"), IsEmpty());
}

TEST(Diagnostics, ComeFromThePassesToo) {
  Editor editor;
  editor.open("a.scenario", R"(float total = 1;
type A { void iterate(int i) { total += 0.5; } }
simultaneous type B { void iterate(int i) { total = 0.0; } }
create 1 of A(); create 1 of B();)");
  Lines found;
  const Json list = editor.diagnostics("a.scenario");
  for (const Json& each : list) {
    found.push_back(concat(each["range"]["start"]["line"].dump(), ' ', each["severity"].dump(), ' ',
                           each.value("code", "")));
  }
  ASSERT_THAT(found, ElementsAre("0 2 conversion", "1 3 float-total", "2 1 "));
  const Json& related = list[1].at("relatedInformation").at(0);
  EXPECT_EQ(editor.where(related.at("location")), "a.scenario 0:6-0:11");
  EXPECT_EQ(related.at("message"), "it is defined here");
}

// The optimiser splits a long function, unless it is recursive.
TEST(Diagnostics, OfSizeAreThoseOfTheOptimisedCode) {
  const auto withLong = [](const char* last) {
    return concat("int n; void f(int i) {", repeated("n = n * 3 + #;", 1000), last,
                  "}\ntype A { void iterate(int i) { f(i); } } create 1 of A();");
  };
  Editor editor;
  editor.open("a.scenario", withLong(""));
  EXPECT_THAT(editor.problems("a.scenario"), IsEmpty());
  editor.retype("a.scenario", withLong("if (i > 0) f(i - 1);"));
  EXPECT_THAT(editor.problems("a.scenario"), ElementsAre(HasSubstr("'f' will run slowly")));
}

TEST(Diagnostics, FollowAnImportInABufferAndOnDisk) {
  Editor editor;
  editor.open("a.scenario", "import \"b.model\";\nint m = n;" + kEnding);
  const auto changed = [&] {
    const Json event = {{"uri", editor.uri("b.model")}, {"type", 2}};
    editor.notify("workspace/didChangeWatchedFiles", {{"changes", Json::array({event})}});
    return editor.problems("a.scenario");
  };
  EXPECT_THAT(editor.problems("a.scenario"), ElementsAre(StartsWith("0:7-0:16 cannot find")));
  editor.disk().write("b.model", "int n;");
  EXPECT_THAT(changed(), IsEmpty());
  editor.disk().write("b.model", "int k;");
  EXPECT_THAT(changed(), ElementsAre(StartsWith("1:8-1:9 there is no variable")));
  editor.open("b.model", "int n;");
  EXPECT_THAT(editor.problems("a.scenario"), IsEmpty());
  editor.close("b.model");
  EXPECT_THAT(editor.problems("a.scenario"), ElementsAre(StartsWith("1:8-1:9")));

  // An editor that watches nothing only says that it has saved some file.
  editor.disk().write("b.model", "int n, k;");
  editor.notify("textDocument/didSave", editor.document("a.scenario"));
  EXPECT_THAT(editor.problems("a.scenario"), IsEmpty());
}

TEST(Diagnostics, InAnImportShowThereAndAtTheImport) {
  Editor editor;
  editor.disk().write("b.model", "\nint n = true;\nint m = true;");
  editor.open("a.scenario", "import \"b.model\";" + kEnding);
  editor.open("other.scenario", "import \"b.model\";" + kEnding);
  EXPECT_THAT(editor.problems("b.model"), ElementsAre(StartsWith("1:8-"), StartsWith("2:8-")));
  EXPECT_THAT(
      editor.problems("a.scenario"),
      ElementsAre("0:7-0:16 b.model:2: the value of 'n' must be an int, but this is a bool"));
  editor.retype("a.scenario", kEnding);
  editor.close("other.scenario");
  EXPECT_THAT(editor.problems("b.model"), IsEmpty());
}

TEST(Diagnostics, ReachDataFiles) {
  Editor editor;
  editor.disk().write("t.csv", "age\n1\nold\n");
  editor.open("a.scenario", R"(int a[] = column("t.csv", "age");)" + kEnding);
  EXPECT_THAT(editor.problems("t.csv"), ElementsAre(StartsWith("2:0-2:3 ")));
  EXPECT_THAT(editor.problems("a.scenario"), ElementsAre(StartsWith("0:17-0:24 t.csv:3: ")));
  editor.open("t.csv", "age\n1\n2\n", "csv");
  EXPECT_THAT(editor.problems("t.csv"), IsEmpty());
  EXPECT_THAT(editor.problems("a.scenario"), IsEmpty());
}

TEST(Models, NeedNoCreateAndNoDefinitionOfAnExtern) {
  Editor editor;
  editor.open("a.model", "extern int n; type A { void iterate(int i) { n = count(Other); } }");
  EXPECT_THAT(editor.problems("a.model"), IsEmpty());
}

TEST(Models, AreCheckedInAScenarioThatImportsThem) {
  Editor editor;
  editor.open("lib/b.model", "int m = n;");
  EXPECT_THAT(editor.problems("lib/b.model"), ElementsAre(StartsWith("0:8-0:9")));
  editor.disk().write("a.scenario", "int n; import \"lib/b.model\";" + kEnding);
  editor.retype("lib/b.model", "int m = n; ");
  EXPECT_THAT(editor.problems("lib/b.model"), IsEmpty());
}

TEST(Models, AreCheckedInAnOpenModelOrDespiteABrokenScenario) {
  Editor editor;
  editor.open("b.model", "int m = n;");
  editor.open("outer.model", "int n; import \"b.model\";");
  EXPECT_THAT(editor.problems("b.model"), IsEmpty());
  editor.open("a.scenario", "import \"c.model\"; type A {");
  editor.open("c.model", "int k = true;");
  EXPECT_THAT(editor.problems("c.model"), ElementsAre(StartsWith("0:8-0:12")));
}

TEST(OtherLanguages, GetDiagnosticsAndNothingElse) {
  for (const char* name : {"foragers.awl", "collatz.while", "factorial.proc", "heat.splad"}) {
    Editor editor;
    const std::string text = readFile(sourceFolder() / "examples/languages" / name);
    editor.open(name, text, "");
    EXPECT_THAT(editor.problems(name), IsEmpty());
    editor.retype(name, "`" + text);
    EXPECT_THAT(editor.problems(name), testing::Contains(StartsWith("0:0-0:1 "))) << name;
    EXPECT_EQ(editor.ask("hover", editor.at(name, "$")), nullptr);
  }
}

// The statement as each fix on its line would leave it.
Lines fixed(const std::string& statement) {
  const std::string before = R"(enum Mode { Train } Grid town = grid(2, 2); type P {
int income, n; float x; bool b; Mode m; P p; void greet() {} void iterate(int i) {
)";
  const std::string after = "\n} }";
  Editor editor;
  editor.open("a.model", concat(before, statement, after));
  Json params = editor.document("a.model");
  params["range"] = rangeAt(2, 0, 2, 0);
  Lines results;
  for (const Json& action : editor.ask("codeAction", params)) {
    const std::string text = editor.applied(action.at("edit")).at("a.model");
    results.push_back(text.substr(before.size(), text.size() - before.size() - after.size()));
  }
  return results;
}

TEST(Fixes, MendWhatTheMessageDescribes) {
  const std::vector<std::pair<std::string, Lines>> cases = {
      {"n = 1", {"n = 1;"}},
      {"n = 1;;", {"n = 1;"}},
      {"n = incme;", {"n = income;"}},
      {"n = p.incme;", {"n = p.income;"}},
      {"p.gret();", {"p.greet();"}},
      {"town.wnder(p);", {"town.wander(p);"}},
      {"n = p.id;", {"n = p.id();"}},
      {"p = null;", {"p = none;"}},
      {"x = pow(x, x);", {}},
      {"m = Mode.Train;", {"m = Train;"}},
      {"if (n = 1) n++;", {"if (n == 1) n++;"}},
      {"n == 1;", {"n = 1;"}},
      {"b = b and b;", {"b = b && b;"}},
      {"b = b or b;", {"b = b || b;"}},
      {"b = not b;", {"b = !b;"}},
      {"n = n ** 2;", {"n = n ^ 2;"}},
      {"x = .5;", {"x = 0.5;"}},
      {"n = 1..6;", {"n = 1...6;"}},
      {"# note", {"// note"}},
      {"x = 3;", {"x = 3.0;"}},
      {"x = n + 1;", {"x = floatify(n + 1);"}},
      {"x = 0 ... 1;", {"x = 0.0 ... 1.0;", "x = floatify(0 ... 1);"}},
      {"x = n / 2;", {}},
      {"n = x;", {"n = intify(x);", "n = round(x);"}},
      {"n += x;", {}},
      {"n = -n ^ 2;", {"n = -(n ^ 2);", "n = (-n) ^ 2;"}},
      {"n = 0 ... n - 1;", {"n = 0 ... (n - 1);", "n = (0 ... n) - 1;"}},
      {"n = 1 + n ... 9;", {"n = (1 + n) ... 9;", "n = 1 + (n ... 9);"}}};
  for (const auto& [statement, results] : cases) EXPECT_EQ(fixed(statement), results) << statement;
}

TEST(Fixes, AreOfferedOnlyWhereAndWhenAskedFor) {
  Editor editor;
  editor.disk().write("lib/people.model", "");
  editor.open("a.model", "import \"lib/peple.model\";\nimport “a.model”;\nint n = 1 − 2;\n");
  Json params = editor.document("a.model");
  const auto onLine = [&](int line) {
    params["range"] = rangeAt(line, 0, line, 1);
    Lines found;
    for (const Json& action : editor.ask("codeAction", params)) {
      const Json& edit = action.at("edit").at("changes").at(editor.uri("a.model")).at(0);
      found.push_back(concat(action.value("title", ""), ' ', shown(edit.at("range"))));
    }
    return found;
  };
  EXPECT_THAT(onLine(0), ElementsAre("Write 'people.model' 0:12-0:23"));
  EXPECT_THAT(onLine(1), ElementsAre("Write '\"a.model\"' 1:7-1:16"));
  EXPECT_THAT(onLine(2), ElementsAre("Write '-' 2:10-2:11"));
  EXPECT_THAT(onLine(3), IsEmpty());
  params["context"]["only"] = Json::array({"refactor"});
  EXPECT_THAT(onLine(0), IsEmpty());
}

}  // namespace
}  // namespace simc::test
