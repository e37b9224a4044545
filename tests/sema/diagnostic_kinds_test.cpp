// These tests provoke every kind of diagnostic with a mistake of its own, so that a new kind cannot
// go untested.

#include <gmock/gmock.h>

#include <map>

#include "support/files.h"
#include "support/limits.h"
#include "support/text.h"
#include "tests/harness/compiled.h"
#include "tests/harness/workspace.h"

namespace simc::test {
namespace {

using enum Problem;

struct Provocation {
  std::string source;  // without kOneObject
  std::string message;
  std::string file = "m.scenario";
};

// The files that it names are written by the test.
std::optional<Provocation> provocationOf(Problem kind) {
  const std::string rows = "type R { void R(int n) {} void iterate(int i) {} } create R from ";
  static const std::map<Problem, Provocation> kCases = {
      {UnreadableFile, {"import \"folder\";", "Is a directory"}},
      {FileNotFound, {"import \"cels.csv\";", "did you mean 'cells.csv'?"}},
      {FileTooLarge, {"import \"huge\";", "may have 64 MB"}},
      {ImportsTooDeep, {"import \"chain0\";", "at most 200 deep"}},
      {StrayCharacter, {"int a = 1 @ 2;", "'@' has no meaning"}},
      {TypographicCharacter, {"int a = 1 \u2026 6;", "type '...' instead"}},
      {UnterminatedComment, {"/* ", "never closed"}},
      {UnterminatedString, {"import \"a;", "no closing"}},
      {MalformedNumber, {"float a = .5;", "write 0.5"}},
      {NumberOutOfRange, {"int a = -(2147483649);", "too large for an int"}},
      {NameTooLong, {"int " + std::string(201, 'a') + ";", "the limit is 200"}},
      {FloatTotal,
       {"float t; type T { void iterate(int i) { t += 0.5; t = t + 1.0; } }",
        "advice: 't' is a running total"}},
      {ConstantWraps,
       {"const int day = 86400; int n = 1000 * day * 365 + 1;", "advice: the result does not fit"}},
      {LostDigits, {"const float r = 0.01; float p = 1.0 - exp(-r / 365.0);", "write -expm1(...)"}},
      {ProgramTooLong, {"import \"long\";", "the program is too long"}},
      {Syntax, {"int a = ;", "expected a value, but found ';'"}},
      {MissingSemicolon, {"int a = 1", "1:10: error: a ';' is missing"}},
      {UnbalancedBrace, {"void f() {", "never closed"}},
      {NestedTooDeeply, {"int a = 1" + repeated(" + #", 1000) + ";", "1000 levels"}},
      {UnknownName, {"int fare; int a = fair;", "no variable named 'fair'"}},
      {UsedBeforeDefinition, {"int a = b; int b;", "further down"}},
      {Redefinition, {"int a; bool a;", "the first definition is here"}},
      {IllegalShadowing,
       {"void f() {} type T { void f() {} void iterate(int i) {} }", "one outside its type"}},
      {DeclarationMismatch, {"extern float a; const float a = 1.0;", "here it is 'float a'"}},
      {NeverDefined, {"extern int f();", "never defined"}},
      {TooManyNames, {"enum E {" + repeated("e#,", limits::kNames) + "}", "too many names"}},
      {TypeMismatch, {"bool a = 1;", "must be a bool, but this is an int"}},
      {BadOperand, {"int a = 1 + true;", "'+' works on numbers"}},
      {NoValue, {"void f() {} int a = f();", "gives no value"}},
      {ArgumentCount, {"int a = min(1);", "write min(a, b)"}},
      {NotAssignable, {"const int a = 1; void f() { a++; }", "'a' is const"}},
      {BadReturn, {"int f() { return; }", "must return an int"}},
      {MissingReturn, {"int f() { while (true) break; }", "can reach its end"}},
      {OutsideLoop, {"void f() { continue; }", "inside a loop"}},
      {NeedsObject, {"int a = id();", "only be used inside a type"}},
      {BadIterate, {"type T { void iterat(int i) {} }", "is 'iterat' misspelt?"}},
      {BadConstructor, {"type T { int T() { return 1; } void iterate(int i) {} }", "must be void"}},
      {NoCreate, {"", "no 'create' statement"}},
      {TooManyParameters, {"void f(" + repeated("int& a#, ", 126) + "int& z) {}", "limit is 253"}},
      {NoMatchingProcedure,
       {"procedure p(a: int) {} program m() { call p(true) }", "p(int)", "m.proc"}},
      {NotAllowedHere,
       {"world(1, 1, 0) { turn t() { } main { endturn t(); } }", "endturn", "m.awl"}},
      {BadDimension, {"const int n = 2; int a[n - 3];", "this is -1"}},
      {BadList, {"int a[2][2] = {{1, 2}, {3}};", "has 1 value, but 'a' needs 2"}},
      {BadIndex, {"int a; int b = a[0];", "only an array can be indexed"}},
      {WholeArray, {"int a[1]; int b = a;", "where one value is needed"}},
      {BadReference, {"void f(int& n) { f(1); }", "needs a variable or an element"}},
      {BadAggregate, {"float a = sum(1.0);", "which objects"}},
      {UnknownMember, {"int f(One one) { return one.age; }", "'One' has no field named 'age'"}},
      {BadSet, {"int a = all();", "a set is no value"}},
      {BadSpace, {"Grid town;", "needs its size"}},
      {EffectInSet, {"int a = count(One one : all() if bernoulli(0.5));", "this draws"}},
      {NotSimultaneous,
       {"int a; simultaneous type T { void iterate(int i) { a = i; } }",
        "writes the shared variable 'a'"}},
      {HiddenField,
       {"type T { int age; void T(int age) { age = age; } void iterate(int i) {} } create 1 of "
        "T(5);",
        "assigns the parameter 'age' to itself"}},
      {SlowScan,
       {"type T { int n; void iterate(int i) { n = sum(T t : all(), t.n); } } create 500 of T();",
        "sum(T.n)"}},
      {BadDataSource, {"type R { void iterate(int i) {} } create R form \"a\";", "'from'"}},
      {DataSyntax, {rows + "\"quote.csv\";", "quote.csv:2"}},
      {DataColumn, {rows + "\"columns.csv\";", "'n'"}},
      {DataCell, {rows + "\"cells.csv\";", "cells.csv:2"}},
      {BadDefault, {"void f(int n = 1) {}", "only a constructor's parameter"}},
      {BadCode, {"enum E { A = 1, B = 1 }", "already stands for 'A'"}},
      {DataKey, {R"(float a[] = column("twice.csv", "n", "n");)", "twice.csv:3"}},
      {DataTotal,
       {"type R { void iterate(int i) {} } create n of R from \"total.csv\";", "double the"}},
      {UnorderedKeys, {"const int k[2] = {2, 1}; int a = lookup(k, k, 1);", "k[1] is 1, after 2"}},
      {InexactCell, {R"(float a[] = column("twice.csv", "id");)", "a float cannot hold"}},
      {TotalRow, {R"(int a[] = column("total.csv", "n");)", "total.csv:3:1: advice"}},
      {CodeTooLarge, {"int a; void f() {" + repeated("a = a * # + 1;", 7000) + "}", "too large"}},
      {TypeTooLarge,
       {"type T {" + repeated("int a#;", 22000) + "void iterate(int i) {} }", "class can hold"}},
      {Conversion, {"float a = 1 / 3;", "the division drops the fraction before the conversion"}},
      {Precedence, {"int a = 0 ... 5 - 1;", "a ... (b - c)"}},
      {UninitialisedConst, {"const int a;", "given no value"}},
      {EarlyRead, {"extern int b; int f() { return b; } int a = f(); int b = 1;", "read here"}},
      {HugeFunction,
       {"type T { int a; void iterate(int i) {" + repeated("a = a * # + 1;", 800) +
            "if (i > 1) iterate(1); } }",
        "will run slowly"}},
  };
  const auto found = kCases.find(kind);
  return found != kCases.end() ? std::optional(found->second) : std::nullopt;
}

void writeFilesFor(Problem kind, const Workspace& folder) {
  folder.write("folder/file", "");
  folder.write("quote.csv", "n\n\"1\n");
  folder.write("columns.csv", "a,b\n1,2\n");
  folder.write("cells.csv", "n\nmany\n");
  folder.write("twice.csv", "n,id\n0,16777217\n0,1\n");
  folder.write("total.csv", "zone,n\nNorth,3\nTotal,3\n");
  if (kind == FileTooLarge) folder.write("huge", std::string(limits::kSourceBytes, ' '));
  if (kind == ProgramTooLong) folder.write("long", std::string(limits::kProgramTokens, ';'));
  for (int i = 0; kind == ImportsTooDeep && i <= limits::kImportDepth; ++i) {
    folder.write(concat("chain", i), concat("import \"chain", i + 1, "\";"));
  }
}

struct Kind {
  Problem problem;
  const char* name;
};

class EveryKind : public testing::TestWithParam<Kind> {};

TEST_P(EveryKind, IsProvokedAloneByItsMistake) {
  const Problem kind = GetParam().problem;
  const auto provocation = provocationOf(kind);
  if (!provocation) FAIL() << "add a case to provocationOf()";
  const Workspace folder;
  writeFilesFor(kind, folder);
  const bool needsObject = provocation->file.ends_with(".scenario") && kind != NoCreate;
  folder.write(provocation->file, concat(provocation->source, needsObject ? kOneObject : ""));

  const Compiled compiled({folder.path() / provocation->file});
  EXPECT_THAT(compiled.problems(), testing::ElementsAre(kind)) << compiled.messages();
  EXPECT_THAT(compiled.messages(), testing::HasSubstr(provocation->message));
  EXPECT_EQ(!compiled.output.assembly.empty(), !warningName(kind).empty());
}

constexpr std::array kKinds = {
#define SIMC_ERROR(kind) Kind{kind, #kind},
#define SIMC_WARNING(kind, flag) Kind{kind, #kind},
#define SIMC_ADVICE(kind, flag) Kind{kind, #kind},
#include "support/diagnostic_kinds.def"
};

INSTANTIATE_TEST_SUITE_P(Diagnostics, EveryKind, testing::ValuesIn(kKinds),
                         [](const auto& each) { return each.param.name; });

TEST(Diagnostics, EveryWarningIsInTheDocs) {
  const std::string docs = readFile(sourceFolder() / "docs/diagnostics.md");
  for (const std::string& name : warningNames()) {
    EXPECT_THAT(docs, testing::HasSubstr("| `" + name + "` |"));
  }
}

}  // namespace
}  // namespace simc::test
