// This file has one rule for each kind of expression. Each is checked after its operands.

#include "ir/rules.h"

#include <algorithm>
#include <utility>

#include "ir/queries.h"

namespace simc::ir {
namespace {

void checkOnSpace(const Variable& space, std::string_view parameters,
                  const std::vector<const Expr*>& arguments, const Visible& visible, Span at) {
  require(space.type.isSpace() && visible.variables.contains(&space), at,
          "a space is part of the program");
  const auto fits = [&](char letter, const Expr* argument) {
    return letter == 'o' ? argument->type.isObject()
                         : argument->type == typeOnSpace(letter, space.type);
  };
  require(std::ranges::equal(parameters, arguments, fits), at, "the arguments fit their space");
}

class ExpressionRule {
 public:
  ExpressionRule(const Expr& expr, const Visible& visible, const Type* current)
      : type_(expr.type), span_(expr.span), visible_(visible), current_(current) {}

  void operator()(const Literal& node) const {
    hold(isScalar(type_) && node.value.index() == startingValue(type_).index(),
         "a literal is a value of its type");
    if (infoOf(type_.kind).family != Family::Code) return;
    const auto code = std::get<std::int32_t>(node.value);
    if (type_.isObject()) return hold(code == 0, "the only literal reference is none");
    hold(type_ == kBool ? code == 0 || code == 1
                        : code >= 1 && code <= std::ssize(type_.enumeration->enumerands),
         "a literal is within its type's range");
  }

  void operator()(const Read& node) const {
    const Variable* variable = node.variable;
    hold(visible_.variables.contains(variable), "a variable is read within its scope");
    hold(variable->storage != Storage::Field || variable->owner == visible_.object,
         "a field is read by its own object");
    hold(type_ == variable->type, "a read has its variable's type");
    hold(!type_.isSpace(), "a space is no value");
  }

  void operator()(const Self& /*node*/) const {
    hold(visible_.object != nullptr && type_ == referenceTo(visible_.object),
         "only an object refers to itself");
  }

  void operator()(const Member& node) const {
    hold(node.field->storage == Storage::Field && type_ == node.field->type &&
             node.object->type == referenceTo(node.field->owner),
         "a member is a field of the type that is referred to");
  }

  void operator()(const ObjectCall& node) const {
    const Type result = node.op == ObjectOp::Id ? kInt : node.op == ObjectOp::Die ? kVoid : kBool;
    hold(node.object->type.isObject() && type_ == result,
         "a built-in on an object takes a reference, and has its own result");
  }

  void operator()(const SpaceCall& node) const {
    const SpaceOpInfo& info = infoOf(node.op);
    checkOnSpace(*node.space, info.parameters, node.arguments, visible_, span_);
    hold(info.appliesTo(node.space->type) && type_ == typeOnSpace(info.result, node.space->type),
         "an operation applies to its space, and has its own result");
    hold(visible_.lists(node.type) == (info.group == SpaceGroup::Generates) &&
             (node.edges != nullptr) == (node.op == SpaceOp::Load),
         "just a generator has a type, and just a load has edges");
    if (node.edges == nullptr) return;
    const auto& [key, file, ends] = *node.edges;
    hold(key == nullptr || (key->owner == node.type && isScalar(key->type)),
         "a key is a scalar field of the type that is linked");
    hold(ends.cells.size() == ends.rows * 2 * wordsOf(key != nullptr ? key->type : kInt),
         "an edge has two ends");
  }

  void operator()(const Query& node) const {
    using enum QueryKind;
    const bool hasTerm = node.kind != Count && node.kind != Pick && node.kind != First;
    hold(hasTerm ? node.term != nullptr && (node.term->type.isNumber() || node.term->type == kBool)
                 : node.term == nullptr,
         "a query has a term just if it needs one, and that is a number or a bool");
    hold(node.kind == Count  ? type_ == kInt
         : node.kind == Sum  ? type_.isNumber() && type_.isReal() == node.term->type.isReal()
         : node.kind == Mean ? type_.isReal()
                             : type_ == node.set.member->type,
         "a query has its own result");
  }

  void operator()(const Index& node) const {
    const Type& array = node.array->type;
    hold(array.isArray() && rootOf(*node.array) != nullptr && type_ == array.indexed(),
         "an index selects from an array");
    hold(node.index->type == (array.indexedBy[0] != nullptr ? enumType(array.indexedBy[0]) : kInt),
         "an index has the type of its dimension");
  }

  void operator()(const Current& /*node*/) const {
    hold(current_ != nullptr && *current_ == type_,
         "a target's value is used first, or not at all");
  }

  void operator()(const Group& node) const {
    hold(isScalar(type_) && node.inner->type == type_, "brackets keep a scalar's type");
  }

  void operator()(const Convert& node) const {
    hold(type_.isNumber() && node.operand->type.isNumber() && node.operand->type != type_,
         "a conversion is between two kinds of number");
  }

  void operator()(const Unary& node) const {
    hold(node.operand->type == type_ &&
             (node.op == UnaryOp::Not ? type_ == kBool : type_.isNumber()),
         "a prefix operator keeps its operand's type");
  }

  void operator()(const Arithmetic& node) const { onNumbers(*node.left, *node.right); }

  void operator()(const Range& node) const { onNumbers(*node.low, *node.high); }

  void operator()(const Compare& node) const {
    const Type& operands = node.left->type;
    const bool equality = node.op == CompareOp::Equal || node.op == CompareOp::NotEqual;
    hold(type_ == kBool && node.right->type == operands &&
             (equality ? isScalar(operands) : operands.isNumber()),
         "a comparison is of two values of one type");
  }

  void operator()(const Logical& node) const {
    hold(type_ == kBool && node.left->type == kBool && node.right->type == kBool,
         "a logical operator joins bools");
  }

  void operator()(const Conditional& node) const {
    hold(node.condition->type == kBool && isScalar(type_) && node.yes->type == type_ &&
             node.no->type == type_,
         "a condition picks one of two scalars of one type");
  }

  void operator()(const Choice& node) const {
    hold(!node.pairs.empty() && isScalar(type_), "a choice is among scalars");
    for (const auto& [weight, value] : node.pairs) {
      hold(weight->type.isReal() && weight->type == node.pairs[0].weight->type &&
               value->type == type_,
           "a choice has real weights of one type, and values of its own");
    }
  }

  void operator()(const Call& node) const {
    const Function* function = node.function;
    hold(visible_.functions.contains(function), "a called function is part of the program");
    hold(node.object != nullptr ? node.object->type == referenceTo(function->owner)
                                : function->owner == nullptr || function->owner == visible_.object,
         "a type's function is called by its own object");
    hold(type_ == function->result, "a call has its function's result");
    checkArguments(*function, node.arguments, span_);
  }

  void operator()(const BuiltinCall& node) const {
    const BuiltinInfo& info = infoOf(node.builtin);
    hold(node.arguments.size() == info.parameters.size(), "a built-in has all its arguments");
    for (std::size_t i = 0; i < node.arguments.size(); ++i) {
      hold(fits(node.arguments[i]->type, info.parameters[i], node),
           "an argument fits its built-in");
    }
    const bool enumerand = info.parameters == "a" && type_.kind == Kind::Enum;
    hold(enumerand || fits(type_, info.result, node), "a built-in has its own result");
    hold(
        visible_.object != nullptr || (node.builtin != Builtin::Id && node.builtin != Builtin::Die),
        "only an object has an id or dies");
  }

  void operator()(const AggregateValue& node) const {
    const auto number = static_cast<std::size_t>(node.aggregate->number);
    hold(number < visible_.aggregates.size() && visible_.aggregates[number] == node.aggregate,
         "an aggregate's number is its place");
    hold(node.aggregate->kind == AggregateKind::Count ? type_ == kInt : type_.isReal(),
         "a count is an int, and a sum or a mean is real");
  }

 private:
  void hold(bool holds, std::string_view rule) const { require(holds, span_, rule); }

  void onNumbers(const Expr& left, const Expr& right) const {
    hold(type_.isNumber() && left.type == type_ && right.type == type_,
         "an operator's numbers have the type of its result");
  }

  bool fits(const Type& type, char letter, const BuiltinCall& call) const {
    if (letter == 'a') return type.isArray();
    if (letter == 'e') return type == call.arguments[1]->type.indexed();
    if (letter == 'c') return isScalar(type) && !type.isNumber();
    if (letter == 'x') return type.isNumber();
    if (letter == 'n') return type.isNumber() && type == type_;
    return type == typeForLetter(letter, (sharesWidth(letter) ? type_ : type).isWide());
  }

  static bool isScalar(const Type& type) {
    return !type.isArray() && infoOf(type.kind).family != Family::None;
  }

  const Type& type_;
  Span span_;
  const Visible& visible_;
  const Type* current_;
};

}  // namespace

void checkExpression(const Expr* expr, Visible& visible, const Type* current) {
  require(expr != nullptr, {}, "no expression is missing");
  require(!expr->type.isError() && expr->span, expr->span, "an expression has a type and a place");
  // The target's value is found on top of its address, so nothing may be evaluated before it.
  const bool leads = current != nullptr && startsFromCurrent(*expr);
  const Type* offered = leads ? current : nullptr;
  if (const auto* query = std::get_if<Query>(&expr->node)) {
    checkSet(query->set, visible, expr->span);
    if (query->term != nullptr) checkExpression(query->term, visible);
    visible.variables.erase(query->set.member);
  } else {
    for (const Expr* operand : operandsOf(*expr)) {
      checkExpression(operand, visible, std::exchange(offered, nullptr));
    }
  }
  require(expr->type.kind != Kind::Reference || visible.lists(expr->type.object), expr->span,
          "a reference is to a listed type");
  require(expr->checked ? canOverflow(*expr) : !mustBeChecked(*expr), expr->span,
          "only what can overflow is checked, and whatever could lose a long is");
  std::visit(ExpressionRule(*expr, visible, current), expr->node);
}

void checkSet(const Set& set, Visible& visible, Span at) {
  for (const Expr* argument : set.arguments) checkExpression(argument, visible);
  if (set.source == Source::All) {
    require(set.space == nullptr && set.arguments.empty(), at, "a set of all has no space");
  } else {
    require(set.space != nullptr && (set.space->type == kNetwork) == (set.source == Source::Linked),
            at, "a set's source applies to its space");
    checkOnSpace(*set.space, parametersOf(set.source), set.arguments, visible, at);
  }
  const Variable& member = *set.member;
  require(member.storage == Storage::Local && member.isConst && member.type.isObject() &&
              visible.lists(member.type.object) && visible.variables.insert(&member).second,
          at, "a set's member is a constant local of its own, and a reference");
  if (set.condition == nullptr) return;
  checkExpression(set.condition, visible);
  require(set.condition->type == kBool, at, "a set's condition is a bool");
}

void checkArguments(const Function& function, const std::vector<const Expr*>& arguments, Span at) {
  require(arguments.size() == function.parameters.size(), at, "each parameter has an argument");
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    const Variable& parameter = *function.parameters[i];
    require(arguments[i]->type == parameter.type, at, "an argument has its parameter's type");
    require(!parameter.isBorrowed() || rootOf(*arguments[i]) != nullptr, at,
            "what is passed by reference is a variable or an element");
  }
}

}  // namespace simc::ir
