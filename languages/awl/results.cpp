// This file gives each line of the results a global, and a statement that fills it.

#include "languages/awl/results.h"

#include <algorithm>
#include <utility>

#include "support/text.h"

namespace simc::languages::awl {

void Results::addCommon(const MemoryVariable& variable, const ir::Expr* value) {
  const ir::Builder build = globals_.at(variable.name());
  ir::Variable* shown =
      build.variable(std::string(variable.name().text()), variable.type, ir::Storage::Global);
  shown->watched = true;
  build.defineGlobal(shown, value);

  // The next initialiser may read it from the store.
  const ir::Expr* read = build.read(shown);
  const ir::Expr* location =
      build.literal(ir::kInt, library_.layout.firstCommon() + variable.number);
  library_.runAtStart(
      library_.call(variable.name(), "initialise", {location, library_.encode(read)}));
  updates_.push_back(build.assign(read, library_.decode(library_.stored(location), variable.type)));
}

void Results::addTeams(const std::vector<Span>& teams,
                       const std::vector<MemoryVariable>& teambrain) {
  if (teams.empty()) return;
  const auto count = static_cast<int>(teams.size());
  ir::Enum* names = build_.make(ir::Enum{"team", teams.front(), {}});
  // No integer converts to an enumerand, so a table does it.
  const ir::Variable* table =
      build_.variable("teams", {ir::Kind::Enum, 1, names}, ir::Storage::Global);
  ir::Definition* entries =
      build_.make(ir::Definition{table, {build_.integer(count)}, nullptr, {}, {count}});
  for (const Span team : teams) {
    names->enumerands.emplace_back(team.text());
    entries->list.push_back(build_.literal(ir::enumType(names), std::ssize(names->enumerands)));
  }
  globals_.program.shared.push_back(entries);

  const auto addLine = [&](std::string name, const ir::Type& type, int offset) {
    ir::Variable* shown = build_.variable(
        std::move(name), {type.kind, 1, type.enumeration, {names}}, ir::Storage::Global);
    shown->watched = true;
    build_.defineGlobal(shown, nullptr, {build_.integer(count)});
    updates_.push_back(forEachBelow(build_, count, [&](const ir::Expr* team) {
      const ir::Expr* location = build_.binary(
          ArithmeticOp::Add, library_.call(team->span, "teamAt", {team}), build_.integer(offset));
      return build_.assign(build_.index(build_.read(shown), build_.index(build_.read(table), team)),
                           library_.decode(library_.stored(location), type));
    }));
  };
  addLine(builtInName("ants"), ir::kInt, Layout::kCountInTeam);
  for (const MemoryVariable& each : teambrain) {
    addLine(std::string(each.name().text()), each.type, Layout::kTeamHeader + each.number);
  }
}

void Results::addBoard() {
  ir::Variable* board = library_.board;
  board->name = builtInName("board");
  board->watched = true;
  const ir::Expr* side = build_.literal(ir::kInt, library_.layout.cells());
  build_.defineGlobal(board, nullptr, {side, side});
  updates_.push_back(build_.evaluate(library_.call(board->span, "drawBoard")));
}

// A program may have any number of lines, and a JVM method only so much code.
const ir::Stmt* Results::update() const {
  constexpr std::ptrdiff_t kMostInOneFunction = 50;
  ir::Stmts all = updates_;
  do {
    ir::Stmts calls;
    for (auto next = all.begin(); next != all.end();) {
      const auto first = next;
      next += std::min(kMostInOneFunction, all.end() - next);
      ir::Function* part = build_.function("report", ir::kVoid);
      part->body = build_.block({first, next});
      calls.push_back(build_.evaluate(build_.call(part)));
    }
    all = std::move(calls);
  } while (all.size() > 1);
  return all.front();
}

std::string Results::builtInName(std::string_view name) const {
  return concat(name, globals_.memory.find(name) ? "_" : "");
}

}  // namespace simc::languages::awl
