// These tests hold what jvmgen assumes to the real tools: its descriptors to the compiled runtime,
// and its spellings to the assembler.

#include <gmock/gmock.h>

#include <set>

#include "jvmgen/jasmin_text.h"
#include "jvmgen/runtime.h"
#include "support/text.h"
#include "tests/harness/workspace.h"

namespace simc::test {
namespace {

using namespace jvmgen;

// "simrt/model/ModelObject.id()I" for each method that another package can use, inherited or not.
std::set<std::string> methodsOf(const std::string& owner, const std::string& listing) {
  std::set<std::string> methods;
  const std::string name = owner.substr(owner.rfind('/') + 1);
  const std::vector<std::string> lines = linesOf(listing);
  bool inside = false;
  for (std::size_t i = 0; i + 1 < lines.size(); ++i) {
    if (lines[i].starts_with("Compiled from")) {
      inside = lines[i].ends_with('"' + name + ".java\"") ||
               (name == "Context" && lines[i].ends_with("\"RandomStream.java\""));
    }
    const std::size_t open = lines[i].find('(');
    if (!inside || open == std::string::npos || !lines[i + 1].starts_with("    descriptor"))
      continue;
    const std::size_t start = lines[i].rfind(' ', open) + 1;
    const std::string method = lines[i].substr(start, open - start);
    methods.insert(concat(lines[i].find(" static ") != std::string::npos ? "static " : "",
                          method.find('.') != std::string::npos ? "<init>" : method,
                          split(lines[i + 1], ' ').back()));
  }
  return methods;
}

TEST(Descriptors, AreThoseOfTheCompiledRuntime) {
  const Outcome javap = Workspace().shell(
      concat("javap -protected -s ", shellWord(runtimeClasses().string()), "/simrt/*/*.class"));
  ASSERT_EQ(javap.status, 0) << javap;
  for (const Member* each : rt::allMembers()) {
    EXPECT_THAT(
        methodsOf(each->owner, javap.out),
        testing::Contains(concat(each->isStatic() ? "static " : "", each->name, each->descriptor)))
        << each->owner;
  }
}

TEST(JasminText, EscapesAllThatIsNotPlainAscii) {
  EXPECT_EQ(stringLiteral("a\"b\\\n\u00E9\U0001F686"), R"("a\"b\\\u000a\u00e9\ud83d\ude86")");
  EXPECT_EQ(sourceName("1 a=b.model"), R"(\u0031\u0020a\u003db.model)");
  EXPECT_EQ(commentText("  x = \u00E9;\r"), "x = ?;?");
}

TEST(JasminText, SpellsFloatsSoThatTheyComeBackExactly) {
  EXPECT_EQ(floatLiteral(7.038531E-26F), "7.03853069e-26");
}

// Debian's Jasmin widens these by itself, so only the classic one has words for them.
TEST(JasminText, KnowsTheWideFormsOfClassicJasmin) {
  for (const char* word : {"aload_w", "astore_w", "dload_w", "dstore_w", "fload_w", "fstore_w",
                           "iload_w", "istore_w", "lload_w", "lstore_w", "iinc_w", "ret_w"}) {
    EXPECT_TRUE(isJasminWord(word)) << word;
  }
}

// The assembler's own tables say which words are its own.
TEST(JasminText, KnowsEveryWordThatTheAssemblerDoes) {
  const Workspace folder;
  const Outcome words = folder.shell(
      "javap -p -c -cp /usr/share/java/jasmin-sable.jar jasmin.InsnInfo jasmin.ReservedWords |"
      "sed -n 's|.*// String \\([a-z][a-z0-9_]*\\)$|\\1|p' | sort -u");
  if (words.out.empty()) GTEST_SKIP() << "this is not Debian's Jasmin";
  const std::set<std::string> operandKinds{"atype", "bigconstant", "constant", "i",     "ii",
                                           "label", "marray",      "switch",   "ignore"};
  for (const std::string& word : linesOf(words.out)) {
    EXPECT_TRUE(isJasminWord(word) || operandKinds.contains(word)) << word;
  }
}

}  // namespace
}  // namespace simc::test
