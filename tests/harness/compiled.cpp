#include "tests/harness/compiled.h"

#include "support/render.h"

namespace simc::test {

Compiled::Compiled(const sema::Input& input, const jvmgen::Options& options)
    : program(sema::analyse(input, sources, diagnostics)) {
  if (program) output = jvmgen::generate(*program, options, diagnostics);
}

Compiled Compiled::text(std::string_view source, const jvmgen::Options& options) {
  return Compiled({"test.scenario", {}, std::string(source)}, options);
}

std::string Compiled::messages() const { return render(diagnostics, false); }

std::vector<Problem> Compiled::problems() const {
  std::vector<Problem> kinds;
  for (const Diagnostic* each : diagnostics.inSourceOrder()) kinds.push_back(each->kind);
  return kinds;
}

}  // namespace simc::test
