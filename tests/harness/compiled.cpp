// This file runs the compiler's stages as the driver does, without printing anything.

#include "tests/harness/compiled.h"

#include <stdexcept>

#include "languages/front_ends.h"
#include "passes/pipeline.h"
#include "support/render.h"

namespace simc::test {

Compiled::Compiled(const Input& input, const jvmgen::Options& options)
    : program(languages::translate(input, sources, diagnostics)) {
  if (!program.complete) return;
  findings = passes::run(program, {.optimise = options.optimise, .verify = true}, diagnostics);
  output = jvmgen::generate(program, findings, options, diagnostics);
}

Compiled Compiled::text(std::string_view source, const jvmgen::Options& options) {
  MemoryFiles files;
  files.add("test.scenario", std::string(source));
  return Compiled({"test.scenario", {}, &files}, options);
}

Compiled Compiled::valid(std::string_view source, const jvmgen::Options& options) {
  Compiled compiled = text(source, options);
  if (compiled.diagnostics.failed()) throw std::runtime_error(compiled.messages());
  return compiled;
}

std::string Compiled::messages() const { return render(diagnostics, false); }

std::vector<Problem> Compiled::problems() const {
  std::vector<Problem> kinds;
  for (const Diagnostic* each : diagnostics.inSourceOrder()) kinds.push_back(each->kind);
  return kinds;
}

}  // namespace simc::test
