// This file binds names in the order of the text, and gives each variable its initialiser's type.
// Every parameter becomes a reference, and a call passes a value by putting it in a fresh variable.

#include "languages/splad/lowering.h"

#include <limits>
#include <map>
#include <string>

#include "languages/common/lowering.h"
#include "languages/common/names.h"
#include "languages/splad/runtime_checks.h"
#include "support/overloaded.h"

namespace simc::languages::splad {
namespace {

using ir::kDouble;

constexpr Dialect kDialect{
    .number = kDouble,
    .describe = [](const ir::Type& type) -> std::string {
      return type == ir::kBool ? "a boolean" : "a number";
    },
};

class Lowerer : public Lowering<Lowerer, Expr, Stmt> {
 public:
  using Lowering::lower;
  using Lowering::Lowering;

  void run(const File& file) {
    for (const auto& item : file.items) {
      std::visit(Overloaded{[&](const Declaration& it) { variables_.announce(it.name); },
                            [&](const Procedure& it) { procedures_.announce(it.name); },
                            [](const Stmt* /*command*/) {}},
                 item);
    }
    for (const auto& item : file.items) std::visit([&](const auto& it) { add(it); }, item);
    const Span start = firstCommand_ ? firstCommand_ : program.root->span(0, 0);
    iteration(start, at(start).block(commands_));
  }

  const ir::Expr* lower(const Name& /*node*/, Span name) {
    const auto variable = variables_.use(name);
    if (!variable) return gap(name);
    if (!(*variable)->type.isArray()) return at(name).read(*variable);
    diagnostics
        .report(Problem::WholeArray, name,
                concat(inQuotes(name.text()), " is an array, and is used only with an index"))
        .hint(concat("its first element is ", name.text(), "[1]"));
    return gap(name);
  }

  const ir::Expr* lower(const Element& node, Span span) {
    const auto variable = variables_.use(node.array);
    const ir::Expr* index = numeric(node.index, "an index");
    if (!variable || (*variable)->type.isError()) return gap(span);
    if (!(*variable)->type.isArray()) {
      diagnostics.report(Problem::BadIndex, node.array,
                         concat(inQuotes(node.array.text()), " is not an array, so has no index"));
      return gap(span);
    }
    const ir::Builder build = at(span);
    const ir::Expr* array = build.read(*variable);
    const ir::Expr* size = build.expr(ir::BuiltinCall{ir::Builtin::Length, {array}}, ir::kInt);
    const ir::Expr* position = whole("index", node.array, index, size);
    return build.index(array, build.binary(ArithmeticOp::Subtract, position, build.integer(1)));
  }

  const ir::Stmt* lower(const Block<Stmt>& node, Span span) {
    const Variables::Scope block(variables_);
    return inThisScope(node, span);
  }

  const ir::Stmt* lower(const Declaration& node, Span span) {
    return at(span).stmt(ir::Define{declare(node, ir::Storage::Local)});
  }

  const ir::Stmt* lower(const From& node, Span span) {
    const ir::Expr* variable = numeric(node.variable, "the variable of a 'from'");
    const ir::Expr* first = numeric(node.first, "the first value of a 'from'");
    const ir::Expr* last = numeric(node.last, "the last value of a 'from'");
    const ir::Expr* step = numeric(node.step, "a step");
    return countingLoop(at(span), variable, first, last, step, statement(node.body));
  }

  const ir::Stmt* lower(const Call& node, Span span) {
    const ir::Builder build = at(span);
    ir::Stmts statements;
    ir::Exprs arguments;
    for (const Expr* each : node.arguments) {
      const ir::Expr* argument = numeric(each, "an argument");
      if (!std::holds_alternative<Name>(each->node)) {
        const ir::Variable* copy = build.variable("argument", kDouble, ir::Storage::Local);
        statements.push_back(build.define(copy, argument));
        argument = build.read(copy);
      }
      arguments.push_back(argument);
    }
    if (const ir::Function* procedure = callee(node)) {
      statements.push_back(build.evaluate(build.call(procedure, std::move(arguments))));
    }
    return build.block(std::move(statements));
  }

 private:
  using Variables = Names<const ir::Variable*>;

  void add(const Stmt* command) {
    if (!firstCommand_ && !std::holds_alternative<Skipped>(command->node)) {
      firstCommand_ = command->span;
    }
    commands_.push_back(statement(command));
  }

  void add(const Declaration& node) {
    requireBeforeCommands(node.name);
    program.shared.push_back(declare(node, ir::Storage::Global));
  }

  void add(const Procedure& node) {
    requireBeforeCommands(node.name);
    const Variables::Scope header(variables_);
    std::vector<const ir::Variable*> parameters;
    for (const Span name : node.parameters) {
      ir::Variable* parameter = variable(name, kDouble, ir::Storage::Parameter);
      parameter->isReference = true;
      variables_.define(name, parameter);
      parameters.push_back(parameter);
    }
    current_ = node.name.text();
    const ir::Stmt* body = inThisScope(std::get<Block<Stmt>>(node.body->node), node.body->span);
    current_ = {};
    procedures_.define(node.name, procedure(node.name, std::move(parameters), body));
  }

  void requireBeforeCommands(Span name) {
    if (!firstCommand_) return;
    diagnostics
        .report(Problem::NotAllowedHere, name,
                concat(inQuotes(name.text()), " must be declared before the program's commands"))
        .note(firstCommand_, "the first command is here");
  }

  const ir::Stmt* inThisScope(const Block<Stmt>& node, Span span) {
    for (const Stmt* each : node.statements) {
      if (const auto* local = std::get_if<Declaration>(&each->node))
        variables_.announce(local->name);
    }
    return Lowering::lower(node, span);
  }

  // The middle form evaluates an array's initialiser for each element. That cannot be told from
  // once, since an expression changes nothing and there is always an element.
  const ir::Definition* declare(const Declaration& node, ir::Storage storage) {
    const ir::Builder build = at(node.name);
    ir::Exprs sizes;
    if (node.size != nullptr) {
      const ir::Expr* most = build.integer(std::numeric_limits<std::int32_t>::max());
      sizes = {whole("size", node.name, numeric(node.size, "a size"), most)};
    }
    const ir::Expr* initialiser = node.initialiser != nullptr ? value(node.initialiser) : nullptr;
    ir::Type type = initialiser != nullptr ? initialiser->type : kDouble;
    type.rank = sizes.empty() ? 0 : 1;

    ir::Variable* made = variable(node.name, type, storage);
    made->watched = storage == ir::Storage::Global;
    made->firstIndex = type.isArray() ? 1 : 0;
    variables_.define(node.name, made);
    return build.make(ir::Definition{made, std::move(sizes), initialiser, {}, {}});
  }

  // Gives null if there is none that fits.
  const ir::Function* callee(const Call& call) {
    if (call.name.text() == current_ && !procedures_.find(current_)) {
      reportRecursion(call.name);
      return nullptr;
    }
    const ir::Function* procedure = procedures_.use(call.name).value_or(nullptr);
    if (procedure == nullptr || procedure->parameters.size() == call.arguments.size()) {
      return procedure;
    }
    diagnostics
        .report(Problem::ArgumentCount, call.name,
                concat(inQuotes(procedure->name), " takes ",
                       counted(procedure->parameters.size(), "argument"), ", but this call gives ",
                       call.arguments.size()))
        .note(procedure->span, "it is declared here");
    return nullptr;
  }

  const ir::Expr* numeric(const Expr* expr, std::string_view subject) {
    return expect(value(expr), kDouble, subject);
  }

  // The number as an int from 1 to `most`, for the size or the index of an array.
  const ir::Expr* whole(std::string_view part, Span array, const ir::Expr* number,
                        const ir::Expr* most) {
    const std::string subject = concat("the ", part, " of ", inQuotes(array.text()));
    const ir::Function*& check = wholeChecks_[subject];
    if (check == nullptr) check = addWholeCheck(at(array), subject);
    return at(array).call(check, {number, most});
  }

  Variables variables_{*this, "variable"};
  Names<const ir::Function*> procedures_{*this, "procedure"};
  std::map<std::string, const ir::Function*> wholeChecks_;
  ir::Stmts commands_;
  Span firstCommand_;
  std::string_view current_;  // the procedure that is being lowered
};

}  // namespace

void lowerFile(const File& file, const Tokens& tokens, ir::Program& program,
               Diagnostics& diagnostics) {
  Lowerer(kDialect, tokens, program, diagnostics).run(file);
}

}  // namespace simc::languages::splad
