// These tests hold the server's vocabulary to the compiler's lists of words, and the editors'
// highlighting to the vocabulary. A new word then fails here until all of them know it.
#include "lsp/vocabulary.h"

#include <gmock/gmock.h>

#include "sema/names.h"
#include "support/files.h"
#include "support/text.h"
#include "tests/harness/workspace.h"

namespace simc::test {
namespace {

TEST(Vocabulary, HasEveryReservedWordAndBuiltIn) {
  std::set<std::string_view> known;
  for (const lsp::Word& word : lsp::vocabulary()) known.insert(word.name);
  const std::vector<std::string> tokens = {
#define SIMC_TOKEN(kind) lowercase(#kind),
#include "lexer/tokens.def"
  };
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    if (!lexer::isReserved(static_cast<lexer::TokenKind>(i))) continue;
    EXPECT_TRUE(known.contains(tokens[i])) << tokens[i];
  }
  for (const sema::Space space : {sema::Space::Value, sema::Space::Function, sema::Space::Enum}) {
    EXPECT_THAT(known, testing::IsSupersetOf(sema::predefinedNames(space)));
  }
}

TEST(Vocabulary, SaysWhatEveryBuiltInDoes) {
  for (const lsp::Word& word : lsp::vocabulary()) {
    EXPECT_TRUE(word.kind != lsp::WordKind::Function || word.summary.ends_with('.')) << word.name;
  }
}

TEST(Vocabulary, IsKnownToBothHighlighters) {
  for (const char* file : {"vim/syntax/siml.vim", "vscode/siml.tmLanguage.json"}) {
    const std::string rules = readFile(sourceFolder() / "packaging" / file);
    for (const lsp::Word& word : lsp::vocabulary()) {
      EXPECT_THAT(rules, testing::ContainsRegex(concat("([ (|<=]|\\\\b)", word.name, "[ ()|\\\n]")))
          << file;
    }
  }
}

}  // namespace
}  // namespace simc::test
