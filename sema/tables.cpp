// This file holds a call of `column`, `matrix` or `cell` against the variable that it initialises,
// and has the data library read the file.

#include "sema/tables.h"

#include <algorithm>
#include <utility>

#include "data/array_reader.h"
#include "data/records.h"
#include "sema/calls.h"
#include "support/text.h"

namespace simc::sema {
namespace {

using namespace ir;

constexpr const char* kUsageOfCell = R"(cell("file.csv", "Value", "Name", "the row's name"))";

// How a variable of that rank can be read from a file.
std::string usageFor(int rank) {
  if (rank == 0) return kUsageOfCell;
  if (rank == 1) return R"(column("file.csv", "Value") or column("file.csv", "Value", "Key"))";
  return R"(column("file.csv", "Value", "Key", "Second key") or matrix("file.csv", "Key"))";
}

class TableChecker {
 public:
  TableChecker(const Context& context, const syntax::Call& call, Span span, Definition& definition)
      : context_(context),
        call_(call),
        span_(span),
        definition_(definition),
        variable_(*definition.variable) {}

  void run() {
    if (variable_.type.isError() || !checkForm() || !readArguments()) return;
    const SourceFile* file = context_.analysis.loader.data(call_.arguments[0]->span);
    if (file == nullptr) return;
    variable_.type.isArray() ? readArray(*file) : readCell(*file);
  }

 private:
  bool is(std::string_view name) const { return call_.name.text() == name; }

  bool checkForm() const {
    if (variable_.type.kind == Kind::Reference) {
      context_.report(Problem::BadDataSource, call_.name, "a file cannot supply a reference")
          .hint("read a key, and find its object with 'first'");
      return false;
    }
    const std::size_t rank = variable_.type.rank;
    const std::size_t given = call_.arguments.size();
    const std::string name = inQuotes(call_.name.text());
    const std::string shape =
        concat(inQuotes(variable_.name),
               rank == 0 ? " is no array" : " has " + counted(rank, "dimension"));
    const std::string usage = "write " + usageFor(variable_.type.rank);
    if (is("cell") ? rank > 0 : rank < (is("matrix") ? 2U : 1U)) {
      const char* result = is("cell") ? "one value" : is("column") ? "an array" : "two dimensions";
      context_
          .report(Problem::BadDataSource, call_.name,
                  concat(name, " gives ", result, ", but ", shape))
          .hint(usage);
      return false;
    }
    const bool counts = is("cell")     ? given >= 4 && given % 2 == 0
                        : is("matrix") ? given == 1 || given == 2
                                       : given == rank + 2 || (given == 2 && rank == 1);
    if (counts) return true;
    context_
        .report(Problem::ArgumentCount, call_.name,
                concat(name, " cannot take ", counted(given, "argument"),
                       is("column") ? concat(" here: ", shape, ", and each takes one key") : ""))
        .hint(usage);
    return false;
  }

  // What `cell` looks for may also be written as a whole number.
  bool readArguments() {
    for (const syntax::Expr* argument : call_.arguments) {
      const bool sought = is("cell") && texts_.size() >= 3 && texts_.size() % 2 == 1;
      if (std::holds_alternative<syntax::String>(argument->node)) {
        const std::string text = syntax::unquoted(argument->span);
        texts_.push_back({std::string(data::trimmed(text)), argument->span});
      } else if (sought && std::holds_alternative<syntax::Integer>(argument->node)) {
        texts_.push_back({std::string(argument->span.text()), argument->span});
      } else {
        context_
            .report(
                Problem::BadDataSource, argument->span,
                concat("the arguments of ", inQuotes(call_.name.text()), " must be text in quotes"))
            .hint("the file is read while compiling, before any variable has a value");
        return false;
      }
    }
    return true;
  }

  void readCell(const SourceFile& file) {
    std::vector<data::Condition> conditions;
    for (std::size_t i = 2; i < texts_.size(); i += 2) {
      conditions.push_back({texts_[i], texts_[i + 1]});
    }
    const auto value =
        data::readCell(file, {texts_[1].text, variable_.type, texts_[1].span, data::Use::Element},
                       conditions, context_.analysis.diagnostics);
    if (value) definition_.initialiser = context_.expr(Literal{*value}, variable_.type, span_);
  }

  void readArray(const SourceFile& file) {
    const data::ArrayRequest request{variable_.type,
                                     variable_.span,
                                     {texts_.begin() + (is("column") ? 2 : 1), texts_.end()},
                                     is("column") ? std::optional(texts_[1]) : std::nullopt};
    std::optional<data::Array> array =
        data::readArray(file, request, context_.analysis.diagnostics);
    if (!array) return;
    for (std::size_t i = 0; i < array->sizes.size(); ++i) adoptSize(i, array->sizes[i]);
    definition_.data = context_.make(std::move(array->elements));
  }

  // A size that the model states is a promise about the file.
  void adoptSize(std::size_t dimension, std::int32_t found) {
    const Expr*& size = definition_.sizes[dimension];
    if (size != nullptr && !size->type.isError()) {
      const std::optional<std::int32_t> stated = context_.analysis.constants.valueOf(*size);
      if (stated != found) {
        context_
            .report(Problem::BadDimension, size->span,
                    stated ? concat("this size is ", *stated, ", but the file gives ", found)
                           : "a size that a file must match has to be a constant")
            .hint("write '[]' to take the size from the file");
      }
    }
    size = context_.expr(Literal{found}, kInt, variable_.span);
  }

  const Context& context_;
  const syntax::Call& call_;
  Span span_;
  Definition& definition_;
  const Variable& variable_;
  std::vector<data::Quoted> texts_;
};

}  // namespace

bool isTableCall(const Context& context, const syntax::Call& call) {
  const std::string_view name = call.name.text();
  return (name == "column" || name == "matrix" || name == "cell") &&
         !isTakenOver(context, call.name);
}

bool namesFile(const syntax::Call& call) {
  return !call.arguments.empty() && std::holds_alternative<syntax::String>(call.arguments[0]->node);
}

void initialiseFromFile(const Context& context, const syntax::Call& call, Span span,
                        Definition& definition) {
  TableChecker(context, call, span, definition).run();
}

const Expr* reportMisplacedTable(const Context& context, const syntax::Call& call, Span span) {
  context
      .report(Problem::BadDataSource, call.name,
              concat(inQuotes(call.name.text()),
                     " can only be the whole initialiser of a global or a static"))
      .hint("read the file into a variable of its own outside all functions, and use that here");
  return context.faulty(span);
}

}  // namespace simc::sema
