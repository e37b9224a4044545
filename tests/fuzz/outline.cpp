// This file goes through all the nodes of a program, and leaves out those whose text has to stay a
// name, such as the target of an assignment.
#include "tests/fuzz/outline.h"

#include <algorithm>
#include <set>

#include "ir/queries.h"

namespace simc::fuzz {
namespace {

using namespace ir;

bool encloses(Span outer, Span inner) {
  return outer.begin <= inner.begin && inner.end <= outer.end;
}

// Where the expressions begin that no other value could replace.
std::set<std::uint32_t> fixedPlaces(const Program& program) {
  std::set<std::uint32_t> places;
  for (const Stmt& statement : program.arena.all<Stmt>()) {
    if (const auto* it = std::get_if<Assign>(&statement.node)) {
      places.insert({statement.span.begin, it->target->span.begin});
    }
    if (const auto* it = std::get_if<Evaluate>(&statement.node))
      places.insert(it->call->span.begin);
  }
  for (const Definition& definition : program.arena.all<Definition>()) {
    for (const Expr* size : definition.sizes) places.insert(size->span.begin);
  }
  for (const Expr& expr : program.arena.all<Expr>()) {
    const auto* call = std::get_if<Call>(&expr.node);
    for (std::size_t i = 0; call != nullptr && i < call->arguments.size(); ++i) {
      if (call->function->parameters[i]->isBorrowed())
        places.insert(call->arguments[i]->span.begin);
    }
  }
  return places;
}

// Whether its text defines a name that later statements may use, or may be needed to end a
// function.
bool isNeeded(const Stmt& statement) {
  const auto* block = std::get_if<Block>(&statement.node);
  return block != nullptr || std::holds_alternative<Define>(statement.node) ||
         std::holds_alternative<Return>(statement.node);
}

// A literal means the same all through the file, but an enumerand may not be defined yet.
bool hasNoNames(const Expr& expr) { return expr.type.kind != Kind::Enum && literalValue(expr); }

}  // namespace

bool Piece::fitsAt(const Piece& place) const {
  return encloses(reach, place.span) && inAggregate == place.inAggregate;
}

Outline::Outline(const Program& program) {
  std::vector<Span> homes;
  for (const Stmt& statement : program.arena.all<Stmt>()) {
    if (std::holds_alternative<Block>(statement.node)) homes.push_back(statement.span);
  }
  for (const Aggregate* aggregate : program.aggregates) homes.push_back(aggregate->span);

  const auto pieceAt = [&](Span span, const Type& type) {
    Piece piece{span, type, span};
    std::uint32_t nearest = UINT32_MAX;
    for (const Span home : homes) {
      if (encloses(home, span) && !encloses(span, home)) nearest = std::min(nearest, home.end);
    }
    if (nearest != UINT32_MAX) piece.reach.end = nearest;
    piece.inAggregate = std::ranges::any_of(program.aggregates, [&](const Aggregate* aggregate) {
      return encloses(aggregate->span, span) && !encloses(span, aggregate->span);
    });
    return piece;
  };
  const auto isWritten = [&](Span span) {
    return span.file == program.root && span.begin < span.end;
  };

  const std::set<std::uint32_t> fixed = fixedPlaces(program);
  for (const Expr& expr : program.arena.all<Expr>()) {
    if (!isWritten(expr.span) || fixed.contains(expr.span.begin)) continue;
    if (expr.type.isArray() || expr.type == kVoid) continue;
    Piece& piece = values.emplace_back(pieceAt(expr.span, expr.type));
    if (hasNoNames(expr)) piece.reach = program.root->span(0, program.root->text().size());
  }
  for (const Stmt& statement : program.arena.all<Stmt>()) {
    if (isWritten(statement.span) && !isNeeded(statement)) {
      statements.push_back(pieceAt(statement.span, kVoid));
    }
  }
}

}  // namespace simc::fuzz
