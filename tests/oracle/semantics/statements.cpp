// This part of the interpreter executes statements, definitions and calls.
#include <future>
#include <utility>

#include "support/text.h"
#include "tests/oracle/semantics/data.h"
#include "tests/oracle/semantics/interpreter.h"

namespace simc::oracle {

using namespace ir;

Value Interpreter::call(const Function& function, const std::vector<Argument>& arguments,
                        Span where) {
  constexpr int kDeepest = 20'000;
  constexpr int kCallsPerStack = 100;
  if (!world_.onCycles.contains(&function)) return enter(function, arguments);
  if (++depth_ > kDeepest) throw Fault{FaultKind::Recursion, where};
  // No one stack would hold the deepest recursion, so it moves on to a new thread's and waits.
  const auto body = [&] { return enter(function, arguments); };
  const Value result =
      depth_ % kCallsPerStack == 0 ? std::async(std::launch::async, body).get() : body();
  --depth_;
  return result;
}

Value Interpreter::enter(const Function& function, const std::vector<Argument>& arguments) {
  Frame frame;
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    const Variable& parameter = *function.parameters[i];
    const auto* value = std::get_if<Value>(&arguments[i]);
    frame.variables.bind(parameter, value != nullptr ? world_.store.allocate(parameter, *value)
                                                     : std::get<Place>(arguments[i]));
  }
  Frame* const caller = std::exchange(frame_, &frame);
  execute(*function.body);
  frame_ = caller;
  return frame.result;
}

Sizes Interpreter::sizesOf(const Definition& definition) {
  const Span where = definition.variable->span;
  Sizes sizes;
  for (const Expr* size : definition.sizes) sizes.push_back(asInt(evaluate(*size)));
  for (const std::int32_t size : sizes) {
    if (size < 0) throw Fault{FaultKind::NegativeSize, where, {concat(size)}};
  }
  if (!definition.listSizes.empty() && sizes != definition.listSizes) {
    throw Fault{FaultKind::ListSize, where};
  }
  return sizes;
}

Place Interpreter::define(const Definition& definition) {
  const Variable& variable = *definition.variable;
  const Sizes sizes = sizesOf(definition);
  std::int64_t count = 1;
  for (const std::int32_t size : sizes) count *= size;
  if ((world_.fuel -= count) < 0) throw OutOfFuel{};

  const Place place = world_.store.allocate(variable, startingValue(variable.type.scalar()), sizes);
  const std::span<Value> cells = place.values();
  for (std::size_t i = 0; i < cells.size(); ++i) {
    const Expr* source = definition.list.empty() ? definition.initialiser : definition.list[i];
    if (source != nullptr) cells[i] = evaluate(*source);
  }
  if (definition.data != nullptr) {
    fillFromData(cells, *definition.data, variable.type.scalar(), sizes.size() == 2 ? sizes[1] : 1);
  }
  return place;
}

std::int32_t Interpreter::countOf(const Creation& creation) {
  const std::int32_t count = asInt(evaluate(*creation.count));
  if (count < 0) throw Fault{FaultKind::NegativeCount, creation.span, {concat(count)}};
  if ((world_.fuel -= count) < 0) throw OutOfFuel{};
  return count;
}

std::vector<Argument> Interpreter::argumentsOf(const Creation& creation) {
  if (creation.arguments.empty()) return {};
  return pass(creation.arguments, *creation.type->constructor);
}

std::vector<std::vector<Argument>> Interpreter::rowsOf(const Creation& creation) {
  const std::int32_t count = creation.count != nullptr ? countOf(creation) : 0;
  std::vector<std::vector<Argument>> rows;
  for (const std::vector<Value>& values : objectsOf(creation, count)) {
    rows.emplace_back(values.begin(), values.end());
  }
  return rows;
}

Interpreter::Flow Interpreter::execute(const Stmt& statement) {
  if (--world_.fuel < 0) throw OutOfFuel{};
  world_.coverage.statements.set(statement.node.index());
  return std::visit([&](const auto& node) { return run(node); }, statement.node);
}

Interpreter::Flow Interpreter::run(const Block& block) {
  for (const Stmt* statement : block.statements) {
    if (const Flow flow = execute(*statement); flow != Flow::Next) return flow;
  }
  return Flow::Next;
}

Interpreter::Flow Interpreter::run(const Define& statement) {
  frame_->variables.bind(*statement.definition->variable, define(*statement.definition));
  return Flow::Next;
}

Interpreter::Flow Interpreter::run(const Assign& assign) {
  const Place target = locate(*assign.target);
  current_ = *target.cells;
  *target.cells = evaluate(*assign.value);
  const auto* sum = std::get_if<Arithmetic>(&assign.value->node);
  const bool counts = sum != nullptr && assign.value->type == kInt && !assign.value->checked &&
                      (sum->op == ArithmeticOp::Add || sum->op == ArithmeticOp::Subtract) &&
                      std::holds_alternative<Current>(sum->left->node);
  wroteShared_ = wroteShared_ || target.shared;
  didMoreThanCount_ = didMoreThanCount_ || (target.shared && !counts);
  return Flow::Next;
}

Interpreter::Flow Interpreter::run(const Evaluate& statement) {
  evaluate(*statement.call);
  return Flow::Next;
}

Interpreter::Flow Interpreter::run(const If& chain) {
  for (const If::Arm& arm : chain.arms) {
    if (holds(*arm.condition)) return execute(*arm.body);
  }
  return chain.otherwise != nullptr ? execute(*chain.otherwise) : Flow::Next;
}

Interpreter::Flow Interpreter::run(const Loop& loop) {
  while (loop.condition == nullptr || holds(*loop.condition)) {
    const Flow flow = execute(*loop.body);
    if (flow == Flow::Break) break;
    if (flow == Flow::Return) return flow;
    if (loop.step != nullptr) execute(*loop.step);
  }
  return Flow::Next;
}

Interpreter::Flow Interpreter::run(const Return& statement) {
  if (statement.value != nullptr) frame_->result = evaluate(*statement.value);
  return Flow::Return;
}

Interpreter::Flow Interpreter::run(const Birth& birth) {
  const Creation& creation = *birth.creation;
  const auto request = [&](std::vector<Argument> arguments) {
    world_.requests.push_back({creation.type, derive(familyKey_, ++births_), std::move(arguments)});
  };
  if (creation.table != nullptr) {
    for (auto& row : rowsOf(creation)) request(std::move(row));
  } else {
    for (std::int32_t left = countOf(creation); left > 0; --left) request(argumentsOf(creation));
  }
  return Flow::Next;
}

}  // namespace simc::oracle
