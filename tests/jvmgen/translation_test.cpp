// These tests hold the code that -O0 emits to the table in docs/translation.md, row by row.

#include <gmock/gmock.h>

#include <map>
#include <regex>

#include "support/text.h"
#include "tests/harness/compiled.h"
#include "tests/harness/workspace.h"

namespace simc::test {
namespace {

// A row of the table in docs/translation.md. The labels are L1, L2, ... as they first appear, and
// members go without their descriptors.
struct Row {
  const char* name;
  const char* source;
  const char* code;
};

// The parameters are in locals 1 to 6. Then comes the Context, if the statements draw.
std::string translationOf(std::string_view statements) {
  const Compiled compiled = Compiled::text(
      concat("enum E { A, B } int g; int twice(int n) { return n; } int roll() { return 1 ... 6; }"
             "type T { int field; void own(int n) {} void iterate(int n) {}"
             "  void f(int i, int j, float x, float y, bool p, bool q) { ",
             statements,
             " }"
             "  int result() { if (true) return 1; else return 2; } } create 1 of T();"),
      {.package = "", .optimise = false});
  if (compiled.diagnostics.failed()) return compiled.messages();
  const std::string& text = compiled.output.assembly.at(1).bytes;
  const std::size_t start = text.find(statements.empty() ? "public _result(" : "public _f(");

  std::string code;
  std::map<std::string, std::size_t> labels;
  static const std::regex kLabel("([A-Z][A-Za-z]+[0-9]+)(:?)");
  for (const std::string& line : linesOf(text.substr(start, text.find(".end", start) - start))) {
    if (line.starts_with("public") || line.starts_with("  .") || line.starts_with("  ;")) continue;
    for (const std::string& word : split(line.substr(0, line.find('(')), ' ')) {
      std::smatch label;
      if (word.empty() || word.find("Try") != std::string::npos) continue;
      code += code.empty() ? "" : " ";
      code +=
          std::regex_match(word, label, kLabel)
              ? concat('L', labels.emplace(label[1], labels.size() + 1).first->second, label.str(2))
              : word;
    }
  }
  return code;
}

class Translation : public testing::TestWithParam<Row> {};

TEST_P(Translation, IsTheDocumentedSequence) {
  EXPECT_EQ(translationOf(GetParam().source), GetParam().code);
}

constexpr auto kRows = std::to_array<Row>({
    {"Literals", "i = 7; x = 0.5; p = true; E e = B;",
     "ldc 7 istore 1 ldc 5.00000000e-01 fstore 3 ldc 1 istore 5 ldc 2 istore 7 return"},
    {"Parentheses", "i = (j);", "iload 2 nop istore 1 return"},
    {"Variables", "i = j; i = field; i = g;",
     "iload 2 istore 1 aload_0 getfield T/_field I istore 1 getstatic Scenario/_g I istore 1 "
     "return"},
    {"IntArithmetic", "i = i + j - j * 2 / 3 % 4;",
     "iload 1 iload 2 iadd iload 2 ldc 2 imul ldc 3 idiv ldc 4 irem isub istore 1 return"},
    {"FloatArithmetic", "x = x + y - y * x / y % x;",
     "fload 3 fload 4 fadd fload 4 fload 3 fmul fload 4 fdiv fload 3 frem fsub fstore 3 return"},
    {"DivisionThatCanFail", "i = i / j;",
     "iload 1 iload 2 idiv istore 1 return "
     "L1: ldc \"at test.scenario:1\" invokestatic simrt/base/Checks/divisionByZero athrow"},
    {"Negation", "i = -j; x = -y;", "iload 2 ineg istore 1 fload 4 fneg fstore 3 return"},
    {"And", "p = p && q;",
     "iload 5 ifeq L1 iload 6 ifeq L1 ldc 1 goto L2 L1: ldc 0 L2: istore 5 return"},
    {"Or", "p = p || q;",
     "iload 5 ifne L1 iload 6 ifne L1 ldc 0 goto L2 L1: ldc 1 L2: istore 5 return"},
    {"Not", "p = !q;", "iload 6 ifeq L1 ldc 0 goto L2 L1: ldc 1 L2: istore 5 return"},
    {"IntComparison", "p = i == j;",
     "iload 1 iload 2 if_icmpeq L1 ldc 0 goto L2 L1: ldc 1 L2: istore 5 return"},
    {"FloatLess", "p = x <= y;",
     "fload 3 fload 4 fcmpg ifle L1 ldc 0 goto L2 L1: ldc 1 L2: istore 5 return"},
    {"FloatGreater", "p = x > y;",
     "fload 3 fload 4 fcmpl ifgt L1 ldc 0 goto L2 L1: ldc 1 L2: istore 5 return"},
    {"IntPower", "i = i ^ j;",
     "iload 1 i2d iload 2 i2d invokestatic simrt/maths/Maths/powerToNarrow d2i istore 1 return"},
    {"FloatPower", "x = x ^ y;",
     "fload 3 f2d fload 4 f2d invokestatic simrt/maths/Maths/powerToNarrow d2f fstore 3 return"},
    {"FloatRange", "x = 1.0 ... 2.0;",
     "ldc 1.00000000e+00 dup ldc 2.00000000e+00 swap fsub "
     "aload 7 invokevirtual simrt/model/Context/nextFloat fmul fadd fstore 3 return"},
    {"CheckedFloatRange", "x = x ... y;",
     "fload 3 dup fload 4 dup2 ldc \"at test.scenario:1\" invokestatic simrt/random/Draws/range "
     "swap fsub "
     "aload 7 invokevirtual simrt/model/Context/nextFloat fmul fadd fstore 3 return"},
    {"IntRange", "i = i ... j;",
     "iload 1 iload 2 aload 7 ldc \"at test.scenario:1\" invokestatic simrt/random/Draws/between "
     "istore 1 return"},
    {"Choice", "i = 1.0 : 4 | 2.0 : 5 | 3.0 : 6;",
     "ldc 1.00000000e+00 dup ldc 2.00000000e+00 fadd dup ldc 3.00000000e+00 fadd "
     "aload 7 invokevirtual simrt/model/Context/nextFloat fmul "
     "dup_x1 fcmpg ifgt L1 pop pop ldc 6 goto L2 L1: dup_x1 fcmpg ifgt L3 pop ldc 5 goto L2 "
     "L3: pop ldc 4 L2: istore 1 return"},
    {"CheckedChoice", "i = x : 4;",
     "fload 3 dup fstore 8 invokestatic simrt/random/Draws/counted "
     "fload 8 ldc \"at test.scenario:1\" invokestatic simrt/random/Draws/weight "
     "ldc \"at test.scenario:1\" invokestatic simrt/random/Draws/total dup "
     "aload 7 invokevirtual simrt/model/Context/nextFloat fmul invokestatic "
     "simrt/random/Draws/below "
     "pop ldc 4 L1: istore 1 return"},
    {"Doubles", "double d = x * 0.1; p = d > 1.0;",
     "fload 3 f2d ldc2_w 1.0000000000000001e-01d dmul dstore 7 "
     "dload 7 ldc2_w 1.0000000000000000e+00d dcmpl ifgt L1 ldc 0 goto L2 L1: ldc 1 L2: istore 5 "
     "return"},
    {"Longs", "long n = i + 1; j = n % 2;",
     "iload 1 i2l ldc2_w 1 ldc \"at test.scenario:1\" invokestatic simrt/maths/Checked/add lstore "
     "7 "
     "lload 7 ldc2_w 2 lrem ldc \"at test.scenario:1\" invokestatic simrt/maths/Checked/toInt "
     "istore 2 return"},
    {"Conversions", "i = intify(x); x = floatify(i);",
     "fload 3 f2i istore 1 iload 1 i2f fstore 3 return"},
    {"Calls", "twice(i); own(j); i = roll();",
     "iload 1 invokestatic Scenario/_twice pop aload_0 iload 2 invokevirtual T/_own "
     "aload 7 invokestatic Scenario/_roll istore 1 return"},
    {"Assignments", "field = i; g = i;",
     "aload_0 iload 1 putfield T/_field I iload 1 putstatic Scenario/_g I return"},
    {"Steps", "++i; --x;",
     "iload 1 ldc 1 iadd istore 1 fload 3 ldc 1.00000000e+00 fsub fstore 3 return"},
    {"StartingValues", "int k; E e;", "ldc 0 istore 7 ldc 1 istore 8 return"},
    {"BareReturn", "return;", "return"},
    {"ReturnsAndTheEndOfAFunction", "",
     "ldc 1 ifeq L1 ldc 1 ireturn goto L2 L1: ldc 2 ireturn L2: aconst_null athrow"},
    {"If", "if (p) i = j;", "iload 5 ifeq L1 iload 2 istore 1 L1: return"},
    {"IfElse", "if (p) i = j; else j = i;",
     "iload 5 ifeq L1 iload 2 istore 1 goto L2 L1: iload 1 istore 2 L2: return"},
    {"While", "while (p) i = j;", "L1: iload 5 ifeq L2 iload 2 istore 1 goto L1 L2: return"},
    {"For", "for (i = j; p; j = i) { continue; break; }",
     "iload 2 istore 1 L1: iload 5 ifeq L2 goto L3 goto L2 L3: iload 1 istore 2 goto L1 L2: "
     "return"},
});

INSTANTIATE_TEST_SUITE_P(Table, Translation, testing::ValuesIn(kRows),
                         [](const auto& each) { return each.param.name; });

TEST(Classes, KeepTheirTypesNamesWhereTheyCan) {
  std::string source = "create 1 of Car();";
  for (const char* name : {"String", "nul", "pop", "Scenario", "CAR", "car", "Car"}) {
    source.insert(0, concat("type ", name, " { void iterate(int i) {} }"));
  }
  const Compiled compiled = Compiled::text(source, {.package = "a/b"});
  if (compiled.diagnostics.failed()) FAIL() << compiled.messages();
  std::string files;
  for (const auto& file : compiled.output.assembly) files += file.path + ' ';
  EXPECT_EQ(files, "Scenario.j Car.j car$.j CAR$2.j Scenario$.j pop$.j nul$.j String.j ");
  EXPECT_THAT(compiled.output.assembly[1].bytes,
              testing::StartsWith(".source test.scenario\n.class public final a/b/Car\n"
                                  ".super simrt/model/KernelPage\n"));
}

TEST(Classes, GoOnlyIntoPackagesThatAJvmLoads) {
  EXPECT_EQ(jvmgen::packageNamed("org.example"), "org/example");
  for (const char* name : {"", "a..b", "a/", "../a", "1a", "a b", "java.util", "simrt"}) {
    EXPECT_EQ(jvmgen::packageNamed(name), std::nullopt) << name;
  }
}

}  // namespace
}  // namespace simc::test
