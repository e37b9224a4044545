// The interpreter is the core of the oracle's evaluator. It walks a program's tree directly, with
// none of the compiler's optimisations. simulation.cpp uses it to run each object in turn.
#pragma once

#include <cstdint>
#include <deque>
#include <functional>
#include <map>
#include <set>
#include <stdexcept>
#include <variant>
#include <vector>

#include "tests/oracle/semantics/coverage.h"
#include "tests/oracle/semantics/fault.h"
#include "tests/oracle/semantics/graphs.h"
#include "tests/oracle/semantics/numbers.h"
#include "tests/oracle/semantics/space.h"
#include "tests/oracle/semantics/store.h"

namespace simc::oracle {

// An object that a `create` statement has asked for.
struct Request {
  const ir::ObjectType* type;
  Key key;
  std::vector<Argument> arguments;
};

// What all code of a run has in common.
struct World {
  Store store;
  Environment shared;
  std::vector<std::variant<double, Fault>> aggregates;  // as the iteration began
  std::deque<Request> requests;
  bool strict = false;
  bool stopping = false;
  std::set<const ir::Function*> onCycles;
  std::int64_t fuel = 0;  // steps that may still be taken
  Coverage coverage;

  std::deque<Object> everyone;  // in order of creation, also those that have been removed
  std::map<const ir::Variable*, Space> spaces;
  std::map<const ir::Variable*, Graph> networks;  // of the objects' numbers
  // The simultaneous type whose turns are running, if any, and the changes that wait for their end.
  const ir::ObjectType* together = nullptr;
  std::vector<std::pair<const Object*, std::function<void()>>> postponed;

  Object& object(std::int32_t number) { return everyone[number - 1]; }
};

struct OutOfFuel {};

// Evaluates expressions and executes statements for one holder of a stream: an object in one
// iteration or under construction, a shared variable's definition, or a count.
class Interpreter {
 public:
  Interpreter(World& world, Key key, int iteration, Object* self = nullptr);

  Value evaluate(const ir::Expr& expr);
  Value call(const ir::Function& function, const std::vector<Argument>& arguments, Span where);
  Place define(const ir::Definition& definition);
  Sizes sizesOf(const ir::Definition& definition);

  std::int32_t countOf(const ir::Creation& creation);
  std::vector<Argument> argumentsOf(const ir::Creation& creation);
  // The constructor's arguments for each object that a data file describes.
  std::vector<std::vector<Argument>> rowsOf(const ir::Creation& creation);

  bool wroteShared() const { return wroteShared_; }
  // Whether any of those writes was not a `+=` or `-=` on an int, whose order cannot matter.
  bool didMoreThanCount() const { return didMoreThanCount_; }

 private:
  enum class Flow { Next, Break, Continue, Return };

  struct Frame {
    Environment variables;
    Value result;
  };

  // expressions.cpp
  Value valueOfNode(const ir::Expr& expr);
  bool holds(const ir::Expr& condition) { return asInt(evaluate(condition)) != 0; }
  Place locate(const ir::Expr& place);
  Place lookUp(const ir::Variable& variable, Span where);
  Site at(Span where) const { return {where, world_.strict}; }
  Value operate(const ir::Arithmetic& node);
  Value choose(const ir::Choice& choice, Span where);
  Value callBuiltin(const ir::BuiltinCall& call, const ir::Expr& whole);
  Value use(const ir::Aggregate& aggregate, const ir::Expr& whole) const;
  std::vector<Argument> pass(const std::vector<const ir::Expr*>& arguments,
                             const ir::Function& callee);

  // statements.cpp
  Flow execute(const ir::Stmt& statement);
  Flow run(const ir::Block& block);
  Flow run(const ir::Define& statement);
  Flow run(const ir::Assign& assign);
  Flow run(const ir::Evaluate& statement);
  Flow run(const ir::If& chain);
  Flow run(const ir::Loop& loop);
  static Flow run(const ir::Break&) { return Flow::Break; }
  static Flow run(const ir::Continue&) { return Flow::Continue; }
  Flow run(const ir::Return& statement);
  Flow run(const ir::Birth& birth);
  static Flow run(const ir::EachRow&) { throw std::logic_error("only a kernel has rows"); }
  static Flow run(const ir::Fail&) { throw std::logic_error("Siml has no such statement"); }
  Value enter(const ir::Function& function, const std::vector<Argument>& arguments);

  // meetings.cpp
  Object& follow(const ir::Expr& reference);
  Place locate(const ir::Member& member, Span where);
  Value callThrough(const ir::Call& node, Span where);
  Value callOnObject(const ir::ObjectCall& call);
  void takeEffect(std::function<void()> change);
  void kill(Object& object);
  std::vector<std::int32_t> thoseWho(const std::function<bool(const Object&)>& qualify);
  std::vector<std::int32_t> allOf(const ir::ObjectType& type);
  std::vector<std::int32_t> sourceOf(const ir::Set& set);
  void bindMember(const ir::Set& set, std::int32_t member);
  bool admits(const ir::Set& set, std::int32_t member);
  Flow run(const ir::ForEach& loop);
  Value answer(const ir::Query& query, const ir::Expr& whole);
  Point pointOf(std::span<const ir::Expr* const> coordinates);
  Value callOnSpace(const ir::SpaceCall& call, const ir::Expr& whole);
  void move(const ir::SpaceCall& call, const Object& object, Span where);
  Value callOnNetwork(const ir::SpaceCall& call, Span where);
  void generate(const ir::SpaceCall& call);
  Graph listedIn(const ir::Edges& edges, const std::vector<std::int32_t>& nodes);

  World& world_;
  Object* self_;
  Stream stream_;
  Key familyKey_;
  std::uint64_t births_ = 0;
  Frame outermost_;  // for the members of sets in code that is in no function
  Frame* frame_ = &outermost_;
  int depth_ = 0;
  Value current_;  // of the compound assignment just begun
  bool wroteShared_ = false;
  bool didMoreThanCount_ = false;
};

}  // namespace simc::oracle
