// A draft is what all the steps share while they make one kernel.

#pragma once

#include <utility>
#include <vector>

#include "passes/kernels/surroundings.h"
#include "passes/kernels/values.h"

namespace simc::passes {

// Statements in order, with the results of those operations among them that need not be repeated.
struct Record {
  ir::Stmts statements;
  std::vector<std::pair<Values::Ref, Values::Ref>> results;

  Values::Ref find(Values::Ref operation) const {
    for (const auto& [done, result] : results) {
      if (done == operation) return result;
    }
    return nullptr;
  }
};

// How far the tracer goes. The further, the larger the kernel.
struct Ambition {
  bool inlines;
  bool unrolls;
};

// Thrown when a draft grows beyond what is worth finishing.
struct TooLarge {};

struct Draft {
  const Surroundings& surroundings;
  const ir::ObjectType& type;
  const Reach& reach;  // of its `iterate`
  bool isOrdered;      // if not, all that it does to shared variables is to count
  Ambition ambition;
  ir::Builder build;
  ir::Kernel kernel;

  Values values{build};
  // What can fail, but is the same for all objects. It runs once, whatever condition it stood
  // under.
  Record prologue{};
  VariableSet dispensable{};  // locals whose statements can go if nothing reads them
  VariableSet referenced{};   // locals that are passed to a `&` parameter
  // Expressions that are evaluated only for their error, so that their speed does not matter.
  std::unordered_set<const ir::Expr*> failing{};
  int steps = 0;
  int depth = 0;  // of the expressions being traced, through all inlined calls

  // These bounds keep compiling quick, and the tracer's own stack small.
  static constexpr int kMostSteps = 20'000;
  static constexpr int kDeepest = 100;
  static constexpr int kMostValues = 8000;

  void takeStep() {
    if (++steps > kMostSteps || depth > kDeepest || values.count() > kMostValues) throw TooLarge{};
  }

  const ir::Variable* newLocal(std::string name, const ir::Type& of) const {
    return build.variable(std::move(name), of, ir::Storage::Local);
  }

  Values::Ref newBuffer(std::string name, ir::Type element) {
    element.rank = 1;
    kernel.buffers.push_back(build.variable(std::move(name), element, ir::Storage::Buffer));
    return values.read(kernel.buffers.back(), Varies::ByIteration);
  }
};

}  // namespace simc::passes
