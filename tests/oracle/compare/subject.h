// A subject is one program under comparison, together with the evaluator's trace of it. It judges
// whether a run on the JVM matches that trace.
#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "passes/pipeline.h"
#include "tests/harness/workspace.h"
#include "tests/oracle/compare/jvm.h"

namespace simc::oracle {

// A program as the compiler has it after its passes.
struct Compilation {
  Compilation(const std::filesystem::path& scenario, const passes::Options& options);

  Sources sources;
  ir::Program program;
  passes::Findings findings;
};

// A program that has been through the evaluator. That reads the tree as the front end left it, so
// that a mistake in a pass cannot reach both sides.
struct Subject {
  // Throws std::runtime_error, with the diagnostics, if the front end refuses it.
  Subject(std::string label, const std::filesystem::path& scenario, Settings chosen,
          std::int64_t fuel);

  std::string name;
  Settings settings;
  Sources sources;
  ir::Program program;
  Compilation compiled;        // at -O1
  std::optional<Trace> trace;  // none if the evaluator ran out of fuel

  const passes::TypePlan& planOf(const ir::ObjectType& type) const;

  // Each of these says what is wrong, or is empty.

  // A race need not show in the output, so the analysis is also held against the writes that were
  // seen.
  std::string auditEffects() const;
  std::string judge(const Job& job, const test::Outcome& outcome) const;
};

}  // namespace simc::oracle
