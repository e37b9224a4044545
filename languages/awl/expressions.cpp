// This file finds what names mean, and checks and lowers the expressions that are AWL's own.

#include <algorithm>
#include <array>
#include <string>
#include <utility>

#include "languages/awl/body.h"
#include "support/text.h"

namespace simc::languages::awl {
namespace {

// How a program names a memory variable of that part.
std::string withPrefix(const MemoryVariable& variable) {
  constexpr std::array kPrefixes{"cmem ", "tmem ", "pmem "};
  return inQuotes(concat(kPrefixes[static_cast<int>(variable.part())], variable.name().text()));
}

bool isGetProperty(const Expr* expr) {
  while (const auto* group = std::get_if<Group<Expr>>(&expr->node)) expr = group->inner;
  return std::holds_alternative<GetProperty>(expr->node);
}

}  // namespace

const ir::Expr* Body::expected(const Expr* expr, const ir::Type& type, std::string_view subject) {
  return expect(readAs(expr, value(expr), type), type, subject);
}

// A getProperty is lowered as an integer, and is read as another type where that is wanted.
const ir::Expr* Body::readAs(const Expr* expr, const ir::Expr* lowered, const ir::Type& type) {
  return isGetProperty(expr) ? library_.decode(lowered, type) : lowered;
}

const ir::Expr* Body::lower(const Direction& node, Span span) {
  return at(span).literal(globals_.direction, node.number + 1);
}

const ir::Expr* Body::lower(const Name& /*node*/, Span span) {
  if (const ir::Expr* constant = globals_.ofLibrary ? library_.constant(span) : nullptr)
    return constant;
  const std::optional<Local> local = findLocal(span);
  if (!local) return gap(span);
  if (local->variable == nullptr) return at(span).integer(local->team);
  if (!local->variable->type.isArray()) return at(span).read(local->variable);
  diagnostics
      .report(Problem::WholeArray, span,
              concat(inQuotes(span.text()), " is an array, and can only be used with an index"))
      .hint(concat("its first element is ", span.text(), "[0]"));
  return gap(span);
}

const ir::Expr* Body::lower(const Element& node, Span span) {
  const std::optional<Local> local = findLocal(node.array);
  const ir::Expr* index = expect(value(node.index), ir::kInt, "an index");
  if (!local) return gap(span);
  if (local->variable != nullptr && local->variable->type.isArray()) {
    return at(span).index(at(node.array).read(local->variable), index);
  }
  diagnostics.report(Problem::BadIndex, node.array,
                     concat(inQuotes(node.array.text()), " is no array, and so takes no index"));
  return gap(span);
}

std::optional<Body::Local> Body::findLocal(Span name) {
  if (const std::optional<Local> local = locals_.find(name.text())) return local;
  const std::optional<MemoryVariable> memory = globals_.memory.find(name.text());
  if (!memory || isExcused(name.text())) return locals_.use(name);
  diagnostics
      .report(Problem::UnknownName, name,
              concat("the memory variable ", inQuotes(name.text()), " needs its prefix"))
      .hint(concat("write ", withPrefix(*memory)));
  return std::nullopt;
}

const ir::Expr* Body::lower(const Memory& node, Span span) {
  const std::optional<MemoryVariable> variable = findMemory(node, span);
  return variable ? library_.decode(storedFor(*variable, span), variable->type) : gap(span);
}

std::optional<MemoryVariable> Body::findMemory(const Memory& node, Span span) {
  const std::optional<MemoryVariable> variable = globals_.memory.use(node.name);
  if (!variable) return std::nullopt;
  if (variable->part() != node.part) {
    constexpr std::array kKinds{"'common'", "'teambrain'", "'private'"};
    diagnostics
        .report(Problem::UnknownName, span,
                concat(inQuotes(node.name.text()), " is a ",
                       kKinds[static_cast<int>(variable->part())], " variable"))
        .note(variable->name(), "it is declared here")
        .hint(concat("write ", withPrefix(*variable)));
    return std::nullopt;
  }
  const bool earlier = node.part == Part::Common && variable->name().begin < definition_.name.begin;
  if (definition_.part != Part::Common || earlier) return variable;
  diagnostics
      .report(Problem::UsedBeforeDefinition, span,
              "of the memory, a 'common' variable's first value can use only the 'common' "
              "variables above it")
      .note(variable->name(), concat(inQuotes(node.name.text()), " is declared here"));
  return std::nullopt;
}

const ir::Expr* Body::storedFor(const MemoryVariable& variable, Span span) {
  const ir::Builder build = at(span);
  const Layout& layout = library_.layout;
  const auto from = [&](std::string_view owner, int header) {
    return library_.stored(build.binary(ArithmeticOp::Add, library_.call(span, owner),
                                        build.integer(header + variable.number)));
  };
  if (variable.part() == Part::Teambrain) return from("currentTeam", Layout::kTeamHeader);
  if (variable.part() == Part::Private) return from("currentAnt", Layout::kAntHeader);
  return library_.stored(build.literal(ir::kInt, layout.firstCommon() + variable.number));
}

const ir::Expr* Body::lower(const Call& node, Span span) {
  const ir::Expr* call = invoke(findRule(node.name), node, span);
  if (call->type != ir::kVoid) return call;
  diagnostics.report(Problem::NoValue, span,
                     concat("the rule ", inQuotes(node.name.text()), " has no result to use"));
  return gap(span);
}

// Gives null after an error.
const ir::Function* Body::findRule(Span name) {
  const std::string quoted = inQuotes(name.text());
  if (globals_.ofLibrary) return library_.rule(name.text());
  if (definition_.part == Part::Common) {
    diagnostics
        .report(Problem::Syntax, name, "a 'common' variable's first value cannot call a rule")
        .hint("assign the value in 'main'");
    return nullptr;
  }
  if (const auto own = globals_.rules.find(name.text())) return *own;
  if (isExcused(name.text())) return nullptr;

  const bool standard = std::ranges::count(kStandardRules, name.text()) != 0;
  const bool inAnt = definition_.part == Part::AntType;
  if (globals_.turns.find(name.text()) && (!standard || inAnt)) {
    diagnostics.report(Problem::UnknownName, name, concat(quoted, " is a turn, and not a rule"))
        .hint("an ant type calls a turn with 'endturn', and nothing else can");
    return nullptr;
  }
  if (standard) {
    keepFromAnts(concat("the standard rule ", quoted), name);
    return library_.rule(name.text());
  }
  SpellingGuess guess(name.text());
  for (const std::string_view each : kStandardRules) guess.consider(each);
  if (guess.best().empty() || inAnt) return globals_.rules.use(name).value_or(nullptr);
  diagnostics.report(Problem::UnknownName, name, concat("there is no rule named ", quoted))
      .suggest(name, guess.best());
  return nullptr;
}

// The arguments are checked even if the function is null.
const ir::Expr* Body::invoke(const ir::Function* function, const Call& call, Span span) {
  const std::string quoted = inQuotes(call.name.text());
  const bool fits = function != nullptr && function->parameters.size() == call.arguments.size();
  ir::Exprs arguments;
  for (const Expr* each : call.arguments) {
    const ir::Type type = fits ? function->parameters[arguments.size()]->type : ir::kError;
    arguments.push_back(
        expected(each, type, concat("argument ", arguments.size() + 1, " of ", quoted)));
  }
  if (fits) return at(span).call(function, std::move(arguments));
  if (function != nullptr) {
    std::string usage;
    for (const ir::Variable* each : function->parameters) {
      usage += concat(usage.empty() ? "" : "; ", each->name);
    }
    diagnostics
        .report(Problem::ArgumentCount, span,
                concat(quoted, " takes ", counted(function->parameters.size(), "argument"),
                       ", but is given ", arguments.size()))
        .hint(concat("write ", function->name, '(', usage, ')'));
  }
  return gap(span);
}

const ir::Expr* Body::lower(const Random& node, Span span) {
  const ir::Builder build = at(span);
  const ir::Expr* bound = expect(value(node.bound), ir::kInt, "the argument of 'random'");
  if (!globals_.ofLibrary) return library_.call(span, "draw", {bound});
  const ir::Expr* last = build.binary(ArithmeticOp::Subtract, bound, build.integer(1));
  return build.expr(ir::Range{build.integer(0), last, span}, ir::kInt);
}

const ir::Expr* Body::lower(const GetProperty& node, Span span) {
  keepFromAnts("'getProperty'", span);
  const ir::Expr* location = expect(value(node.location), ir::kInt, "a location");
  return globals_.ofLibrary ? library_.stored(location) : library_.call(span, "load", {location});
}

const ir::Expr* Body::lower(const Prefix<Expr>& node, Span span) {
  if (std::holds_alternative<Number>(node.operand->node)) return Lowering::lower(node, span);
  const ir::Expr* operand = value(node.operand);
  if (node.op == UnaryOp::Not) {
    operand = readAs(node.operand, operand, ir::kBool);
  } else if (operand->type == globals_.direction) {
    return library_.call(span, "opposite", {operand});
  }
  return prefix(node.op, node.at, operand, span);
}

const ir::Expr* Body::lower(const Infix<Expr>& node, Span span) {
  const ir::Expr* left = value(node.left);
  const ir::Expr* right = value(node.right);
  if (std::holds_alternative<LogicalOp>(node.op)) {
    left = readAs(node.left, left, ir::kBool);
    right = readAs(node.right, right, ir::kBool);
  } else if (node.op == InfixOp(CompareOp::Equal) || node.op == InfixOp(CompareOp::NotEqual)) {
    left = readAs(node.left, left, right->type);
    right = readAs(node.right, right, left->type);
  }
  return infix(left, node.op, node.at, right, span);
}

void Body::keepFromAnts(std::string_view what, Span span) {
  if (definition_.part != Part::AntType) return;
  diagnostics.report(Problem::Syntax, span, concat("an ant type cannot use ", what))
      .hint("ants reach the world only through the program's own rules and turns");
}

}  // namespace simc::languages::awl
