// This file emits the schema as a list of calls, one for each fact.

#include "jvmgen/schema.h"

#include <algorithm>
#include <variant>

#include "jvmgen/class_names.h"
#include "jvmgen/jasmin_text.h"
#include "jvmgen/sequence.h"
#include "support/render.h"

namespace simc::jvmgen {
namespace {

using namespace ir;

// For the help text.
std::string defaultOf(const Definition& global) {
  constexpr std::size_t kLongest = 40;
  const Type& type = global.variable->type;
  if (global.initialiser == nullptr) {
    return spelling(startingValue(type), type);
  }
  const std::string_view text = global.initialiser->span.text();
  const bool fits = text.size() <= kLongest && text.find_first_of("\n#") == std::string_view::npos;
  return fits ? commentText(text) : "...";
}

class SchemaWriter {
 public:
  explicit SchemaWriter(Unit& unit)
      : unit_(unit), method_(unit, nullptr, unit.overriding(nullptr, rt::Method::Describe)) {}

  void run() {
    using enum rt::Method;
    const Program& program = unit_.program;
    tell(DescribeProgram, {printable(program.root->name()), unit_.linkage.prefix(),
                           unit_.stackKilobytes(), unit_.findings.constructionCanStop ? 1 : 0});
    if (program.strict) tell(DescribeStrict, {});
    const auto isDouble = [](const Expr& it) { return it.type == kDouble; };
    if (std::ranges::any_of(program.arena.all<Expr>(), isDouble)) tell(DescribeDoubles, {});
    for (const ObjectType* type : program.types) {
      const passes::TypePlan& plan = unit_.findings.planOf(*type);
      tell(DescribeType,
           {type->name, static_cast<int>(plan.schedule), plan.constructionObstacle ? 0 : 1});
      if (plan.met) tell(DescribeMet, {static_cast<int>(type->turns)});
    }
    describeSociety();
    for (const Variable* it : unit_.linkage.watched()) {
      tell(DescribeWatched, {it->isShared() ? int{rt::kShared} : it->owner->number,
                             it->owner != nullptr ? it->owner->name : "", it->name,
                             kindOf(it->type), indexKindOf(it->type, 0), indexKindOf(it->type, 1)});
      if (it->firstIndex != 0) tell(DescribeFirstIndex, {it->firstIndex});
    }
    for (const Definition* it : program.shared) {
      if (!it->variable->isSettable()) continue;
      tell(DescribeSettable, {it->variable->name, kindOf(it->variable->type), defaultOf(*it)});
    }
    for (const Aggregate* it : program.aggregates) {
      const Aggregate* source = unit_.findings.aggregates[it->number].source;
      const bool hasTotal = it->term != nullptr && source != nullptr;
      tell(DescribeAggregate,
           {it->type->number, hasTotal ? static_cast<int>(it->kind) : rt::kSizeAggregate,
            hasTotal ? source->number : it->number,
            unit_.findings.aggregates[it->number].steady ? 1 : 0});
    }
    if (unit_.findings.traceable) describeForTracing();
    method_.finish();
  }

 private:
  // The probes of draws may have numbered enums that no variable has.
  void describeForTracing() {
    tell(rt::Method::DescribeTraceable, {});
    describeNewEnums();
    for (const ObjectType* type : unit_.program.types) {
      for (const Definition* field : type->fields) {
        const Variable* it = field->variable;
        tell(rt::Method::DescribeField,
             {type->number, it->name, unit_.linkage.fieldOf(it)->name, kindOf(it->type),
              indexKindOf(it->type, 0), indexKindOf(it->type, 1)});
      }
    }
  }

  void describeSociety() {
    const auto isSpace = [](const Definition* it) { return it->variable->type.isSpace(); };
    if (std::ranges::any_of(unit_.findings.types, &passes::TypePlan::met) ||
        std::ranges::any_of(unit_.program.shared, isSpace)) {
      tell(rt::Method::DescribeSociety, {});
    }
    for (const auto& [field, comparedAs] : unit_.keys) {
      const ObjectType* referred = comparedAs.object;
      tell(rt::Method::DescribeKey,
           {field->owner->number, referred != nullptr ? referred->number : -1});
    }
  }

  void tell(rt::Method method, const std::vector<std::variant<int, std::string>>& arguments) {
    Frame& frame = method_.next({});
    frame.emit(Op::Aload, frame.parameter(0));
    for (const auto& each : arguments) {
      const auto* text = std::get_if<std::string>(&each);
      text != nullptr ? frame.pushText(*text) : frame.push(std::get<int>(each));
    }
    frame.call(method);
  }

  // An enum is described when it is first needed.
  int kindOf(const Type& type) {
    const int kind = unit_.kindOf(type);
    describeNewEnums();
    return kind;
  }

  void describeNewEnums() {
    for (; enumsDescribed_ < std::ssize(unit_.enums); ++enumsDescribed_) {
      for (const std::string& name : unit_.enums[enumsDescribed_]->enumerands) {
        tell(rt::Method::DescribeEnumerand, {enumsDescribed_, name});
      }
    }
  }

  int indexKindOf(const Type& type, int dimension) {
    if (dimension >= type.rank) return rt::kNoKind;
    const Enum* key = type.indexedBy[dimension];
    return kindOf(key != nullptr ? enumType(key) : kInt);
  }

  Unit& unit_;
  Sequence method_;
  int enumsDescribed_ = 0;
};

}  // namespace

void generateSchema(Unit& unit) { SchemaWriter(unit).run(); }

}  // namespace simc::jvmgen
