// This file works from the leaves up. Whenever a statement or an expression has gathered enough
// nodes it becomes a function, and a call takes its place. A long list of statements or of arms is
// cut from its end, each piece calling the next, so that what one defines is in scope for the rest.

#include "languages/common/splitting.h"

#include <algorithm>
#include <functional>
#include <map>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "ir/parts.h"
#include "ir/queries.h"
#include "support/limits.h"

namespace simc::languages {
namespace {

// A node takes under 16 bytes of code, and one that is moved can join three that were just too
// small to be. So both figures keep a method under 8,000 bytes.
constexpr int kLongFunction = 450;
constexpr int kPiece = 120;

template <typename... Kinds>
bool isOneOf(const auto* part) {
  return (std::holds_alternative<Kinds>(part->node) || ...);
}

// What there is in a piece of code.
struct Survey {
  ir::Program& program;
  int nodes = 0;
  bool jumps = false;
  std::set<const ir::Variable*> met{};
  std::vector<const ir::Variable*> free{};  // the locals and parameters that it does not define
  std::vector<const ir::Variable*> defined{};

  const ir::Expr* operator()(const ir::Expr* expr) {
    ++nodes;
    const auto* read = std::get_if<ir::Read>(&expr->node);
    if (read != nullptr && !read->variable->isShared() && met.insert(read->variable).second) {
      free.push_back(read->variable);
    }
    return ir::mapOperands({program, expr->span}, expr, std::ref(*this));
  }

  const ir::Stmt* operator()(const ir::Stmt* stmt) {
    ++nodes;
    jumps = jumps || isOneOf<ir::Return, ir::Break, ir::Continue>(stmt);
    if (const auto* define = std::get_if<ir::Define>(&stmt->node)) {
      met.insert(define->definition->variable);
      defined.push_back(define->definition->variable);
      nodes += 4 * define->definition->variable->type.rank;  // the loop that fills an array
    }
    return ir::mapParts({program, stmt->span}, stmt, std::ref(*this), std::ref(*this));
  }
};

// Puts other variables in the place of some. The definition of one becomes an assignment.
struct Substitution {
  ir::Program& program;
  std::map<const ir::Variable*, const ir::Variable*> others{};

  const ir::Expr* operator()(const ir::Expr* expr) const {
    const auto* read = std::get_if<ir::Read>(&expr->node);
    if (read != nullptr && others.contains(read->variable)) {
      return ir::Builder(program, expr->span).read(others.at(read->variable));
    }
    return ir::mapOperands({program, expr->span}, expr, std::cref(*this));
  }

  const ir::Stmt* operator()(const ir::Stmt* stmt) const {
    stmt = ir::mapParts({program, stmt->span}, stmt, std::cref(*this), std::cref(*this));
    const auto* define = std::get_if<ir::Define>(&stmt->node);
    if (define == nullptr || !others.contains(define->definition->variable)) return stmt;
    const ir::Builder build(program, stmt->span);
    const ir::Variable* other = others.at(define->definition->variable);
    const ir::Expr* value = define->definition->initialiser;
    if (value == nullptr) value = build.literal(other->type, ir::startingValue(other->type));
    return build.assign(build.read(other), value);
  }
};

// Only arrays and references are left for the pieces to pass on.
const ir::Stmt* withGlobalScalars(const ir::Function& function, const Survey& body) {
  const ir::Builder build(body.program, function.span);
  std::vector<const ir::Variable*> variables = body.free;
  variables.insert(variables.end(), body.defined.begin(), body.defined.end());
  Substitution globals{body.program};
  ir::Stmts statements;
  for (const ir::Variable* each : variables) {
    if (each->type.isArray() || each->isReference) continue;
    ir::Variable* global =
        build.at(each->span).variable(each->name, each->type, ir::Storage::Global);
    global->isPrivate = true;
    build.defineGlobal(global);
    globals.others[each] = global;
    if (each->storage == ir::Storage::Parameter) {
      statements.push_back(build.assign(build.read(global), build.read(each)));
    }
  }
  return build.block({build.block(std::move(statements)), globals(function.body)});
}

class Splitter {
 public:
  Splitter(ir::Program& program, std::string name) : program_(program), name_(std::move(name)) {}

  const ir::Expr* operator()(const ir::Expr* expr) { return shortened(expr, kPiece); }

  const ir::Stmt* operator()(const ir::Stmt* stmt) {
    stmt = ir::mapParts({program_, stmt->span}, stmt, std::ref(*this), std::ref(*this));
    if (const auto* block = std::get_if<ir::Block>(&stmt->node)) return cut(*block, stmt->span);
    if (const auto* chain = std::get_if<ir::If>(&stmt->node)) return cut(*chain, stmt->span);
    return isOneOf<ir::Define>(stmt) || nodesIn(stmt) <= kPiece ? stmt : moved(stmt);
  }

 private:
  int nodesIn(const auto* part) const {
    Survey survey{program_};
    if (part != nullptr) survey(part);
    return survey.nodes;
  }

  const ir::Expr* shortened(const ir::Expr* expr, int most) {
    const auto* call = std::get_if<ir::Call>(&expr->node);
    const int operands = call != nullptr ? static_cast<int>(call->arguments.size()) : 0;
    const int share = 3 * kPiece / std::max(operands, 3);
    expr = ir::mapOperands({program_, expr->span}, expr,
                           [&](const ir::Expr* each) { return shortened(each, share); });
    if (isOneOf<ir::Read, ir::Index>(expr) || expr->type == ir::kVoid || nodesIn(expr) <= most) {
      return expr;
    }
    const ir::Expr* made = callOf(ir::Builder(program_, expr->span).giveBack(expr), expr->type);
    return made != nullptr ? made : expr;
  }

  const ir::Stmt* cut(const ir::Block& block, Span span) {
    const ir::Builder build(program_, span);
    ir::Stmts tail;  // backwards
    int nodes = 1;
    for (std::size_t i = block.statements.size(); i-- > 0;) {
      tail.push_back(block.statements[i]);
      nodes += nodesIn(tail.back());
      if (nodes <= kPiece || stuck_) continue;
      tail = {moved(build.at(tail.back()->span).block({tail.rbegin(), tail.rend()}))};
      nodes = 1 + nodesIn(tail.back());
    }
    return build.block({tail.rbegin(), tail.rend()});
  }

  const ir::Stmt* cut(const ir::If& chain, Span span) {
    const ir::Builder build(program_, span);
    std::vector<ir::If::Arm> tail;  // backwards
    const ir::Stmt* otherwise = chain.otherwise;
    const auto joined = [&] { return build.stmt(ir::If{{tail.rbegin(), tail.rend()}, otherwise}); };
    int nodes = 1 + nodesIn(otherwise);
    for (std::size_t i = chain.arms.size(); i-- > 0;) {
      tail.push_back(chain.arms[i]);
      nodes += nodesIn(tail.back().condition) + nodesIn(tail.back().body);
      if (nodes <= kPiece || stuck_) continue;
      otherwise = moved(joined());
      tail.clear();
      nodes = 1 + nodesIn(otherwise);
    }
    return tail.empty() ? otherwise : joined();
  }

  const ir::Stmt* moved(const ir::Stmt* stmt) {
    const ir::Expr* call = callOf(stmt, ir::kVoid);
    return call != nullptr ? ir::Builder(program_, stmt->span).evaluate(call) : stmt;
  }

  // Makes a function with this body. Gives null if it would need too many parameters.
  const ir::Expr* callOf(const ir::Stmt* body, const ir::Type& result) {
    if (stuck_) return nullptr;
    const ir::Builder build(program_, body->span);
    Survey survey{program_};
    survey(body);
    Substitution passed{program_};
    std::vector<const ir::Variable*> parameters;
    ir::Exprs arguments;
    for (const ir::Variable* each : survey.free) {
      ir::Variable* parameter = build.make(*each);
      parameter->storage = ir::Storage::Parameter;
      parameters.push_back(passed.others[each] = parameter);
      arguments.push_back(build.read(each));
    }
    stuck_ = ir::slotsOfParameters(parameters) > limits::kParameterSlots;
    if (stuck_) return nullptr;
    ir::Function* piece = build.function(name_, result, std::move(parameters));
    piece->body = passed(body);
    return build.call(piece, std::move(arguments));
  }

  ir::Program& program_;
  std::string name_;
  bool stuck_ = false;  // the rest stays together, and the back end judges its size
};

}  // namespace

void splitIfLong(ir::Function& function, ir::Program& program) {
  Survey body{program};
  body(function.body);
  if (body.nodes <= kLongFunction || body.jumps) return;
  function.body = Splitter(program, function.name)(withGlobalScalars(function, body));
}

}  // namespace simc::languages
