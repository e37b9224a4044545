// These tests check how imports are found, and that a file is read once however it is named.

#include <gmock/gmock.h>

#include "support/text.h"
#include "tests/harness/compiled.h"
#include "tests/harness/workspace.h"

namespace simc::test {
namespace {

using testing::HasSubstr;

class Imports : public testing::Test {
 protected:
  std::string messagesFor(std::string_view main) const {
    folder_.write("app/main.scenario", concat(main, kOneObject));
    return Compiled({folder_.path() / "app/main.scenario", {folder_.path() / "lib"}}).messages();
  }

  Workspace folder_;
};

TEST_F(Imports, ReadAFileOnceByWhateverPath) {
  folder_.write("app/sub/a.model", "import \"../main.scenario\"; int a;");
  std::filesystem::create_symlink("sub/a.model", folder_.path() / "app/link.model");
  EXPECT_EQ(messagesFor(R"(import "sub/a.model"; import "sub\a.model"; import "link.model";
                           import "./sub/../sub/a.model"; int b = a;)"),
            "");
}

TEST_F(Imports, LookBesideTheImporterBeforeTheFolders) {
  folder_.write("app/a.model", "int near;");
  folder_.write("lib/a.model", "int far;");
  folder_.write("lib/b.model", "import \"a.model\";");
  EXPECT_EQ(messagesFor("import \"a.model\"; int x = near; import \"b.model\"; int y = far;"), "");
}

TEST_F(Imports, ShowTheChainThatLedToAnError) {
  folder_.write("app/a.model", "\n\nimport \"b.model\";");
  folder_.write("app/b.model", "int x = y;");
  const std::string app = (folder_.path() / "app/").string();
  EXPECT_THAT(messagesFor("import \"a.model\";"),
              HasSubstr(concat("In file imported from ", app, "main.scenario:1:\n",
                               "In file imported from ", app, "a.model:3:\n", app,
                               "b.model:1:9: error: there is no variable named 'y'")));
}

TEST_F(Imports, ThatAreMissingCauseNoOtherErrors) {
  const std::string messages = messagesFor("import \"gone.model\"; int x = y; create 1 of Gone();");
  EXPECT_THAT(messages, HasSubstr("cannot find the file 'gone.model'"));
  EXPECT_EQ(messages.find("error"), messages.rfind("error"));
}

TEST_F(Imports, DoNotSeeTheImportersDeclarations) {
  folder_.write("app/a.model", "int x = late;");
  EXPECT_THAT(messagesFor("extern int late; import \"a.model\"; int late;"),
              HasSubstr("'late' is used before its definition"));
}

}  // namespace
}  // namespace simc::test
