// These tests check that the server's text and positions stay those of the editor, whatever the
// characters, the line ends and the spelling of the URIs.
#include <gmock/gmock.h>

#include "lsp/documents.h"
#include "lsp/uris.h"
#include "support/text.h"
#include "tests/lsp/editor.h"
#include "tests/lsp/models.h"

namespace simc::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;
using testing::StartsWith;

std::string edited(const std::string& text, const std::vector<lsp::Change>& changes) {
  lsp::Documents documents;
  documents.open({"untitled:a", "siml", 0, text});
  documents.edit("untitled:a", 1, changes);
  return documents.allOpen().at("untitled:a").text;
}

lsp::Change typed(lsp::Position start, lsp::Position end, const char* text) {
  return {lsp::Range{start, end}, text};
}

TEST(Changes, CountUnitsOfUtf16) {
  EXPECT_EQ(edited("é😀€x", {typed({0, 1}, {0, 3}, "-")}), "é-€x");
  EXPECT_EQ(edited("é😀€x", {typed({0, 4}, {0, 4}, "-")}), "é😀€-x");
  EXPECT_EQ(edited("é😀€x", {typed({0, 2}, {0, 2}, "-")}), "é-😀€x");
  EXPECT_EQ(edited("\uFEFFab", {typed({0, 1}, {0, 2}, "")}), "\uFEFFb");
}

TEST(Changes, KnowAllThreeLineEnds) {
  EXPECT_EQ(edited("a\r\nb\rc\nd", {typed({1, 0}, {3, 0}, "-")}), "a\r\n-d");
  EXPECT_EQ(edited("a\r\nb", {typed({0, 2}, {0, 9}, "-")}), "a-\r\nb");
  EXPECT_EQ(edited("a\n", {typed({7, 0}, {8, 8}, "-")}), "a\n-");
}

TEST(Changes, ApplyInOrder) {
  EXPECT_EQ(edited("old",
                   {{std::nullopt, "ab"}, typed({0, 1}, {0, 1}, "\n"), typed({1, 0}, {1, 1}, "c")}),
            "a\nc");
}

TEST(Changes, ThatPileUpAreCheckedOnce) {
  Editor editor;
  editor.open("a.model", "int n = ;");
  std::string bytes;
  for (int i = 0; i < 3; ++i) {
    const Json change = {{"range", rangeAt(0, 8 + i, 0, 8 + i)}, {"text", "1"}};
    bytes +=
        frameOf(notification("textDocument/didChange",
                             {{"textDocument", {{"uri", editor.uri("a.model")}, {"version", i}}},
                              {"contentChanges", Json::array({change})}}));
  }
  const std::vector<Json> said = editor.exchange(bytes);
  ASSERT_EQ(said.size(), 1U);
  EXPECT_EQ(said[0].at("params").at("version"), 2);
  EXPECT_THAT(editor.problems("a.model"), IsEmpty());
}

TEST(Positions, AreThoseOfTheEditorsText) {
  const std::vector<std::pair<std::string, Json>> cases = {
      {"int n; /*😀é*/ int m = n;", rangeAt(0, 23, 0, 24)},
      {"int n;\r\n\r\nint m = n;", rangeAt(2, 8, 2, 9)},
      {"int n;\r\r\n\n\rint m = n;", rangeAt(4, 8, 4, 9)},
      {"\uFEFFint n; int m = n;", rangeAt(0, 16, 0, 17)},
      {"\uFEFFint n;\nint m = n;", rangeAt(1, 8, 1, 9)}};
  for (const auto& [text, use] : cases) {
    Editor editor;
    editor.open("a.model", text);
    Json params = editor.document("a.model");
    params["position"] = use.at("start");
    EXPECT_EQ(editor.ask("hover", params).at("range"), use) << text;
    params["position"] = use.at("end");
    EXPECT_EQ(editor.ask("hover", params).at("range"), use) << text;
  }
}

TEST(Positions, InAClosedFileAreThoseOfItsDecodedText) {
  Editor editor;
  editor.disk().write("marked.model", "\uFEFFint a;");
  editor.disk().write("old.model", "/*\xE9*/ int b;");
  editor.open("a.model", R"(import "marked.model"; import "old.model"; int c = a + b;)");
  EXPECT_EQ(editor.where(editor.ask("definition", editor.at("a.model", "$a +"))),
            "marked.model 0:4-0:5");
  EXPECT_EQ(editor.where(editor.ask("definition", editor.at("a.model", "$b;"))),
            "old.model 0:10-0:11");
}

TEST(Positions, SurviveHalfAPairAndAStrayByte) {
  Editor editor;
  editor.exchange(frameOf(concat(
      R"({"jsonrpc": "2.0", "method": "textDocument/didOpen", "params": {"textDocument": {"uri": ")",
      editor.uri("a.model"), R"(", "version": 1, "text": "/*\ud83d \ude00\ud83d\ude00\\ud83d)",
      "\xFF", R"(*/ int n = m;"}}})")));
  EXPECT_THAT(editor.problems("a.model"),
              ElementsAre(StartsWith("0:25-0:26 there is no variable")));
}

TEST(Uris, ArePercentEncoded) {
  EXPECT_EQ(lsp::pathOf("file:///a%20b/%c3%A9%2525.model"), "/a b/é%25.model");
  EXPECT_EQ(lsp::pathOf("FILE://localhost/a+b%"), "/a+b%");
  EXPECT_EQ(lsp::pathOf("file:/a%2"), "/a%2");
  EXPECT_TRUE(lsp::pathOf("file://server/a").is_relative());
  EXPECT_EQ(lsp::uriOf("/a b/é#?%.model"), "file:///a%20b/%C3%A9%23%3F%25.model");
}

TEST(Uris, KeepTheEditorsSpelling) {
  Editor editor;
  editor.disk().write("my é/b #.model", "int n = true;");
  editor.open("my%20%c3%a9/%61.model", "import \"b #.model\";");
  EXPECT_THAT(editor.problems("my%20%c3%a9/%61.model"),
              ElementsAre(StartsWith("0:7-0:18 b #.model:1")));
  EXPECT_THAT(editor.problems("my%20%C3%A9/b%20%23.model"), ElementsAre(StartsWith("0:8-0:12")));
}

TEST(Documents, AreFoundThroughALink) {
  Editor editor;
  editor.disk().write("real/b.model", "");
  std::filesystem::create_directory_symlink("real", editor.disk().path() / "link");
  editor.open("real/b.model", "int unsaved;");
  editor.open("a.scenario", "import \"link/b.model\"; int n = unsaved;" + kEnding);
  EXPECT_EQ(editor.where(editor.ask("definition", editor.at("a.scenario", "$unsaved"))),
            "real/b.model 0:4-0:11");
}

TEST(Documents, ThatArePipesAreNotWaitedFor) {
  Editor editor;
  ASSERT_EQ(editor.disk().shell("mkfifo pipe").status, 0);
  editor.open("a.model", "import \"pipe\";");
  EXPECT_THAT(editor.problems("a.model"), ElementsAre(StartsWith("0:7-0:13 cannot read")));
}

}  // namespace
}  // namespace simc::test
