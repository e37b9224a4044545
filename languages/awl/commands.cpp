// This file checks and lowers a body's declarations and commands, and holds each to its place.

#include <string>
#include <utility>

#include "ir/flow.h"
#include "ir/queries.h"
#include "languages/awl/body.h"
#include "support/text.h"

namespace simc::languages::awl {
namespace {

bool isSkipped(const Stmt* stmt) {
  return stmt != nullptr && std::holds_alternative<Skipped>(stmt->node);
}

}  // namespace

Body::Body(Globals& globals, Library& library, const Definition& definition)
    : Lowering(globals.dialect, globals.tokens, globals.program, globals.diagnostics),
      globals_(globals),
      library_(library),
      definition_(definition),
      locals_(globals, definition.part == Part::Main ? "variable or team" : "variable") {}

void Body::fill(ir::Function& function) {
  for (const ir::Variable* each : function.parameters) locals_.define(each->span, {each});
  function.body = statement(definition_.body);
  if (function.result == ir::kVoid || endIsUnknown_ || !ir::canComplete(*function.body)) return;
  const Span body = definition_.body->span;
  diagnostics
      .report(Problem::MissingReturn, function.span,
              concat(inQuotes(function.name), " must return ", dialect.describe(function.result),
                     ", but can reach its end without a 'return'"))
      .note(body.file->span(body.end - 1, body.end), "the end is here");
}

const ir::Stmt* Body::lower(const Block<Stmt>& node, Span span) {
  return at(span).block(commands(node.statements));
}

ir::Stmts Body::commands(std::span<const Stmt* const> all) {
  for (const Stmt* each : all) {
    if (const auto* it = std::get_if<Declare>(&each->node)) locals_.announce(it->variable.name);
  }
  ir::Stmts lowered;
  for (std::size_t i = 0; i < all.size(); ++i) {
    const Stmt* each = all[i];
    const Stmt* next = i + 1 < all.size() ? all[i + 1] : nullptr;
    if (!isSkipped(each)) checkPlace(*each);
    if (!isSkipped(next)) checkWhatFollows(*each, next);
    const ir::Stmt* made = statement(each);
    // An array's declaration takes two statements, and a block around them would end its scope.
    const auto* parts = std::get_if<ir::Block>(&made->node);
    if (parts != nullptr && std::holds_alternative<Declare>(each->node)) {
      lowered.insert(lowered.end(), parts->statements.begin(), parts->statements.end());
    } else {
      lowered.push_back(made);
    }
  }
  return lowered;
}

const ir::Stmt* Body::lower(const Skipped& node, Span span) {
  endIsUnknown_ = true;
  return Lowering::lower(node, span);
}

// `next` is null at the end of a block.
void Body::checkWhatFollows(const Stmt& stmt, const Stmt* next) {
  if (next != nullptr && std::holds_alternative<Return>(stmt.node) &&
      definition_.type != Type::Void) {
    diagnostics.report(Problem::BadReturn, next->span, "no command may follow a 'return'")
        .note(stmt.span, "the rule is left here");
  }
  const auto* branch = std::get_if<If<Expr, Stmt>>(&stmt.node);
  if (branch != nullptr && branch->otherwise == nullptr && !isSkipped(branch->arms.front().body)) {
    diagnostics.report(Problem::Syntax, stmt.span.after(), "an 'else' is missing here")
        .hint("every 'if' has one, which may be 'else { skip; }'");
    endIsUnknown_ = true;
  }
}

// Each is compared only with the one before it, so that one slip gives one message.
void Body::checkPlace(const Stmt& stmt) {
  const auto* declaration = std::get_if<Declare>(&stmt.node);
  Section section = Section::Commands;
  if (declaration != nullptr) section = declaration->size ? Section::Arrays : Section::Variables;
  if (std::holds_alternative<CreateTeam>(stmt.node)) section = Section::Teams;

  const Section before = std::exchange(section_, section);
  if (section == Section::Teams && (before != section || definition_.part != Part::Main)) {
    diagnostics.report(Problem::Syntax, stmt.span, "teams are created only at the start of 'main'");
  } else if (section < before) {
    diagnostics
        .report(Problem::Syntax, declaration->variable.name,
                concat(inQuotes(declaration->variable.name.text()), " is declared too late"))
        .hint("a body starts with its variables, then has its arrays, and then its commands");
  }
}

const ir::Stmt* Body::lower(const CreateTeam& node, Span span) {
  locals_.define(node.name, {nullptr, teams_});
  return at(span).evaluate(library_.call(span, "placeBase", {at(span).integer(teams_++)}));
}

// The variables of `main` last from turn to turn, and so are globals.
const ir::Stmt* Body::lower(const Declare& node, Span /*span*/) {
  const auto [name, written] = node.variable;
  const ir::Builder build = at(name);
  const bool lasts = definition_.part == Part::Main;
  ir::Type type = globals_.typeOf(written);
  const ir::Expr* first = expected(node.value, type, concat("a value for ", inQuotes(name.text())));
  const std::int32_t size = node.size ? globals_.countOf(node.size, 1, "an array's size") : 0;
  const ir::Exprs sizes = node.size ? ir::Exprs{build.integer(size)} : ir::Exprs{};
  type.rank = sizes.size();

  ir::Variable* variable = build.variable(std::string(name.text()), type,
                                          lasts ? ir::Storage::Global : ir::Storage::Local);
  variable->isPrivate = lasts;
  locals_.define(name, {variable});
  if (lasts) build.defineGlobal(variable, nullptr, sizes);
  if (!node.size) {
    return lasts ? build.assign(build.read(variable), first) : build.define(variable, first);
  }
  // AWL evaluates an array's initialiser once, and the middle form would for each element.
  const ir::Variable* filler = build.variable("filler", type.scalar(), ir::Storage::Local);
  const auto fillElement = [&](const ir::Expr* index) {
    return build.assign(build.index(build.read(variable), index), build.read(filler));
  };
  return build.block(
      {build.define(filler, first), lasts ? forEachBelow(build, size, fillElement)
                                          : build.define(variable, build.read(filler), sizes)});
}

const ir::Stmt* Body::lower(const Assign<Expr>& node, Span span) {
  const Span place = node.target->span;
  const auto valueOf = [&](const ir::Type& type) {
    const std::string_view name = place.text().substr(0, place.text().find_first_of("[\n"));
    return expected(node.value, type, concat("a value for ", inQuotes(name)));
  };
  if (const auto* memory = std::get_if<Memory>(&node.target->node)) {
    const std::optional<MemoryVariable> variable = findMemory(*memory, place);
    const ir::Expr* target = variable ? storedFor(*variable, place) : gap(place);
    return at(span).assign(target,
                           library_.encode(valueOf(variable ? variable->type : ir::kError)));
  }
  const ir::Expr* target = value(node.target);
  if (!target->type.isError() && ir::rootOf(*target) == nullptr) {
    diagnostics.report(Problem::NotAssignable, place,
                       concat(inQuotes(place.text()), " is a team, and cannot be assigned"));
    target = gap(place);
  }
  return at(span).assign(target, valueOf(target->type));
}

const ir::Stmt* Body::lower(const CallRule& node, Span span) {
  return at(span).evaluate(invoke(findRule(node.call.name), node.call, span));
}

const ir::Stmt* Body::lower(const EndTurn& node, Span span) {
  const Span name = node.call.name;
  const ir::Function* turn = nullptr;
  if (definition_.part != Part::AntType) {
    diagnostics.report(Problem::NotAllowedHere, span, "only an ant type can use 'endturn'");
  } else if (!globals_.turns.find(name.text()) && globals_.rules.find(name.text()) &&
             !isExcused(name.text())) {
    diagnostics.report(Problem::UnknownName, name,
                       concat(inQuotes(name.text()), " is a rule, and 'endturn' needs a turn"));
  } else {
    turn = globals_.turns.use(name).value_or(nullptr);
  }
  return at(span).block({at(span).evaluate(invoke(turn, node.call, span)), at(span).giveBack()});
}

const ir::Stmt* Body::lower(const Return& node, Span span) {
  if (definition_.type != Type::Void) {
    return at(span).giveBack(expected(node.value, globals_.typeOf(definition_.type),
                                      concat("the result of ", inQuotes(definition_.name.text()))));
  }
  Diagnostic& error =
      diagnostics.report(Problem::BadReturn, span, "only a rule with a result can use 'return'");
  if (definition_.part == Part::Rule) error.hint("give it one, as in 'rule f() : integer'");
  return at(span).evaluate(value(node.value));
}

const ir::Stmt* Body::lower(const Process& node, Span span) {
  const ir::Builder build = at(span);
  keepFromAnts("'process'", span);
  const ir::Expr* team = expect(value(node.team), ir::kInt, "a team");
  const ir::Expr* ant = expect(value(node.ant), ir::kInt, "an ant's number");
  const std::optional<const ir::Function*> antType = globals_.antTypes.use(node.antType);
  return build.block({build.evaluate(library_.call(span, "attend", {team, ant})),
                      build.evaluate(antType ? build.call(*antType) : gap(span))});
}

const ir::Stmt* Body::lower(const CreateAnt& node, Span span) {
  keepFromAnts("'createAnt'", span);
  const ir::Expr* team = expect(value(node.team), ir::kInt, "a team");
  return at(span).evaluate(library_.call(span, "addAnt", {team}));
}

const ir::Stmt* Body::lower(const SetProperty& node, Span span) {
  keepFromAnts("'setProperty'", span);
  const ir::Expr* location = expect(value(node.location), ir::kInt, "a location");
  const ir::Expr* number = library_.encode(value(node.value));
  if (globals_.ofLibrary) return at(span).assign(library_.stored(location), number);
  return at(span).evaluate(library_.call(span, "save", {location, number}));
}

}  // namespace simc::languages::awl
