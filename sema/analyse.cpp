#include "sema/analyse.h"

#include "sema/context.h"
#include "sema/effects.h"
#include "sema/items.h"
#include "sema/schedules.h"

namespace simc::sema {
namespace {

// What only the whole program can tell. With a part missing, these would be follow-on errors.
void checkWhole(Analysis& analysis) {
  if (analysis.loader.incomplete() || analysis.names.isExcused("import")) return;
  analysis.names.reportUnresolved();
  if (analysis.createsObjects || analysis.names.isExcused("create") ||
      analysis.diagnostics.saturated()) {
    return;
  }
  const auto& types = analysis.program.types;
  analysis.diagnostics
      .report(
          Problem::NoCreate, {},
          "'" + analysis.program.root->path() + "' has no 'create' statement, so nothing would run")
      .hint("add one at the end, such as 'create 100 of " +
            (types.empty() ? "Person" : types.back()->name) + "();'");
}

}  // namespace

std::optional<checked::Program> analyse(const Input& input, Sources& sources,
                                        Diagnostics& diagnostics) {
  Analysis analysis{diagnostics, Loader(input, sources, diagnostics)};
  checked::Program& program = analysis.program;
  program.root = analysis.loader.scenario();
  if (program.root == nullptr) return std::nullopt;

  checkFile(analysis, *program.root);
  if (analysis.names.full()) return std::nullopt;
  for (; !analysis.postponed.empty(); analysis.postponed.pop_front()) analysis.postponed.front()();
  checkWhole(analysis);
  if (diagnostics.failed()) return std::nullopt;

  const CallGraph graph(program);
  recordEffects(graph, program);
  warnOfEarlyReads(graph, program, diagnostics);
  chooseSchedules(graph, program);
  if (diagnostics.failed()) return std::nullopt;
  return std::move(program);
}

}  // namespace simc::sema
