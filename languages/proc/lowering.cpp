// This file binds names in the order of the text, so that a procedure sees only what is above it,
// and picks for each call the one procedure with its name and its sorts.

#include "languages/proc/lowering.h"

#include <algorithm>
#include <boost/algorithm/string/join.hpp>
#include <map>
#include <string>

#include "languages/common/lowering.h"
#include "languages/common/names.h"
#include "support/overloaded.h"

namespace simc::languages::proc {
namespace {

constexpr Dialect kDialect{
    .number = ir::kInt,
    .describe = [](const ir::Type& type) -> std::string {
      return type == ir::kBool ? "a bool" : "an int";
    },
    .evaluatesBothSides = true,
};

// What a procedure is known by, as messages show it: "p(int, bool; ref int)". The parts are its
// parameters or a call's arguments, and the first `values` of them are passed by value.
std::string signatureOf(Span name, const auto& parts, std::size_t values) {
  std::vector<std::string> byValue;
  std::vector<std::string> byReference;
  for (const auto* part : parts) {
    (byValue.size() < values ? byValue : byReference).push_back(ir::spelling(part->type));
  }
  return concat(name.text(), '(', boost::join(byValue, ", "), byReference.empty() ? "" : "; ref ",
                boost::join(byReference, ", "), ')');
}

class Lowerer : public Lowering<Lowerer, Expr, Stmt> {
 public:
  using Lowering::lower;
  using Lowering::Lowering;

  void run(const File& file) {
    lacksItems_ = file.lacksItems;
    for (const auto& item : file.items) {
      std::visit(Overloaded{[&](const Declaration& it) { variables_.announce(it.name); },
                            [&](const Procedure& it) { procedures_.announce(it.name); }},
                 item);
    }
    for (const auto& item : file.items) std::visit([&](const auto& it) { define(it); }, item);

    const Variables::Scope parameters(variables_);
    for (const Declaration& each : file.program.values) {
      ir::Variable* state = declare(each, ir::Storage::Global);
      state->watched = true;
      at(each.name).defineGlobal(state);
    }
    iteration(file.program.name, statement(file.program.body));
  }

  const ir::Expr* lower(const Name& /*node*/, Span name) {
    const auto variable = variables_.use(name);
    return variable ? at(name).read(*variable) : gap(name);
  }

  const ir::Expr* lower(const Conditional& node, Span span) {
    const ir::Expr* test = condition(node.condition);
    const ir::Expr* yes = value(node.yes);
    const ir::Expr* no = value(node.no);
    if (!alike(yes, no, yes->span.to(no->span), "the two branches of '? :'")) return gap(span);
    return at(span).conditional(test, yes, no);
  }

  const ir::Stmt* lower(const Block<Stmt>& node, Span span) {
    const Variables::Scope block(variables_);
    for (const Stmt* each : node.statements) {
      if (const auto* local = std::get_if<Declaration>(&each->node))
        variables_.announce(local->name);
    }
    return Lowering::lower(node, span);
  }

  const ir::Stmt* lower(const Declaration& node, Span span) {
    const ir::Variable* local = variable(node.name, node.sort, ir::Storage::Local);
    variables_.hide(node.name, local);
    return at(span).define(local);
  }

  const ir::Stmt* lower(const Call& node, Span span) {
    ir::Exprs arguments;
    for (const Expr* each : node.values) arguments.push_back(value(each));
    for (const Expr* each : node.references) arguments.push_back(value(each));
    const ir::Function* procedure = choose(node, arguments);
    return at(span).evaluate(procedure != nullptr ? at(span).call(procedure, arguments)
                                                  : gap(span));
  }

 private:
  using Variables = Names<const ir::Variable*>;
  using Overloads = std::map<std::string, const ir::Function*>;  // by signature

  ir::Variable* declare(const Declaration& node, ir::Storage storage) {
    ir::Variable* made = variable(node.name, node.sort, storage);
    variables_.define(node.name, made);
    return made;
  }

  void define(const Declaration& node) {
    ir::Variable* global = declare(node, ir::Storage::Global);
    global->isPrivate = true;
    at(node.name).defineGlobal(global);
  }

  void define(const Procedure& node) {
    const Variables::Scope header(variables_);
    std::vector<const ir::Variable*> parameters;
    for (const Declaration& each : node.values) {
      parameters.push_back(declare(each, ir::Storage::Parameter));
    }
    for (const Declaration& each : node.references) {
      ir::Variable* reference = declare(each, ir::Storage::Parameter);
      reference->isReference = true;
      parameters.push_back(reference);
    }
    current_ = signatureOf(node.name, parameters, node.values.size());
    const ir::Function* made = procedure(node.name, std::move(parameters), statement(node.body));

    Overloads& namesakes = overloads_[node.name.text()];
    procedures_.hide(node.name, &namesakes);
    if (const auto [first, isNew] = namesakes.emplace(current_, made); !isNew) {
      diagnostics
          .report(Problem::Redefinition, node.name,
                  concat("the procedure ", inQuotes(current_), " is declared twice"))
          .note(first->second->span, "the first declaration is here");
    }
    current_.clear();
  }

  // Gives null if there is none.
  const ir::Function* choose(const Call& call, const ir::Exprs& arguments) {
    const std::string wanted = signatureOf(call.name, arguments, call.values.size());
    const std::optional<Overloads*> known = procedures_.find(call.name.text());
    if (known && (*known)->contains(wanted)) return (*known)->at(wanted);

    if (wanted == current_ || (!known && current_.starts_with(concat(call.name.text(), '(')))) {
      reportRecursion(call.name);
    } else if (!known) {
      procedures_.use(call.name);
    } else if (!(lacksItems_ && isExcused(call.name.text())) &&
               std::ranges::none_of(arguments, [](const auto* it) { return it->type.isError(); })) {
      reportNoMatch(call.name, wanted, **known);
    }
    return nullptr;
  }

  void reportNoMatch(Span name, const std::string& wanted, const Overloads& candidates) {
    constexpr std::size_t kMostListed = 20;
    Diagnostic& error =
        diagnostics.report(Problem::NoMatchingProcedure, name,
                           concat("no procedure above matches this call of ", inQuotes(wanted)));
    for (const auto& [signature, candidate] : candidates) {
      if (error.notes.size() == kMostListed) {
        error.hint(concat("there are ", candidates.size(), " procedures of that name in all"));
        break;
      }
      error.note(candidate->span, concat("there is ", inQuotes(signature)));
    }
  }

  Variables variables_{*this, "variable"};
  Names<Overloads*> procedures_{*this, "procedure"};
  std::map<std::string_view, Overloads> overloads_;
  bool lacksItems_ = false;
  std::string current_;  // the signature of the procedure that is being lowered
};

}  // namespace

void lowerFile(const File& file, const Tokens& tokens, ir::Program& program,
               Diagnostics& diagnostics) {
  Lowerer(kDialect, tokens, program, diagnostics).run(file);
}

}  // namespace simc::languages::proc
