// This file holds the rules for a match: the same output, the same runtime error, and a schedule
// that is safe for the writes that the evaluator saw.
#include "tests/oracle/compare/subject.h"

#include <algorithm>
#include <stdexcept>

#include "passes/pipeline.h"
#include "sema/analyse.h"
#include "support/render.h"
#include "support/text.h"

namespace simc::oracle {
namespace {

ir::Program analysed(const std::filesystem::path& scenario, Sources& sources) {
  Diagnostics diagnostics({.silent = true, .fatal = false, .disabled = {}});
  ir::Program program = sema::analyse({scenario}, sources, diagnostics);
  if (!program.complete) throw std::runtime_error(render(diagnostics, false));
  return program;
}

passes::Findings findingsOn(ir::Program& program) {
  Diagnostics unheard;
  return passes::run(program, {.verify = true}, unheard);
}

// The wording of a message is free, as long as it has this word and the fault's facts.
std::string keywordOf(FaultKind kind) {
  switch (kind) {
    case FaultKind::DivisionByZero: return "division by zero";
    case FaultKind::Range: return "range";
    case FaultKind::Weight: return "weight";
    case FaultKind::TotalWeight: return "weights";
    case FaultKind::NegativeCount: return "negative";
    case FaultKind::Recursion: return "recursion";
    case FaultKind::Index: return "index";
    case FaultKind::NegativeSize: return "negative";
    case FaultKind::ListSize: return "list";
    case FaultKind::WatchedSize: return "size";
    case FaultKind::UndefinedArray: return "before";
    case FaultKind::Assertion: return "assert";
    case FaultKind::Parameter: break;
  }
  return "";
}

std::string judgeError(const Failure& failure, const test::Outcome& outcome) {
  const Fault& fault = failure.fault;
  const std::string start =
      concat(fault.where.file->name(), ':', fault.where.line(), ": runtime error: ");
  const std::string end = concat(" (", failure.circumstances, ")\n");
  const std::string& said = outcome.err;
  std::string pattern = start;
  std::size_t at = start.size();
  for (const std::string& fact : fault.facts) {
    pattern += "... " + fact;
    at = said.find(fact, at);
  }
  if (outcome.status == 1 && said.starts_with(start) && said.ends_with(end) &&
      at <= said.size() - end.size() &&
      said.find(keywordOf(fault.kind), start.size()) != std::string::npos &&
      std::ranges::count(said, '\n') == 1) {
    return "";
  }
  return concat("expected ", pattern, "... [", keywordOf(fault.kind), ']', end, "but got status ",
                outcome.status, ": ", said);
}

std::string firstDifference(const std::string& expected, const std::string& actual) {
  if (expected == actual) return "";
  const std::string common(expected.begin(), std::ranges::mismatch(expected, actual).in1);
  const std::size_t begin = common.rfind('\n') + 1;
  const auto lineOf = [&](const std::string& text) {
    return begin < text.size() ? text.substr(begin, text.find('\n', begin) - begin) : "(the end)";
  };
  return concat("line ", std::ranges::count(common, '\n') + 1, " of the output\n  should be ",
                lineOf(expected), "\n     but is ", lineOf(actual), '\n');
}

}  // namespace

Subject::Subject(std::string label, const std::filesystem::path& scenario, Settings chosen,
                 std::int64_t fuel)
    : name(std::move(label)),
      settings(std::move(chosen)),
      program(analysed(scenario, sources)),
      findings(findingsOn(program)),
      trace(simulate(program, findings.sameSizeEverywhere, settings, fuel)) {}

std::string Subject::auditEffects() const {
  for (const ir::ObjectType* type : program.types) {
    const passes::TypePlan& plan = findings.planOf(*type);
    if (trace->writersInIterate.contains(type) && plan.schedule != passes::Schedule::Ordered) {
      return concat(type->name,
                    " wrote a shared variable, but its schedule is not the ordered one\n");
    }
    if (trace->writersInConstruction.contains(type) && !plan.constructionObstacle) {
      return concat("constructing a ", type->name,
                    " wrote a shared variable, but may be put off\n");
    }
  }
  return "";
}

std::string Subject::judge(const Job& job, const test::Outcome& outcome) const {
  std::string wrong;
  if (trace->failure) {
    wrong = judgeError(*trace->failure, outcome);
  } else if (outcome.status != 0 || !outcome.err.empty()) {
    wrong = concat("expected no error, but got status ", outcome.status, ": ", outcome.err);
  }
  return wrong + firstDifference(present(program, *trace, job.presentation), outcome.out);
}

}  // namespace simc::oracle
