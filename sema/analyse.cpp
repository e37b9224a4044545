// This file runs the front end's steps, and makes the checks that only the whole program allows. It
// runs the same steps to make a NameIndex.

#include "sema/analyse.h"

#include "sema/context.h"
#include "sema/items.h"
#include "sema/name_index.h"
#include "sema/searches.h"
#include "sema/widths.h"
#include "support/text.h"

namespace simc::sema {
namespace {

void requireCreation(Analysis& analysis) {
  if (analysis.createsObjects || analysis.names.isExcused("create") ||
      analysis.diagnostics.saturated()) {
    return;
  }
  const auto& types = analysis.program.types;
  analysis.diagnostics
      .report(Problem::NoCreate, {},
              concat(inQuotes(analysis.program.root->path()),
                     " has no 'create' statement, so nothing would run"))
      .hint(concat("add one at the end, such as 'create 100 of ",
                   types.empty() ? "Person" : types.back()->name, "();'"));
}

// Tells whether the program has a definition for all that it names.
bool checkProgram(Analysis& analysis, bool isPart) {
  checkFile(analysis, *analysis.program.root);
  analysis.names.scopes().finishReading();
  for (const auto& check : analysis.postponed) {
    if (!analysis.names.full()) check();
  }
  if (analysis.names.full()) return false;
  settleWidths(analysis.program, analysis.diagnostics);
  checkSearchedKeys(analysis.program, analysis.diagnostics);

  // With a part of the text missing, what follows would only report the consequences.
  if (analysis.loader.incomplete() || analysis.names.isExcused("import")) return false;
  if (!isPart) requireCreation(analysis);
  return analysis.names.settle(isPart);
}

ir::Program translate(Analysis& analysis, bool isPart) {
  ir::Program& program = analysis.program;
  program.root = analysis.loader.scenario();
  program.complete =
      program.root != nullptr && checkProgram(analysis, isPart) && !analysis.diagnostics.failed();
  return std::move(program);
}

}  // namespace

ir::Program analyse(const Input& input, Sources& sources, Diagnostics& diagnostics) {
  Analysis analysis{diagnostics, Loader(input, sources, diagnostics, Loader::Purpose::Compiling),
                    Names(diagnostics)};
  return translate(analysis, input.isPart);
}

NameIndex::NameIndex(const Input& input) {
  Diagnostics unheard;
  std::vector<Mention> mentions;
  Analysis analysis{unheard, Loader(input, sources_, unheard, Loader::Purpose::Indexing),
                    Names(unheard, &mentions)};
  program_ = translate(analysis, input.isPart);
  trees_ = analysis.loader.takeTrees();
  links_ = analysis.loader.links();
  scopes_ = std::move(analysis.names.scopes());
  bind(mentions);
}

}  // namespace simc::sema
