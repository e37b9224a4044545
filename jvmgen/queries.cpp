// This file has the body of the loop for each kind of query. sets.h makes the loop around it.

#include "jvmgen/queries.h"

#include <algorithm>

#include "jvmgen/branch_free.h"
#include "jvmgen/expressions.h"
#include "jvmgen/sets.h"
#include "jvmgen/shelf.h"

namespace simc::jvmgen {
namespace {

using namespace ir;

// Whether it is one of the simple expressions that cannot fail for any member. If it could, the
// order of the members would decide which error is met.
bool isSafeFor(const Expr& expr, const Variable* member) {
  const Expr::Node& node = expr.node;
  if (const auto* field = std::get_if<ir::Member>(&node)) {
    const auto* object = std::get_if<Read>(&field->object->node);
    return object != nullptr && object->variable == member && !expr.type.isArray();
  }
  const auto* arithmetic = std::get_if<Arithmetic>(&node);
  const bool simple =
      arithmetic != nullptr
          ? expr.type.isReal() || arithmetic->op <= ArithmeticOp::Multiply
          : std::holds_alternative<Literal>(node) || std::holds_alternative<Read>(node) ||
                std::holds_alternative<Self>(node) || std::holds_alternative<Group>(node) ||
                std::holds_alternative<Convert>(node) || std::holds_alternative<Unary>(node) ||
                std::holds_alternative<Compare>(node) || std::holds_alternative<Logical>(node);
  return simple && !expr.checked && std::ranges::all_of(operandsOf(expr), [&](const Expr* it) {
           return isSafeFor(*it, member);
         });
}

class QueryEmitter {
 public:
  QueryEmitter(Frame& frame, const Expr& expr)
      : frame_(frame),
        expr_(expr),
        query_(std::get<Query>(expr.node)),
        set_(query_.set),
        filter_(filterOf(frame, set_)) {}

  void run() {
    const QueryKind kind = query_.kind;
    if (filter_ == nullptr && query_.term == nullptr) {
      return emitAnswer(frame_, set_,
                        kind == QueryKind::Count  ? Want::Count
                        : kind == QueryKind::Pick ? Want::Pick
                                                  : Want::First);
    }
    const int inUse = frame_.localsInUse();
    const Shelf shelf(frame_);
    const Local result = frame_.newLocal(slotsOf(expr_.type));
    evaluate();
    frame_.store(expr_.type, result);
    shelf.restore();
    frame_.load(expr_.type, result);
    frame_.releaseLocals(inUse);
  }

 private:
  void evaluate() {
    switch (query_.kind) {
      case QueryKind::Count: return count();
      case QueryKind::Sum: return expr_.type.isWhole() ? wholeSum() : realSum();
      case QueryKind::Mean: return realSum();
      case QueryKind::Pick: return emitFilteredPick(frame_, set_);
      case QueryKind::First: return first();
      case QueryKind::Least: return best(rt::Family::IsBelow);
      case QueryKind::Most: return best(rt::Family::IsAbove);
    }
  }

  void count() {
    const Local total = zero(kInt);
    if (const Variable* key = soleKey()) {
      addUpByKey(*key, total, kInt);
    } else {
      emitLoopOverSource(frame_, set_, orderForWholeTotal(), [&](Exits /*exits*/) {
        emitResult(frame_, *filter_);
        addTo(total, kInt);
      });
    }
    frame_.load(kInt, total);
  }

  void wholeSum() {
    const Local total = zero(kLong);
    if (const Variable* key = soleKey()) {
      addUpByKey(*key, total, kLong);
    } else {
      addUpTerms(total);
    }
    frame_.load(kLong, total);
    if (expr_.type == kLong) return;
    if (!expr_.checked) return frame_.emit(Op::L2i);
    frame_.pushSite(expr_.span);
    frame_.call(rt::Family::CheckedToInt, kLong);
  }

  // Only longs can add up to more than a long holds.
  void addUpTerms(Local total) {
    emitLoopOverSource(frame_, set_, orderForWholeTotal(), [&](Exits exits) {
      emitFilter(frame_, set_, exits);
      frame_.load(kLong, total);
      emitTermAs(kLong);
      if (query_.term->type == kLong) {
        frame_.pushSite(expr_.span);
        frame_.call(rt::Family::CheckedAdd, kLong);
      } else {
        frame_.emit(Op::Ladd);
      }
      frame_.store(kLong, total);
    });
  }

  void addUpByKey(const Variable& key, Local total, const Type& type) {
    emitLoopByKey(frame_, set_, key, [&](Local members) {
      if (filter_ != nullptr) {
        emitResult(frame_, *filter_);
        frame_.load(kInt, members);
        frame_.emit(Op::Imul);
        frame_.store(kInt, members);
      }
      if (query_.term != nullptr) emitTermAs(type);
      frame_.load(kInt, members);
      frame_.convert(representationOf(kInt), representationOf(type));
      if (query_.term != nullptr) frame_.emit(Op::Lmul);
      addTo(total, type);
    });
  }

  void realSum() {
    const bool averages = query_.kind == QueryKind::Mean;
    const Local total = zero(kDouble);
    const Local members = averages ? zero(kInt) : Local{};
    emitLoopOverSource(frame_, set_, Want::InOrder, [&](Exits exits) {
      emitFilter(frame_, set_, exits);
      emitTermAs(kDouble);
      addTo(total, kDouble);
      if (averages) frame_.emit(Op::Iinc, members);
    });
    frame_.load(kDouble, total);
    if (averages) {
      frame_.load(kInt, members);
      frame_.emit(Op::I2d);
      frame_.emit(Op::Ddiv);
    }
    frame_.convert(representationOf(kDouble), representationOf(expr_.type));
  }

  void first() {
    const Local found = zero(kInt);
    emitLoopOverSource(frame_, set_, Want::InOrder, [&](Exits exits) {
      emitFilter(frame_, set_, exits);
      takeMember(found);
      frame_.emit(Op::Goto, exits.done);
    });
    frame_.load(kInt, found);
  }

  void best(rt::Family beats) {
    const Type compared = query_.term->type.isReal() ? kDouble : kLong;
    const Local found = zero(kInt);
    const Local record = zero(compared);
    const Local value = frame_.newLocal(slotsOf(compared));
    emitLoopOverSource(frame_, set_, Want::InOrder, [&](Exits exits) {
      const Label take = frame_.newLabel("Take");
      emitFilter(frame_, set_, exits);
      emitTermAs(compared);
      frame_.store(compared, value);
      frame_.load(kInt, found);
      frame_.emit(Op::Ifeq, take);
      frame_.load(compared, value);
      frame_.load(compared, record);
      frame_.call(beats, compared);
      frame_.emit(Op::Ifeq, exits.next);
      frame_.mark(take);
      frame_.load(compared, value);
      frame_.store(compared, record);
      takeMember(found);
    });
    frame_.load(kInt, found);
  }

  Want orderForWholeTotal() const {
    const auto safe = [&](const Expr* it) { return it == nullptr || isSafeFor(*it, set_.member); };
    const bool free = safe(filter_) && safe(query_.term) &&
                      (query_.term == nullptr || query_.term->type != kLong);
    return frame_.unit.optimise && free ? Want::AnyOrder : Want::InOrder;
  }

  // The field by which the grid may tally the members, or null. The condition and the term are
  // then evaluated for objects that are no members, so they must be unable to fail.
  const Variable* soleKey() const {
    const auto& keys = frame_.unit.findings.soleKeys;
    const auto found = keys.find(set_.member);
    const bool free = orderForWholeTotal() == Want::AnyOrder;
    return free && found != keys.end() ? found->second : nullptr;
  }

  Local zero(const Type& type) {
    const Local local = frame_.newLocal(slotsOf(type));
    frame_.push(startingValue(type));
    frame_.store(type, local);
    return local;
  }

  // The amount is on the stack.
  void addTo(Local total, const Type& type) {
    frame_.load(type, total);
    frame_.emit(representationOf(type).arithmetic[static_cast<int>(ArithmeticOp::Add)]);
    frame_.store(type, total);
  }

  void emitTermAs(const Type& type) {
    emitResult(frame_, *query_.term);
    frame_.convert(representationOf(query_.term->type), representationOf(type));
  }

  void takeMember(Local found) {
    frame_.load(kInt, frame_.variables.at(set_.member));
    frame_.store(kInt, found);
  }

  Frame& frame_;
  const Expr& expr_;
  const Query& query_;
  const Set& set_;
  const Expr* filter_;
};

}  // namespace

void emitQuery(Frame& frame, const Expr& expr) { QueryEmitter(frame, expr).run(); }

}  // namespace simc::jvmgen
