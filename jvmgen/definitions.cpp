// This file gives scalars their first values, and allocates and fills arrays.

#include "jvmgen/definitions.h"

#include <algorithm>
#include <array>

#include "jvmgen/branch_free.h"
#include "jvmgen/data_files.h"
#include "jvmgen/expressions.h"
#include "jvmgen/jasmin_text.h"
#include "jvmgen/places.h"
#include "jvmgen/spaces.h"
#include "support/text.h"

namespace simc::jvmgen {
namespace {

using namespace ir;

// Longer lists have their literals in strings, which hold this many each.
constexpr std::size_t kLongestPlainList = 64;
constexpr std::size_t kValuesPerString = 2500;

void emitShape(Frame& frame, const Variable& array, const std::function<void(int)>& size) {
  frame.pushContext();
  frame.push(frame.unit.linkage.numberOfWatched(&array));
  size(0);
  array.type.rank == 2 ? size(1) : frame.push(1);
  frame.pushSite(array.span);
  frame.call(rt::Method::Shape);
}

// The array is built in a local, so that it does not exist until it is complete.
class ArrayEmitter {
 public:
  ArrayEmitter(Frame& frame, const Definition& definition)
      : frame_(frame),
        definition_(definition),
        variable_(*definition.variable),
        element_(variable_.type.scalar()),
        rank_(variable_.type.rank) {}

  void run() {
    for (int i = 0; i < rank_; ++i) {
      sizes_[i] = frame_.newLocal();
      emitExpr(frame_, *definition_.sizes[i]);
      frame_.emit(Op::Istore, sizes_[i]);
    }
    checkSizes();
    allocate();
    if (definition_.data != nullptr) {
      loadData();
    } else if (!definition_.list.empty()) {
      storeList();
    } else if (definition_.initialiser != nullptr || element_.kind == Kind::Enum) {
      fill(array_, 0);
    }
    emitStore(frame_, variable_, [&] { frame_.emit(Op::Aload, array_); });
    if (variable_.watched && !frame_.unit.findings.sameSizeEverywhere.contains(&variable_)) {
      emitShape(frame_, variable_, [&](int i) { frame_.emit(Op::Iload, sizes_[i]); });
    }
  }

 private:
  // The front end has judged the sizes that are literals.
  void checkSizes() {
    const auto check = [&](rt::Method method) {
      frame_.pushText(variable_.name);
      frame_.pushSite(variable_.span);
      frame_.call(method);
    };
    for (int i = 0; i < rank_; ++i) {
      if (literalValue(*definition_.sizes[i])) continue;
      frame_.emit(Op::Iload, sizes_[i]);
      check(rt::Method::CheckSize);
    }
    for (std::size_t i = 0; i < definition_.listSizes.size(); ++i) {
      if (literalValue(*definition_.sizes[i])) continue;
      frame_.emit(Op::Iload, sizes_[i]);
      frame_.push(definition_.listSizes[i]);
      check(rt::Method::CheckList);
    }
  }

  void allocate() {
    for (int i = 0; i < rank_; ++i) frame_.emit(Op::Iload, sizes_[i]);
    if (rank_ == 1) {
      emitNewRow(frame_, element_);
    } else {
      frame_.emitOnType(Op::Multianewarray, descriptorOf(variable_.type));
    }
    array_ = frame_.newLocal();
    frame_.emit(Op::Astore, array_);
  }

  void fill(Local array, int dimension) {
    const Local index = frame_.newLocal();
    frame_.push(0);
    frame_.emit(Op::Istore, index);
    emitCountingLoop(frame_, index, sizes_[dimension], [&] {
      frame_.emit(Op::Aload, array);
      frame_.emit(Op::Iload, index);
      if (dimension + 1 < rank_) {
        const Local row = frame_.newLocal();
        frame_.emit(Op::Aaload);
        frame_.emit(Op::Astore, row);
        return fill(row, dimension + 1);
      }
      definition_.initialiser != nullptr ? emitExpr(frame_, *definition_.initialiser)
                                         : frame_.push(startingValue(element_));
      frame_.emit(representationOf(element_).storeElement);
    });
  }

  // The runtime finds the file beside the class of the model that it is given. This may be a static
  // method, and a model has no state of its own, so a new one serves.
  void loadData() {
    Unit& unit = frame_.unit;
    frame_.emitOnType(Op::New, unit.linkage.classOf(nullptr));
    frame_.emit(Op::Dup);
    frame_.call(*unit.overriding(nullptr, rt::Method::ModelInit));
    frame_.pushText(addDataFile(unit, *definition_.data));
    frame_.emit(Op::Aload, array_);
    frame_.call(rt::Method::LoadElements);
  }

  void storeList() {
    const std::vector<const Expr*>& list = definition_.list;
    const bool packed = list.size() > kLongestPlainList;
    for (std::size_t first = 0; packed && first < list.size(); first += kValuesPerString) {
      unpackLiterals(first, std::min(list.size(), first + kValuesPerString));
    }
    const int width = definition_.listSizes.back();
    for (int i = 0; i < static_cast<int>(list.size()); ++i) {
      if (packed && literalValue(*list[i])) continue;
      frame_.emit(Op::Aload, array_);
      if (rank_ == 2) {
        frame_.push(i / width);
        frame_.emit(Op::Aaload);
      }
      frame_.push(i % width);
      emitExpr(frame_, *list[i]);
      frame_.emit(representationOf(element_).storeElement);
    }
  }

  void unpackLiterals(std::size_t first, std::size_t end) {
    std::string text;
    for (std::size_t i = first; i < end; ++i) {
      const Type number = element_.isNumber() ? element_ : kInt;
      text += spelling(literalValue(*definition_.list[i]).value_or(0), number);
      text += ' ';
    }
    frame_.emit(Op::Aload, array_);
    frame_.push(static_cast<std::int32_t>(first));
    frame_.pushText(std::move(text));
    frame_.call(rt::Method::Unpack);
  }

  Frame& frame_;
  const Definition& definition_;
  const Variable& variable_;
  Type element_;
  int rank_;
  std::array<Local, kMaxRank> sizes_{};
  Local array_{};
};

}  // namespace

void emitDefinition(Frame& frame, const Definition& definition) {
  const Variable& variable = *definition.variable;
  if (variable.storage == Storage::Local) giveLocal(frame, variable);
  if (variable.type == kNetwork)
    return emitStore(frame, variable, [&] { emitNewNetwork(frame, variable); });
  if (variable.type.isArray()) {
    const int inUse = frame.localsInUse();
    ArrayEmitter(frame, definition).run();
    frame.releaseLocals(inUse);
    return;
  }
  const auto value = [&] {
    definition.initialiser != nullptr ? emitResult(frame, *definition.initialiser)
                                      : frame.push(startingValue(variable.type));
  };
  // A page's rows are used again, and an object is always new.
  const bool zeroedByTheJvm = variable.storage == Storage::Field && !frame.row &&
                              !frame.isBoxed(variable) && variable.type.kind != Kind::Enum &&
                              !frame.unit.linkage.showsUnfinished(variable.owner);
  if (definition.initialiser == nullptr && (variable.isShared() || zeroedByTheJvm)) return;
  variable.isShared() ? emitStore(frame, variable, value) : emitFirstStore(frame, variable, value);
}

void emitReset(Frame& frame, const Variable& variable) {
  const bool isValue = !variable.type.isArray() && !variable.type.isSpace();
  emitFirstStore(frame, variable, [&] {
    isValue ? frame.push(startingValue(variable.type)) : frame.emit(Op::AconstNull);
  });
}

void emitCommonShape(Frame& frame, const Definition& field) {
  emitShape(frame, *field.variable, [&](int i) { emitExpr(frame, *field.sizes[i]); });
}

void emitPrint(Frame& frame, const Variable& variable) {
  constexpr std::array kByRank{rt::Family::PutScalar, rt::Family::PutRow, rt::Family::PutRows};
  frame.emit(Op::Aload, frame.parameter(0));
  emitLoad(frame, variable, variable.span);
  frame.call(kByRank[variable.type.rank], variable.type.scalar());
}

}  // namespace simc::jvmgen
