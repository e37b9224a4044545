// This file visits each function that a simultaneous `iterate` can reach, nearest first, so that an
// error can show the shortest chain of calls that leads to it.

#include "passes/simultaneous.h"

#include <set>
#include <unordered_map>
#include <utility>

#include "ir/queries.h"
#include "passes/meetings.h"
#include "support/text.h"

namespace simc::passes {
namespace {

using namespace ir;

// The places that have an error already. Several types may come to the same one.
using Reported = std::set<std::pair<const SourceFile*, std::uint32_t>>;

class Proof {
 public:
  Proof(Work& work, const ObjectType& type, Reported& reported)
      : work_(work), type_(type), reported_(reported) {}

  void run() {
    arrivals_[type_.iterate] = {};
    std::vector<const Function*> queue{type_.iterate};
    for (std::size_t next = 0; next < queue.size(); ++next) {
      current_ = queue[next];
      const Facts& facts = work_.graph.facts(work_.graph.unitOf(current_));
      examine(facts);
      for (const auto& [callee, span, through] : facts.calls) {
        if (through && callee->owner == &type_) {
          forbid(span,
                 concat("calls ", inQuotes(callee->name), " through a reference to its own type"),
                 "read the other object's fields instead, or pass it to a function");
        } else if (arrivals_.try_emplace(callee, Arrival{current_, span}).second) {
          queue.push_back(callee);
        }
      }
    }
    addShadows();
  }

 private:
  struct Arrival {
    const Function* caller = nullptr;
    Span call;
  };

  void examine(const Facts& facts) {
    for (const Facts::Access& read : facts.reads) {
      if (read.through) seen_.insert(read.variable);
    }
    for (const Facts::Access& write : facts.writes) examine(write);
    for (const Expr* change : facts.changes) examine(*change);
    if (facts.death && current_->owner != &type_)
      forbid(facts.death, "lets another object die", kInOrder);
  }

  // A write through a parameter is also listed where the variable is passed.
  void examine(const Facts::Access& write) {
    const Variable& variable = *write.variable;
    const std::string name = inQuotes(variable.name);
    if (variable.isShared()) {
      forbid(write.span, concat("writes the shared variable ", name),
             "keep the value in a field, and add those up with an aggregate");
    } else if (write.through || (variable.storage == Storage::Field && variable.owner != &type_)) {
      forbid(write.span, concat("writes ", name, " through a reference"),
             write.span.text().starts_with("self.")
                 ? "write the object's own field by its name alone"
                 : kInOrder);
    } else {
      written_.insert(&variable);
    }
  }

  void examine(const Expr& change) {
    const auto* call = std::get_if<SpaceCall>(&change.node);
    if (call == nullptr) {
      return forbid(change.span, "calls 'die' through a reference",
                    "an object ends its own life with 'die()'");
    }
    if (infoOf(call->op).group != SpaceGroup::Moves)
      return forbid(change.span, describeChange(change), kInOrder);
    if (current_->owner != &type_ ||
        !std::holds_alternative<Self>(withoutBrackets(*call->arguments[0]).node)) {
      forbid(change.span, "moves an object other than its own 'self'", kInOrder);
    }
  }

  void forbid(Span span, std::string_view deed, std::string_view hint) {
    if (work_.diagnostics.saturated() || !reported_.emplace(span.file, span.begin).second) return;
    Diagnostic& report =
        work_.diagnostics.report(Problem::NotSimultaneous, span,
                                 concat("this ", deed, ", which the simultaneous type ",
                                        inQuotes(type_.name), " may not do in its turns"));
    for (const Function* at = current_; at != type_.iterate; at = arrivals_[at].caller) {
      report.note(arrivals_[at].call, concat(inQuotes(arrivals_[at].caller->name), " calls ",
                                             inQuotes(at->name), " here"));
    }
    report.hint(std::string(hint));
  }

  void addShadows() {
    for (const Definition* definition : type_.fields) {
      const Variable* field = definition->variable;
      if (!written_.contains(field) || !seen_.contains(field)) continue;
      work_.findings.shadows[field] = work_.program.arena.make(
          Variable{field->name + "$before", field->span, field->type, Storage::Field, &type_});
    }
  }

  static constexpr const char* kInOrder =
      "let each object change only itself, or make the type 'shuffled' so that its objects go one "
      "by one";

  Work& work_;
  const ObjectType& type_;
  Reported& reported_;
  std::unordered_map<const Function*, Arrival> arrivals_;
  const Function* current_ = nullptr;
  VariableSet written_;
  VariableSet seen_;  // through references
};

}  // namespace

void proveSimultaneousTurns(Work& work) {
  Reported reported;
  for (const ObjectType* type : work.program.types) {
    if (type->turns == Turns::Simultaneous) Proof(work, *type, reported).run();
  }
}

}  // namespace simc::passes
