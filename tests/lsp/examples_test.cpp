// These tests put the server to the example programs: whole, to see that it understands every word,
// and cut short or damaged, to see that it still answers everything.
#include <gmock/gmock.h>

#include <random>

#include "lsp/descriptions.h"
#include "support/files.h"
#include "support/text.h"
#include "tests/lsp/editor.h"

namespace simc::test {
namespace {

namespace fs = std::filesystem;

std::set<fs::path> filesIn(const char* folder, const std::set<fs::path>& suffixes) {
  std::set<fs::path> files;
  for (const auto& entry : fs::recursive_directory_iterator(sourceFolder() / folder)) {
    if (suffixes.contains(entry.path().extension())) files.insert(entry.path());
  }
  return files;
}

// A check that finds a name's meaning without telling the index would make renames miss it.
TEST(Index, HasAMeaningForEveryNameOfAValidProgram) {
  std::set<fs::path> files = filesIn("examples", {".scenario"});
  files.merge(filesIn("tests/conformance", {".scenario"}));
  int names = 0;
  for (const fs::path& root : files) {
    const sema::NameIndex index({root});
    if (!index.complete()) continue;
    for (const SourceFile& file : index.sources()) {
      const lsp::Meanings meanings(index, file);
      const lsp::Tokens& tokens = meanings.tokens();
      for (lsp::Tokens::At at = 0; at < tokens.size(); ++at) {
        if (tokens.kind(at) != lexer::TokenKind::Name) continue;
        const bool isColumn =
            tokens.span(at - 1).text() == "by" || tokens.span(at + 3).text() == "from";
        // The parameters of an `extern` are in no scope.
        const bool isOnlyALabel =
            tokens.kind(tokens.startOfStatement(at)) == lexer::TokenKind::Extern &&
            (tokens.span(at + 1).text() == "," || tokens.span(at + 1).text() == ")");
        EXPECT_TRUE(isColumn || isOnlyALabel || meanings.of(at))
            << file.path() << ':' << tokens.span(at).line() << ": " << tokens.span(at).text();
        ++names;
      }
    }
  }
  EXPECT_GT(names, 2000);
}

std::string damaged(std::string text, std::mt19937& random) {
  static const Lines kPieces = {"{",   "}",     "(",     ")",       "[",     "]",
                                ".",   ";",     "\"",    "/*",      "\r",    "😀",
                                " x ", "type ", "enum ", "extern ", "self.", {'\0'}};
  // The cut must not split a character.
  const auto place = [&] {
    std::size_t at = random() % (text.size() + 1);
    while ((text[at] & 0xC0) == 0x80) --at;
    return at;
  };
  for (auto edits = 1 + random() % 3; edits > 0; --edits) {
    const std::size_t at = place();
    switch (random() % 4) {
      case 0: text.resize(at); break;
      case 1: text.erase(at, text.find_first_of(" \n", at + 1) - at); break;
      case 2: text.insert(at, text.substr(place())); break;
      default: text.insert(at, kPieces[random() % kPieces.size()]);
    }
  }
  return text;
}

// SIMC_TEST_ROUNDS asks for more damaged texts of each example.
TEST(DamagedExamples, GetAnAnswerToEveryRequest) {
  const char* wanted = std::getenv("SIMC_TEST_ROUNDS");
  const int rounds = wanted != nullptr ? std::atoi(wanted) : 2;
  std::mt19937 random(1);
  int hovers = 0;
  for (const fs::path& file :
       filesIn("examples", {".scenario", ".model", ".awl", ".while", ".proc", ".splad"})) {
    Editor editor;
    fs::copy(file.parent_path(), editor.disk().path());
    const std::string name = file.filename().string();
    editor.open(name, "");
    for (int round = 0; round < rounds; ++round) {
      const std::string text = damaged(readFile(file), random);
      SCOPED_TRACE(text);
      editor.retype(name, text);
      Json params = editor.document(name);
      editor.ask("documentSymbol", params);
      const Lines lines = split(text + "\n ", '\n');
      for (int place = 0; place < 4; ++place) {
        const std::size_t line = random() % lines.size();
        params["position"] = {{"line", line}, {"character", random() % (lines[line].size() + 2)}};
        params["range"] = {{"start", positionAt(0, 0)}, {"end", params["position"]}};
        params["newName"] = "fresh";
        hovers += editor.ask("hover", params).is_null() ? 0 : 1;
        for (const char* method :
             {"completion", "definition", "references", "documentHighlight", "codeAction"}) {
          editor.ask(method, params);
        }
        for (const char* method : {"textDocument/prepareRename", "textDocument/rename"}) {
          const Json response = editor.request(method, params);
          EXPECT_TRUE(response.contains("result") || response["error"]["code"] == -32803)
              << response;
        }
      }
    }
  }
  EXPECT_GT(hovers, 15);
}

}  // namespace
}  // namespace simc::test
