// This file emits one small method for each aggregate, and the switch that leads to them.

#include "jvmgen/aggregates.h"

#include "jvmgen/branch_free.h"
#include "jvmgen/dispatch.h"
#include "jvmgen/places.h"
#include "jvmgen/rows.h"

namespace simc::jvmgen {
namespace {

using namespace ir;

// A condition that holds where a column of bytes has one value.
struct ByteTest {
  const Variable* field;
  Value value;
};

std::optional<ByteTest> asByteTest(const Linkage& linkage, const Expr& term) {
  const Expr* tested = &withoutBrackets(term);
  std::optional<Value> value = 1;
  const auto* compare = std::get_if<Compare>(&tested->node);
  if (compare != nullptr && compare->op == CompareOp::Equal) {
    const bool swapped = literalValue(*compare->left).has_value();
    tested = &withoutBrackets(swapped ? *compare->right : *compare->left);
    value = literalValue(swapped ? *compare->left : *compare->right);
  }
  const auto* read = std::get_if<Read>(&tested->node);
  if (!value || read == nullptr || linkage.columnOf(*read->variable) != passes::Column::Bytes) {
    return std::nullopt;
  }
  return ByteTest{read->variable, *value};
}

// The runtime compares eight bytes at a time.
void emitByteCount(Frame& frame, const Rows& rows, const ByteTest& test) {
  frame.self = rows.page;
  frame.emit(Op::Aload, rows.page);
  emitColumn(frame, *test.field);
  frame.emit(Op::Iload, rows.from);
  frame.emit(Op::Iload, rows.to);
  frame.push(test.value);
  frame.call(rt::Method::CountBytes);
  frame.emit(Op::I2d);
}

// Conditions are counted in an int, which gives the same total sooner.
void emitTotal(Frame& frame, const Rows& rows, const Expr& expr) {
  const bool counts = expr.type == kBool;
  const Representation& term = representationOf(expr.type);
  const Representation& result = representationOf('D');
  const Representation& sum = counts ? term : result;
  const Local total = frame.newLocal(sum.slots);

  counts ? frame.push(0) : frame.emit(Op::Dconst0);
  frame.emit(sum.store, total);
  emitRowLoop(frame, rows, [&](Local /*row*/) {
    frame.emit(sum.load, total);
    emitResult(frame, expr);
    frame.convert(term, sum);
    frame.emit(sum.arithmetic[static_cast<int>(ArithmeticOp::Add)]);
    frame.emit(sum.store, total);
  });
  frame.emit(sum.load, total);
  frame.convert(sum, result);
}

const Member& generateSum(Unit& unit, const Aggregate& aggregate) {
  Member* method = unit.helper("sum", "(Lsimrt/model/Page;II)D");
  Frame frame(unit, nullptr, method, aggregate.span);
  frame.tuned = unit.optimise;
  frame.markLine(aggregate.span);
  const Rows rows = takeRows(frame, *aggregate.type);
  const auto test = asByteTest(unit.linkage, *aggregate.term);
  test ? emitByteCount(frame, rows, *test) : emitTotal(frame, rows, *aggregate.term);
  frame.emit(Op::Dreturn);
  unit.checkColumnCode(aggregate.type, frame.bytesSoFar(), aggregate.span);
  frame.finish();
  return *method;
}

// One that takes another's total needs a loop only to report a fault at its own line.
bool needsLoop(const Aggregate& aggregate, const passes::AggregatePlan& plan) {
  return aggregate.term != nullptr &&
         (plan.source == &aggregate || (plan.source != nullptr && plan.faults));
}

}  // namespace

void generateAggregates(Unit& unit) {
  Dispatch measure(unit, rt::Method::Measure);
  for (const Aggregate* aggregate : unit.program.aggregates) {
    Frame& frame = measure.next(aggregate->span).frame;
    if (!needsLoop(*aggregate, unit.findings.aggregates[aggregate->number])) {
      frame.emit(Op::Dconst0);  // the runtime never asks for it
    } else {
      frame.emit(Op::Aload, frame.parameter(1));
      frame.emit(Op::Iload, frame.parameter(2));
      frame.emit(Op::Iload, frame.parameter(3));
      frame.call(generateSum(unit, *aggregate));
    }
    frame.emit(Op::Dreturn);
  }
  measure.finish();
}

}  // namespace simc::jvmgen
