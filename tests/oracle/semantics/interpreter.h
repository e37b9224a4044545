#pragma once

#include <cstdint>
#include <deque>
#include <set>
#include <variant>
#include <vector>

#include "tests/oracle/semantics/coverage.h"
#include "tests/oracle/semantics/fault.h"
#include "tests/oracle/semantics/store.h"

namespace simc::oracle {

// An object that a `create` statement has asked for.
struct Request {
  const checked::ObjectType* type;
  Key key;
  std::vector<Argument> arguments;
};

// What all code of a run has in common.
struct World {
  Store store;
  Environment shared;
  std::vector<std::variant<Value, Fault>> aggregates;  // as the iteration began
  std::deque<Request> requests;
  bool stopping = false;
  std::set<const checked::Function*> onCycles;
  std::int64_t fuel = 0;  // steps that may still be taken
  Coverage coverage;
};

struct OutOfFuel {};

// Evaluates expressions and executes statements for one holder of a stream: an object in one
// iteration or under construction, a shared variable's definition, or a count.
class Interpreter {
 public:
  Interpreter(World& world, Key key, int iteration, Object* self = nullptr);

  Value evaluate(const checked::Expr& expr);
  Value call(const checked::Function& function, const std::vector<Argument>& arguments, Span where);
  Place define(const checked::Definition& definition);
  Sizes sizesOf(const checked::Definition& definition);

  std::int32_t countOf(const checked::Creation& creation);
  std::vector<Argument> argumentsOf(const checked::Creation& creation);

  bool wroteShared() const { return wroteShared_; }

 private:
  enum class Flow { Next, Break, Continue, Return };

  struct Frame {
    Environment variables;
    Value result;
  };

  // expressions.cpp
  bool holds(const checked::Expr& condition) { return asInt(evaluate(condition)) != 0; }
  Place locate(const checked::Expr& place);
  Place lookUp(const checked::Variable& variable, Span where);
  Value draw(const checked::Range& range);
  Value choose(const checked::Choice& choice, Span where);
  Value callBuiltin(const checked::BuiltinCall& call, const checked::Expr& whole);
  Value use(const checked::Aggregate& aggregate) const;
  std::vector<Argument> pass(const std::vector<const checked::Expr*>& arguments,
                             const checked::Function& callee);

  // statements.cpp
  Flow execute(const checked::Stmt& statement);
  Flow run(const checked::Block& block);
  Flow run(const checked::Define& statement);
  Flow run(const checked::Assign& assign);
  Flow run(const checked::Evaluate& statement);
  Flow run(const checked::If& chain);
  Flow run(const checked::Loop& loop);
  static Flow run(const checked::Break&) { return Flow::Break; }
  static Flow run(const checked::Continue&) { return Flow::Continue; }
  Flow run(const checked::Return& statement);
  Flow run(const checked::Birth& birth);
  Value enter(const checked::Function& function, const std::vector<Argument>& arguments);

  World& world_;
  Object* self_;
  Stream stream_;
  Key familyKey_;
  std::uint64_t births_ = 0;
  Frame* frame_ = nullptr;
  int depth_ = 0;
  Value current_;  // of the compound assignment just begun
  bool wroteShared_ = false;
};

// The constructor's arguments for each object that a data file describes.
std::vector<std::vector<Argument>> rowsOf(const checked::Creation& creation);

}  // namespace simc::oracle
