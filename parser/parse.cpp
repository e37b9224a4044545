// This file joins the steps of parsing: the lexer, the check of brackets, and Bison's parser.
#include "parser/parse.h"

#include <utility>

#include "lexer/lexer.h"
#include "parser/brackets.h"
#include "parser/builder.h"
#include "parser/grammar.hh"
#include "parser/token_stream.h"

namespace simc::parser {
namespace {

syntax::File parseTokens(const SourceFile& file, std::optional<std::vector<lexer::Token>> tokens,
                         Diagnostics& diagnostics) {
  syntax::File tree;
  if (!tokens || !checkBrackets(file, *tokens, diagnostics)) {
    tree.abandoned = true;
    return tree;
  }
  TokenStream stream(file, std::move(*tokens), diagnostics);
  Builder builder(tree, diagnostics);
  tree.abandoned = Parser(stream, builder).parse() != 0 || builder.tooDeep() || stream.gaveUp();
  return tree;
}

}  // namespace

syntax::File parse(const SourceFile& file, std::size_t& allowance, Diagnostics& diagnostics) {
  return parseTokens(file, lexer::tokenise(file, allowance, diagnostics), diagnostics);
}

syntax::File parseLeniently(const SourceFile& file, std::size_t& allowance,
                            Diagnostics& diagnostics) {
  return parseTokens(file, withPairedBraces(file, lexer::salvage(file, allowance)), diagnostics);
}

}  // namespace simc::parser
