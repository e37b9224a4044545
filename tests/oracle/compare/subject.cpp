// This file holds the rules for a match: the same output, the same runtime error, and a schedule
// that is safe for the writes that the evaluator saw.
#include "tests/oracle/compare/subject.h"

#include <algorithm>
#include <stdexcept>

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

passes::Findings findingsOn(ir::Program& program, passes::Options options) {
  Diagnostics unheard;
  options.verify = true;
  return passes::run(program, options, unheard);
}

// Few generated functions are really long, so for some seeds short ones count as long.
passes::Options optionsFor(const Settings& settings) {
  passes::Options options{.strict = settings.strict};
  if (settings.seed % 2 != 0) options.longestFunction = settings.seed % 4 == 1 ? 60 : 200;
  return options;
}

// The fields whose sizes the compiler finds to be the same in every object, but in the other tree.
Variables sizedEarly(const ir::Program& program, const Compilation& compiled) {
  Variables found;
  for (const ir::ObjectType* type : program.types) {
    const auto& twins = compiled.program.types[type->number]->fields;
    for (std::size_t i = 0; i < type->fields.size(); ++i) {
      if (compiled.findings.sameSizeEverywhere.contains(twins[i]->variable)) {
        found.insert(type->fields[i]->variable);
      }
    }
  }
  return found;
}

// The wording of a message is free, as long as it has one of these words and the fault's facts.
std::vector<std::string> keywordsOf(FaultKind kind) {
  switch (kind) {
    case FaultKind::DivisionByZero: return {"division by zero"};
    case FaultKind::Range: return {"range"};
    case FaultKind::Weight: return {"weight"};
    case FaultKind::TotalWeight: return {"weights"};
    case FaultKind::NegativeCount:
    case FaultKind::NegativeSize: return {"negative"};
    case FaultKind::Recursion: return {"recursion"};
    case FaultKind::Index: return {"index"};
    case FaultKind::ListSize: return {"list"};
    case FaultKind::WatchedSize: return {"size"};
    case FaultKind::UndefinedArray: return {"before"};
    case FaultKind::Assertion: return {"assert"};
    case FaultKind::Search: return {"key"};
    case FaultKind::Overflow: return {"does not fit", "cannot be made"};
    case FaultKind::None: return {"is none"};
    case FaultKind::NoPlace: return {"no place"};
    case FaultKind::OffTheEdge: return {"off the edge"};
    case FaultKind::NoEmptyCell: return {"no empty cell"};
    case FaultKind::Radius: return {"radius"};
    case FaultKind::SelfLink: return {"itself"};
    case FaultKind::NotFinite: return {"NaN", "Infinity", "infinite"};
    case FaultKind::LostAmount: return {"unchanged"};
    case FaultKind::ExpOfTooLittle: return {"exactly 1"};
    case FaultKind::Parameter: break;
  }
  return {""};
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
  const std::vector<std::string> keywords = keywordsOf(fault.kind);
  const auto isSaid = [&](const std::string& word) {
    return said.find(word, start.size()) != std::string::npos;
  };
  if (outcome.status == 1 && said.starts_with(start) && said.ends_with(end) &&
      at <= said.size() - end.size() && std::ranges::any_of(keywords, isSaid) &&
      std::ranges::count(said, '\n') == 1) {
    return "";
  }
  return concat("expected ", pattern, "... [", keywords.front(), ']', end, "but got status ",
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

Compilation::Compilation(const std::filesystem::path& scenario, const passes::Options& options)
    : program(analysed(scenario, sources)), findings(findingsOn(program, options)) {}

Subject::Subject(std::string label, const std::filesystem::path& scenario, Settings chosen,
                 std::int64_t fuel)
    : name(std::move(label)),
      settings(std::move(chosen)),
      program(analysed(scenario, sources)),
      compiled(scenario, optionsFor(settings)),
      trace(simulate(program, sizedEarly(program, compiled), settings, fuel)) {}

const passes::TypePlan& Subject::planOf(const ir::ObjectType& type) const {
  return compiled.findings.planOf(*compiled.program.types[type.number]);
}

std::string Subject::auditEffects() const {
  for (const ir::ObjectType* type : program.types) {
    const passes::TypePlan& plan = planOf(*type);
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
