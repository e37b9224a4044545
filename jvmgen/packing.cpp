// This file counts each class's constants, and moves the scenario's surplus to further classes.

#include "jvmgen/packing.h"

#include <array>
#include <bit>
#include <cstdint>
#include <unordered_set>
#include <utility>

#include "support/limits.h"
#include "support/text.h"

namespace simc::jvmgen {
namespace {

// For the class's own names and attributes, and the runtime's and the overflow classes' names.
constexpr int kReserve = 3000;

// Counts the constants of one class, never too few.
class PoolCount {
 public:
  bool overflowed() const { return count_ > limits::kClassConstants - kReserve; }

  // A reference, its name and type, and its name. Few descriptors and classes are new.
  void add(const Member* member) {
    if (!members_.insert(member).second) return;
    count_ += 3;
    if (texts_.insert(member->descriptor).second) count_ += 1;
    if (texts_.insert(member->owner).second) count_ += 2;
  }

  void add(const Method& method) {
    add(method.member);
    for (const Instruction& each : method.code.instructions) {
      const Instruction::Operand& operand = each.operand;
      if (const auto* member = std::get_if<const Member*>(&operand)) add(*member);
      if (const auto* string = std::get_if<StringConstant>(&operand))
        addText(strings_, string->text);
      if (const auto* type = std::get_if<TypeName>(&operand)) addText(types_, type->text);
      if (each.op == Op::Ldc || each.op == Op::Ldc2W) addNumber(each);
    }
  }

 private:
  void addText(std::unordered_set<const std::string*>& seen, const std::string* text) {
    if (seen.insert(text).second) count_ += 2;
  }

  // A long or a double takes two entries.
  void addNumber(const Instruction& load) {
    const auto bitsOf = []<typename Operand>(const Operand& it) -> std::optional<std::int64_t> {
      if constexpr (std::is_integral_v<Operand>) return it;
      if constexpr (std::is_floating_point_v<Operand>)
        return std::bit_cast<std::int64_t>(double{it});
      return std::nullopt;
    };
    const auto bits = std::visit(bitsOf, load.operand);
    if (bits && numbers_[load.operand.index()].insert(*bits).second) count_ += load.stackEffect();
  }

  std::unordered_set<const Member*> members_;
  std::unordered_set<const std::string*> strings_;
  std::unordered_set<const std::string*> types_;
  std::unordered_set<std::string> texts_;
  // The bits of the numbers, by their kind of operand.
  std::array<std::unordered_set<std::int64_t>, std::variant_size_v<Instruction::Operand>> numbers_;
  int count_ = 0;
};

bool fits(const ClassFile& file) {
  PoolCount pool;
  for (const Member* field : file.fields) pool.add(field);
  for (const Method& method : file.methods) {
    if (!pool.overflowed()) pool.add(method);
  }
  return !pool.overflowed();
}

// Fills one class after another.
class Packer {
 public:
  explicit Packer(Unit& unit) : unit_(unit), scenario_(unit.classOf(nullptr)) {}

  void run() {
    std::vector<Member*> fields = std::exchange(scenario_.fields, {});
    std::deque<Method> methods = std::exchange(scenario_.methods, {});
    // Those that the JVM and the runtime look for are few, and short or cut into parts.
    const auto stays = [](const Method& it) {
      return !it.member->isStatic() || it.member->name == "main";
    };
    for (Method& method : methods) {
      if (!stays(method)) continue;
      pool_.add(method);
      if (pool_.overflowed()) reportTooLarge(method);
      scenario_.methods.push_back(std::move(method));
    }
    for (Member* field : fields) home(field, *field).fields.push_back(field);
    for (Method& method : methods) {
      if (stays(method)) continue;
      ClassFile& file = home(method, *method.member);
      if (pool_.overflowed()) reportTooLarge(method);
      file.methods.push_back(std::move(method));
    }
    for (ClassFile& part : parts_) unit_.classes.push_back(std::move(part));
  }

 private:
  template <typename Item>
  ClassFile& home(const Item& item, Member& member) {
    pool_.add(item);
    if (pool_.overflowed()) {
      parts_.push_back({concat(scenario_.name, "$part", parts_.size() + 1), "java/lang/Object",
                        scenario_.source});
      pool_ = {};
      pool_.add(item);
    }
    ClassFile& file = parts_.empty() ? scenario_ : parts_.back();
    member.owner = file.name;
    return file;
  }

  void reportTooLarge(const Method& method) {
    if (unit_.diagnostics.failed()) return;
    unit_.diagnostics
        .report(Problem::CodeTooLarge, method.origin,
                "this uses more different names and numbers than a JVM class can hold")
        .hint("move parts of it into functions of their own");
  }

  Unit& unit_;
  ClassFile& scenario_;
  std::deque<ClassFile> parts_;
  PoolCount pool_;
};

}  // namespace

void findCrowdedPages(Unit& unit) {
  for (const ir::ObjectType* type : unit.program.types) {
    if (!unit.linkage.hasColumns(type) || fits(unit.classOf(type))) continue;
    const passes::Obstacle crowded{type->span, "it has too many names and numbers"};
    unit.columnObstacles[type->number] = crowded;
  }
}

void packClasses(Unit& unit) {
  for (const ir::ObjectType* type : unit.program.types) {
    if (fits(unit.classOf(type))) continue;
    unit.diagnostics
        .report(Problem::TypeTooLarge, type->span,
                concat(inQuotes(type->name),
                       " has more different names and numbers than a JVM class can hold",
                       unit.findings.traceable ? ", with those that tracing adds" : ""))
        .hint("move functions out of the type, or put related fields into an array");
  }
  if (!fits(unit.classOf(nullptr))) Packer(unit).run();
}

}  // namespace simc::jvmgen
