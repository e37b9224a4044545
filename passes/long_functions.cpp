// This file decides where to cut, from the leaves up. pieces.h makes a function of what is cut out.

#include "passes/long_functions.h"

#include <algorithm>
#include <span>

#include "ir/parts.h"
#include "passes/effects.h"
#include "passes/pieces.h"
#include "passes/weights.h"

namespace simc::passes {
namespace {

using namespace ir;

class FunctionCutter {
 public:
  FunctionCutter(Program& program, const Function& function, int pieceWeight)
      : program_(program),
        function_(function),
        build_(program, function.span),
        most_(pieceWeight) {}

  const Stmt* shortened(const Stmt* stmt) {
    if (weightOf(build_, stmt) <= most_) return stmt;
    stmt = mapParts(build_, stmt, std::identity(), [&](const Stmt* it) { return shortened(it); });
    if (const auto* chain = std::get_if<If>(&stmt->node)) return cut(*chain, stmt->span);
    // The calls of many pieces are themselves long, and become pieces in turn.
    for (int weight = weightOf(build_, stmt); weight > most_;) {
      const auto* block = std::get_if<Block>(&stmt->node);
      if (block == nullptr) break;
      stmt = cut(block->statements, stmt->span);
      const int before = std::exchange(weight, weightOf(build_, stmt));
      if (weight > before / 2) break;
    }
    return stmt;
  }

 private:
  const Stmt* cut(const Stmts& statements, Span span) {
    PieceMaker maker(program_, function_, statements);
    Stmts shorter;
    for (std::size_t from = 0, to = 0; from < statements.size(); from = to) {
      int weight = weightOf(build_, statements[to++]);
      while (to < statements.size() && canMove(*statements[from]) && canMove(*statements[to]) &&
             weight + weightOf(build_, statements[to]) <= most_) {
        weight += weightOf(build_, statements[to++]);
      }
      if (canMove(*statements[from]) && weight > most_ / 8) {
        move(maker, from, to, shorter);
      } else {
        shorter.insert(shorter.end(), &statements[from], &statements[to - 1] + 1);
      }
    }
    return build_.at(span).block(std::move(shorter));
  }

  // A run that would need too many parameters is tried in halves.
  static void move(PieceMaker& maker, std::size_t from, std::size_t to, Stmts& shorter) {
    if (maker.replace(from, to, shorter)) return;
    if (to - from == 1) return shorter.push_back(maker.statement(from));
    move(maker, from, (from + to) / 2, shorter);
    move(maker, (from + to) / 2, to, shorter);
  }

  // A long chain is cut from its end: the later arms become what the earlier ones fall back on.
  const Stmt* cut(const If& chain, Span span) {
    const Builder build = build_.at(span);
    std::vector<If::Arm> later;  // backwards
    const Stmt* otherwise = chain.otherwise;
    const auto joined = [&] { return build.stmt(If{{later.rbegin(), later.rend()}, otherwise}); };
    int weight = otherwise != nullptr ? weightOf(build, otherwise) : 0;
    for (std::size_t i = chain.arms.size(); i-- > 0;) {
      later.push_back(chain.arms[i]);
      weight += weightOf(*later.back().condition) + weightOf(build, later.back().body);
      if (weight <= most_) continue;
      otherwise = cut(Stmts{joined()}, span);
      later.clear();
      weight = weightOf(build, otherwise);
      if (weight > most_) return build.stmt(chain);
    }
    return later.empty() ? otherwise : joined();
  }

  Program& program_;
  const Function& function_;
  Builder build_;
  int most_;
};

}  // namespace

void splitLongFunctions(Work& work) {
  // Probes can more than double a function's code, so with them even one whose speed does not
  // matter is split, to keep it within the JVM's limit.
  const bool traceable = work.options.traceable;
  if (!work.options.optimise && !traceable) return;
  const int longest = work.options.longestFunction / (traceable ? 2 : 1);
  // The depth of recursion counts calls, so a recursive function has to stay whole. So does one
  // that uses references or sets, since the findings about those point into its body.
  std::vector<Function*> tooLong;
  for (Function& function : work.program.arena.all<Function>()) {
    const auto callers = work.findings.callers.find(&function);
    if (callers != work.findings.callers.end() && (callers->second.iterate || traceable) &&
        !callers->second.itself && !function.blamesCaller &&
        !work.findings.effects.at(&function).meets &&
        bytesOf({work.program, function.span}, function.body) > longest) {
      tooLong.push_back(&function);
    }
  }
  if (tooLong.empty()) return;
  for (Function* function : tooLong) {
    function->body = FunctionCutter(work.program, *function, longest / 2).shortened(function->body);
  }
  work.graph = CallGraph(work.program);
  findEffects(work);
  findCallers(work);
  findReferenced(work);
}

}  // namespace simc::passes
