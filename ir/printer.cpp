// This file prints the middle form. Every operation is written as a call with the type of its
// result, as in `add.int(a, 1)`, so that no grouping or conversion is left to the reader.

#include "ir/printer.h"

#include <unordered_map>

#include "ir/queries.h"
#include "support/render.h"
#include "support/text.h"

namespace simc::ir {
namespace {

// In the order of their enums.
constexpr std::array kUnaryNames{"negate", "not"};
constexpr std::array kArithmeticNames{"add",    "subtract",  "multiply",
                                      "divide", "remainder", "power"};
constexpr std::array kCompareNames{"equal", "unequal", "less", "greater", "at_most", "at_least"};
constexpr std::array kLogicalNames{"and", "or"};
constexpr std::array kAggregateNames{"count", "sum", "mean"};
constexpr std::array kObjectOpNames{"id", "die", "alive"};
constexpr std::array kQueryNames{"count", "sum", "mean", "pick", "first", "least", "most"};
constexpr std::array kTurnsNames{"", "shuffled ", "simultaneous "};

template <typename Op, std::size_t kCount>
std::string_view nameIn(const std::array<const char*, kCount>& names, Op op) {
  return names[static_cast<int>(op)];
}

std::string_view nameOf(const ObjectType* type) {
  return type != nullptr ? std::string_view(type->name) : "?";
}

// Makes the one-line forms: expressions, definitions and creations.
class LinePrinter {
 public:
  // Locals of one function that share a name are told apart as x, x'2, x'3.
  void beginFunction() { namesakes_.clear(); }

  std::string declare(const Variable& variable) {
    if (!variable.isShared() && variable.storage != Storage::Field) {
      if (const int nth = ++namesakes_[variable.name]; nth > 1) ordinals_[&variable] = nth;
    }
    return concat(variable.watched ? "watched " : "", variable.isConst ? "const " : "",
                  spelling(variable.type), variable.isReference ? "& " : " ", name(variable));
  }

  std::string show(const Definition& definition) {
    std::string text = declare(*definition.variable);
    if (!definition.sizes.empty()) text += concat(" sized(", show(definition.sizes), ')');
    if (definition.initialiser != nullptr) text += concat(" = ", show(definition.initialiser));
    if (!definition.list.empty()) text += concat(" = {", show(definition.list), '}');
    if (const Elements* data = definition.data) {
      const std::size_t values = data->values.size() / wordsOf(definition.variable->type);
      text += concat(" = data(", counted(values, "value"), ')');
    }
    return text;
  }

  std::string show(const Creation& creation) const {
    if (creation.table != nullptr) {
      const bool byShare = creation.count != nullptr;
      return concat("create ", byShare ? show(creation.count) + " of " : "", nameOf(creation.type),
                    " from ", counted(creation.table->rows, "row"), byShare ? " by share" : "");
    }
    return concat("create ", show(creation.count), " of ", nameOf(creation.type), '(',
                  show(creation.arguments), ')');
  }

  std::string show(const Expr* expr) const {
    if (expr == nullptr) return "?";
    const auto showNode = [&](const auto& node) { return show(node, expr->type); };
    return (expr->checked ? "checked " : "") + std::visit(showNode, expr->node);
  }

  std::string show(const Set& set) const {
    return concat(spelling(set.member->type), ' ', name(*set.member), " : ",
                  set.space != nullptr ? name(*set.space) + ".near(" : "all(", show(set.arguments),
                  ')', set.condition != nullptr ? " if " + show(set.condition) : "");
  }

 private:
  std::string name(const Variable& variable) const {
    const auto ordinal = ordinals_.find(&variable);
    return markedName(variable) + (ordinal != ordinals_.end() ? concat('\'', ordinal->second) : "");
  }

  std::string show(const std::vector<const Expr*>& list) const {
    std::string text;
    for (const Expr* each : list) text += concat(text.empty() ? "" : ", ", show(each));
    return text;
  }

  std::string operation(std::string_view name, const Type& type,
                        const std::vector<const Expr*>& operands) const {
    return concat(name, '.', spelling(type), '(', show(operands), ')');
  }

  static std::string show(const Literal& node, const Type& type) {
    return spelling(node.value, type);
  }
  std::string show(const Read& node, const Type& /*type*/) const { return name(*node.variable); }
  std::string show(const Index& node, const Type& /*type*/) const {
    return concat(show(node.array), '[', show(node.index), ']');
  }
  static std::string show(const Current& /*node*/, const Type& /*type*/) { return "<current>"; }
  std::string show(const Group& node, const Type& /*type*/) const { return show(node.inner); }
  std::string show(const Convert& node, const Type& type) const {
    return operation("convert", type, {node.operand});
  }
  std::string show(const Unary& node, const Type& type) const {
    return operation(nameIn(kUnaryNames, node.op), type, {node.operand});
  }
  std::string show(const Arithmetic& node, const Type& type) const {
    return operation(nameIn(kArithmeticNames, node.op), type, {node.left, node.right});
  }
  std::string show(const Compare& node, const Type& type) const {
    return operation(nameIn(kCompareNames, node.op), type, {node.left, node.right});
  }
  std::string show(const Logical& node, const Type& type) const {
    return operation(concat(node.bothSides ? "full_" : "", nameIn(kLogicalNames, node.op)), type,
                     {node.left, node.right});
  }
  std::string show(const Conditional& node, const Type& type) const {
    return operation(node.bothSides ? "select" : "pick", type, {node.condition, node.yes, node.no});
  }
  std::string show(const Range& node, const Type& type) const {
    return operation("between", type, {node.low, node.high});
  }
  std::string show(const Choice& node, const Type& type) const {
    std::string pairs;
    for (const auto& [weight, value] : node.pairs) {
      pairs += concat(pairs.empty() ? "" : ", ", show(weight), ": ", show(value));
    }
    return concat("choose.", spelling(type), '(', pairs, ')');
  }
  std::string show(const Call& node, const Type& /*type*/) const {
    return concat(node.object != nullptr ? show(node.object) : "",
                  node.function->owner != nullptr ? '.' : '@', node.function->name, '(',
                  show(node.arguments), ')');
  }
  std::string show(const BuiltinCall& node, const Type& type) const {
    return operation(infoOf(node.builtin).name, type, node.arguments);
  }
  static std::string show(const AggregateValue& node, const Type& /*type*/) {
    return concat('#', node.aggregate->number);
  }
  static std::string show(const Self& /*node*/, const Type& /*type*/) { return "<self>"; }
  std::string show(const Member& node, const Type& /*type*/) const {
    return show(node.object) + name(*node.field);
  }
  std::string show(const ObjectCall& node, const Type& type) const {
    return operation(nameIn(kObjectOpNames, node.op), type, {node.object});
  }
  std::string show(const SpaceCall& node, const Type& /*type*/) const {
    std::string first = node.type != nullptr ? node.type->name : "";
    if (const Edges* edges = node.edges) {
      first += concat(edges->key != nullptr ? name(*edges->key) : "", ", ",
                      counted(edges->ends.rows, "row"));
    }
    return concat(name(*node.space), '.', infoOf(node.op).name, '(', first,
                  first.empty() || node.arguments.empty() ? "" : ", ", show(node.arguments), ')');
  }
  std::string show(const Query& node, const Type& type) const {
    return concat(nameIn(kQueryNames, node.kind), '.', spelling(type), '(', show(node.set),
                  node.term != nullptr ? ", " + show(node.term) : "", ')');
  }

  std::unordered_map<std::string, int> namesakes_;
  std::unordered_map<const Variable*, int> ordinals_;
};

class ProgramPrinter {
 public:
  explicit ProgramPrinter(const Remarks& remarks) : remarks_(remarks) {}

  std::string run(const Program& program) && {
    for (const Definition* shared : program.shared) line(lines_.show(*shared));
    for (const Function* function : program.functions) print(*function);
    for (const ObjectType* type : program.types) print(*type);
    if (!program.aggregates.empty()) gap();
    for (const Aggregate* aggregate : program.aggregates) print(*aggregate);
    if (!program.creations.empty() || !program.calls.empty()) gap();
    for (const auto& step : setupOf(program)) {
      const auto* creation = std::get_if<const Creation*>(&step);
      creation != nullptr ? line(lines_.show(**creation))
                          : std::visit(*this, std::get<const Stmt*>(step)->node);
    }
    if (program.iterate != nullptr) {
      gap();
      line(concat("each iteration @", program.iterate->name));
    }
    return std::move(text_);
  }

  void operator()(const Block& node) {
    line("{");
    indented(node);
    line("}");
  }
  void operator()(const Define& node) { line(lines_.show(*node.definition)); }
  void operator()(const Assign& node) {
    line(concat(lines_.show(node.target), " = ", lines_.show(node.value)));
  }
  void operator()(const Evaluate& node) { line(lines_.show(node.call)); }
  void operator()(const If& node) {
    for (const If::Arm& arm : node.arms) {
      const bool first = &arm == &node.arms.front();
      line(concat(first ? "if " : "} else if ", lines_.show(arm.condition), " {"));
      indented(arm.body);
    }
    if (node.otherwise != nullptr) line("} else {");
    indented(node.otherwise);
    line("}");
  }
  void operator()(const Loop& node) {
    line(node.condition != nullptr ? concat("while ", lines_.show(node.condition), " {")
                                   : "loop {");
    indented(node.body);
    if (node.step != nullptr) line("} step {");
    indented(node.step);
    line("}");
  }
  void operator()(const ForEach& node) {
    line(concat("for ", lines_.show(node.set), " {"));
    indented(node.body);
    line("}");
  }
  void operator()(const EachRow& node) {
    line("each row {");
    indented(node.body);
    line("}");
  }
  void operator()(const Break& /*node*/) { line("break"); }
  void operator()(const Continue& /*node*/) { line("continue"); }
  void operator()(const Return& node) {
    line(node.value != nullptr ? concat("return ", lines_.show(node.value)) : "return");
  }
  void operator()(const Birth& node) { line(lines_.show(*node.creation)); }
  void operator()(const Fail& node) {
    std::string text = "fail";
    for (const auto& part : node.message) {
      const auto* words = std::get_if<std::string>(&part);
      text += words != nullptr ? concat(" \"", printable(*words), '"')
                               : ' ' + lines_.show(std::get<const Expr*>(part));
    }
    line(text);
  }

 private:
  void print(const ObjectType& type) {
    gap();
    remark(remarks_.onType, type);
    line(concat(nameIn(kTurnsNames, type.turns), "type ", type.name, " {"));
    ++depth_;
    for (const Definition* field : type.fields) line(lines_.show(*field));
    for (const Function* function : type.functions) print(*function);
    if (type.kernel != nullptr) print(*type.kernel);
    --depth_;
    line("}");
  }

  void print(const Kernel& kernel) {
    gap();
    lines_.beginFunction();
    if (!kernel.derived.empty()) {
      for (const Variable* field : kernel.derived) line(lines_.declare(*field));
      line("derivation {");
      indented(kernel.derivation);
      line("}");
    }
    line(concat("kernel(", lines_.declare(*kernel.iteration), ") {"));
    for (const Variable* buffer : kernel.buffers) line("  buffer " + lines_.declare(*buffer));
    indented(kernel.body);
    line("}");
  }

  void print(const Function& function) {
    gap();
    remark(remarks_.onFunction, function);
    lines_.beginFunction();
    std::string parameters;
    for (const Variable* each : function.parameters) {
      parameters += concat(parameters.empty() ? "" : ", ", lines_.declare(*each));
    }
    line(concat(spelling(function.result), function.owner != nullptr ? " ." : " @", function.name,
                '(', parameters, ") {"));
    indented(function.body);
    line("}");
  }

  void print(const Aggregate& aggregate) {
    remark(remarks_.onAggregate, aggregate);
    line(concat('#', aggregate.number, " = ", nameIn(kAggregateNames, aggregate.kind), " over ",
                nameOf(aggregate.type),
                aggregate.term != nullptr ? concat(" of ", lines_.show(aggregate.term)) : ""));
  }

  // A body that is a block shares the braces of the statement around it.
  void indented(const Stmt* body) {
    if (body == nullptr) return;
    const auto* block = std::get_if<Block>(&body->node);
    indented(block != nullptr ? *block : Block{{body}});
  }

  void indented(const Block& block) {
    ++depth_;
    for (const Stmt* each : block.statements) std::visit(*this, each->node);
    --depth_;
  }

  template <typename Source, typename Subject>
  void remark(const Source& source, const Subject& subject) {
    if (!source) return;
    for (const std::string& each : source(subject)) line("// " + each);
  }

  void gap() {
    if (!text_.empty() && !text_.ends_with("{\n")) text_ += '\n';
  }

  void line(std::string_view content) {
    text_.append(2 * depth_, ' ').append(content).push_back('\n');
  }

  const Remarks& remarks_;
  LinePrinter lines_;
  std::string text_;
  std::size_t depth_ = 0;
};

}  // namespace

std::string markedName(const Variable& variable) {
  switch (variable.storage) {
    case Storage::Global: return '@' + variable.name;
    case Storage::Static: return concat('@', variable.owner->name, '.', variable.name);
    case Storage::Field: return '.' + variable.name;
    case Storage::Parameter:
    case Storage::Local:
    case Storage::Buffer: break;
  }
  return variable.name;
}

std::string print(const Program& program, const Remarks& remarks) {
  return ProgramPrinter(remarks).run(program);
}

}  // namespace simc::ir
