// This file compiles the rules of standard.awl on demand, and makes the few things that they need
// and that AWL cannot say.

#include "languages/awl/library.h"

#include <algorithm>
#include <string>
#include <utility>

#include "languages/awl/body.h"

namespace simc::languages::awl {
namespace {

struct Failure {
  std::string_view rule;
  std::string_view message;  // it has a parameter for each '%'
};

constexpr auto kFailures = std::to_array<Failure>({
    {"failLocation", "location % is outside the store, which runs from 0 to %"},
    {"failReadOnly", "location % is read-only"},
    {"failTeam", "there is no team %: the number of teams is %"},
    {"failCurrentTeam", "the current team is %, but the number of teams is %"},
    {"failAnt", "team % has no ant %: its count of ants is %"},
    {"failCurrentAnt", "the current ant is %, but ants are numbered from 0 to %"},
    {"failSquare", "the square %, % is off the board, whose size is %"},
    {"failRange", "random(%) has an empty range: its argument must be at least 1"},
});

// It is none of the compilation's Sources, since it is no file that a result could depend on.
const SourceFile& standardText() {
  static const SourceFile kText("standard.awl", "standard.awl",
                                std::string(embeddedFiles().front().bytes));
  return kText;
}

ir::Variable* globalArray(const ir::Builder& build, std::string name, std::uint8_t rank) {
  return build.variable(std::move(name), {ir::Kind::Int, rank}, ir::Storage::Global);
}

}  // namespace

Library::Library(const Globals& program, const Layout& layout, Span where)
    : layout(layout),
      board(globalArray(program.at(where), "board", 2)),
      where_(where),
      store_(globalArray(program.at(where), "store", 1)),
      text_(standardText(), program.diagnostics),
      globals_(text_.tokens, program.program, program.diagnostics, program.direction.enumeration) {
  globals_.ofLibrary = true;
  const ir::Builder build = program.at(where);
  build.defineGlobal(store_, nullptr, {build.literal(ir::kInt, layout.locations())});
  runAtStart(call(where, "openStore"));
}

const ir::Function* Library::rule(std::string_view name) {
  if (const auto known = rules_.find(name); known != rules_.end()) return known->second;
  const auto& written = text_.world.definitions;
  const auto definition =
      std::ranges::find(written, name, [](const Definition& it) { return it.name.text(); });
  ir::Function* made = nullptr;
  if (definition != written.end()) {
    made = globals_.declare(*definition);
    Body(globals_, *this, *definition).fill(*made);
  } else if (const auto* it = std::ranges::find(kFailures, name, &Failure::rule);
             it != kFailures.end()) {
    made = failure(name, it->message);
  } else {
    made = paint();
  }
  made->blamesCaller = true;
  return rules_[made->name] = made;
}

const ir::Expr* Library::call(Span where, std::string_view name, ir::Exprs arguments) {
  return globals_.at(where).call(rule(name), std::move(arguments));
}

const ir::Expr* Library::constant(Span name) const {
  const std::map<std::string_view, std::int64_t> constants = {
      {"SIZE", layout.size},           {"ANTS", layout.ants},
      {"FOOD", layout.food},           {"TEAMS", layout.teams},
      {"COMMON", layout.commons},      {"TEAMBRAIN", layout.teambrains},
      {"PRIVATE", layout.privates},    {"FIRSTTEAM", layout.firstTeam()},
      {"TEAMSIZE", layout.teamSize()}, {"LOCATIONS", layout.locations()},
      {"SCALE", layout.scale()},       {"CELLS", layout.cells()}};
  const auto found = constants.find(name.text());
  return found != constants.end() ? globals_.at(name).literal(ir::kInt, found->second) : nullptr;
}

const ir::Expr* Library::encode(const ir::Expr* value) {
  if (value->type == ir::kBool) return call(value->span, "fromBoolean", {value});
  return value->type == globals_.direction ? call(value->span, "fromDirection", {value}) : value;
}

const ir::Expr* Library::decode(const ir::Expr* stored, const ir::Type& type) {
  if (stored->type.isError()) return stored;
  if (type == ir::kBool) return call(stored->span, "toBoolean", {stored});
  return type == globals_.direction ? call(stored->span, "toDirection", {stored}) : stored;
}

const ir::Expr* Library::stored(const ir::Expr* location) const {
  const ir::Builder build = globals_.at(location->span);
  return build.index(build.read(store_), location);
}

void Library::runAtStart(const ir::Expr* call) const {
  const ir::Builder build = globals_.at(call->span);
  ir::Variable* done = build.variable("done", call->type, ir::Storage::Global);
  done->isPrivate = true;
  build.defineGlobal(done, call);
}

ir::Function* Library::failure(std::string_view name, std::string_view message) const {
  const ir::Builder build = globals_.at(where_);
  ir::Function* made = build.function(std::string(name), ir::kVoid);
  ir::Fail fail;
  for (std::size_t gap = 0; (gap = message.find('%')) != std::string_view::npos;) {
    made->parameters.push_back(build.variable("number", ir::kInt, ir::Storage::Parameter));
    fail.message.emplace_back(std::string(message.substr(0, gap)));
    fail.message.emplace_back(build.read(made->parameters.back()));
    message.remove_prefix(gap + 1);
  }
  if (!message.empty()) fail.message.emplace_back(std::string(message));
  made->body = build.stmt(std::move(fail));
  return made;
}

ir::Function* Library::paint() const {
  const ir::Builder build = globals_.at(where_);
  ir::Function* made = build.function("paint", ir::kVoid);
  const auto parameter = [&](const char* name) {
    made->parameters.push_back(build.variable(name, ir::kInt, ir::Storage::Parameter));
    return build.read(made->parameters.back());
  };
  const ir::Expr* row = build.index(build.read(board), parameter("row"));
  const ir::Expr* cell = build.index(row, parameter("column"));
  made->body = build.assign(cell, parameter("mark"));
  return made;
}

}  // namespace simc::languages::awl
