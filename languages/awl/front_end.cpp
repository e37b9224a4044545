// This file takes a world through its steps: it measures the store, defines every name, and then
// lowers the bodies.

#include "languages/awl/front_end.h"

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

#include "languages/awl/body.h"
#include "languages/awl/results.h"
#include "languages/awl/turns.h"
#include "support/text.h"

namespace simc::languages::awl {
namespace {

// Each is compared only with the one before it, so that one slip gives one message.
void checkOrder(const World& world, Diagnostics& diagnostics) {
  constexpr std::array kParts{"a 'common' variable",
                              "a 'teambrain' variable",
                              "a 'private' variable",
                              "a rule",
                              "a turn",
                              "an ant type",
                              "'main'"};
  const Definition* previous = nullptr;
  for (const Definition& each : world.definitions) {
    if (previous != nullptr && each.part < previous->part) {
      diagnostics
          .report(Problem::Syntax, each.name,
                  concat(kParts[static_cast<int>(each.part)], " cannot stand after ",
                         kParts[static_cast<int>(previous->part)]))
          .hint("the order is common, teambrain, private, rules, turns, ant types, main");
    }
    previous = &each;
  }
}

// Gives null if there is none.
const Definition* findMain(const World& world, Globals& globals) {
  const Definition* main = nullptr;
  for (const Definition& each : world.definitions) {
    if (each.part != Part::Main) continue;
    if (main == nullptr) {
      main = &each;
    } else {
      globals.diagnostics.report(Problem::Redefinition, each.name, "a world has only one 'main'")
          .note(main->name, "the first is here");
    }
  }
  // A misspelt or broken `main` has had its message.
  if (main == nullptr && globals.tokens.skippedWords().empty()) {
    globals.diagnostics.report(Problem::Syntax, world.end, "this world has no 'main'")
        .hint("end it with 'main { ... }', which creates the teams and runs the game");
  }
  return main;
}

std::vector<Span> teamsOf(const Definition* main) {
  std::vector<Span> teams;
  if (main == nullptr) return teams;
  for (const Stmt* each : main->commands()) {
    if (const auto* team = std::get_if<CreateTeam>(&each->node)) teams.push_back(team->name);
  }
  return teams;
}

Layout layOut(const World& world, std::int64_t teams, Globals& globals) {
  const auto count = [&](Part part) {
    return std::ranges::count(world.definitions, part, &Definition::part);
  };
  Layout layout{.teams = teams,
                .commons = count(Part::Common),
                .teambrains = count(Part::Teambrain),
                .privates = count(Part::Private)};
  if (!world.size) return layout;
  layout.size = globals.countOf(world.size, 1, "the board's size");
  layout.ants = globals.countOf(world.ants, 1, "the most ants in a team");
  layout.food = globals.countOf(world.food, 0, "the most pieces of food");
  if (layout.locations() > Layout::kMostLocations) {
    globals.diagnostics
        .report(Problem::BadDimension, world.size.to(world.food),
                concat("this world is too large: its store may have at most ",
                       Layout::kMostLocations, " locations"))
        .hint(
            "each piece of food takes 2, and each ant of each team 2 and its 'private' variables");
  }
  return layout;
}

std::vector<MemoryVariable> defineMemory(const World& world, Globals& globals) {
  std::vector<MemoryVariable> all;
  std::array<int, 3> counts{};
  for (const Definition& each : world.definitions) {
    if (!each.isMemory()) continue;
    all.push_back({&each, globals.typeOf(each.type), counts[static_cast<int>(each.part)]++});
    globals.memory.define(each.name, all.back());
  }
  return all;
}

void lowerRoutines(const World& world, Globals& globals, Library& library) {
  std::vector<std::pair<const Definition*, ir::Function*>> routines;
  for (const Definition& each : world.definitions) {
    if (each.isMemory() || each.part == Part::Main) continue;
    auto& names = each.part == Part::Rule   ? globals.rules
                  : each.part == Part::Turn ? globals.turns
                                            : globals.antTypes;
    routines.emplace_back(&each, globals.declare(each));
    names.define(each.name, routines.back().second);
  }
  for (const auto& [definition, function] : routines) {
    Body(globals, library, *definition).fill(*function);
  }
}

}  // namespace

void translate(const SourceFile& file, ir::Program& program, Diagnostics& diagnostics) {
  const Parsed parsed(file, diagnostics);
  if (!parsed.reachedEnd) return;
  const World& world = parsed.world;
  const ir::Enum* directions =
      program.arena.make(ir::Enum{"direction", {}, {"center", "left", "right", "up", "down"}});
  Globals globals(parsed.tokens, program, diagnostics, directions);

  checkOrder(world, diagnostics);
  const Definition* main = findMain(world, globals);
  const Span where = main != nullptr ? main->name : world.end;
  const std::vector<Span> teams = teamsOf(main);
  Library library(globals, layOut(world, std::ssize(teams), globals), where);
  const std::vector<MemoryVariable> memory = defineMemory(world, globals);
  lowerRoutines(world, globals, library);

  Results results(globals, library, where);
  std::vector<MemoryVariable> teambrain;
  for (const MemoryVariable& each : memory) {
    if (each.part() == Part::Teambrain) teambrain.push_back(each);
    if (each.part() != Part::Common) continue;
    Body body(globals, library, *each.definition);
    results.addCommon(each, body.expected(each.definition->value, each.type,
                                          concat("a value for ", inQuotes(each.name().text()))));
  }
  results.addTeams(teams, teambrain);
  results.addBoard();
  if (main != nullptr) cutIntoTurns(globals, library, *main, results.update());
}

}  // namespace simc::languages::awl
