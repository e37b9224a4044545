// These tests pack the extension for VS Code as docs/editors.md says, and have vscode_user.js work
// with what is in the archive.
#include <gmock/gmock.h>

#include "support/text.h"
#include "tests/harness/workspace.h"

namespace simc::test {
namespace {

class VsCode : public testing::Test, protected Workspace {
 protected:
  void SetUp() override {
    if (shell("python3 --version && node --version").status != 0) {
      GTEST_SKIP() << "needs Python and Node.js";
    }
    const Outcome packed = shell(concat("python3 ", inCheckout("packaging/vscode/pack.py"),
                                        " && python3 -m zipfile -e siml.vsix ."));
    ASSERT_EQ(packed.status, 0) << packed;
  }

  static std::string inCheckout(const char* file) {
    return shellWord((sourceFolder() / file).string());
  }
};

TEST_F(VsCode, PacksAsAVsix) {
  EXPECT_THAT(read("extension.vsixmanifest"),
              testing::HasSubstr(R"(Id="siml" Version="1.0.0" Publisher="simc")"));
  for (const char* file : {"[Content_Types].xml", "extension/siml.tmLanguage.json",
                           "extension/language-configuration.json"}) {
    EXPECT_TRUE(has(file)) << file;
  }
}

// In VS Code's numbers, the severity 0 is an error and 1 a warning. A variable's completion is of
// the kind 5, and a class's symbol of the kind 4.
TEST_F(VsCode, StartsTheServerAndUsesEveryFeature) {
  const Outcome outcome = shell("timeout 120 node " + inCheckout("tests/lsp/vscode_user.js"));
  ASSERT_EQ(outcome.status, 0) << outcome;
  EXPECT_EQ(outcome.out, R"(problems: 1:59-1:64 0
fix: Write 'fare': a.scenario 1:59-1:64 fare
problems: none
hover: float fare
definition: b.model 0:6-0:10
references: a.scenario 1:59-1:63
highlights: 1:59-1:63
completion: day 5
outline: Rider 4 iterate
renamable: 1:59-1:63
rename: a.scenario 1:59-1:63 price, b.model 0:6-0:10 price
rename: 'while' is a reserved word
problems: 1:59-1:63 1
problems: none
0 providers: './absent lsp' could not be started
problems: none
)");
}

}  // namespace
}  // namespace simc::test
