// This file lays out a whole generated program: its files, types and `create` statements, and the
// settings of its run. The other files in this folder write the parts.
#include "tests/oracle/generator/generator.h"

#include <algorithm>

#include "support/text.h"
#include "tests/oracle/generator/data_files.h"
#include "tests/oracle/generator/members.h"
#include "tests/oracle/generator/microsimulation.h"
#include "tests/oracle/generator/society.h"

namespace simc::generator {
namespace {

constexpr Effects kHarmless = Draws | LateArrays;
constexpr Effects kCoupling = ReadsChanging | Aggregates | Births | Deaths;

// So many globals, fields and creations that their methods have to be split.
constexpr int kSprawl = 300;

// These two fold the last bits of a wide number into an int, whatever the number is.
constexpr const char* kFolding = R"(int foldWhole(long n) {
return n % 1000003;
}
int foldReal(double x) {
if (!(abs(x) < 1e200)) return 7;
return intify(x * 1e24 % 1000003.0);
}
)";

class ProgramWriter {
 public:
  explicit ProgramWriter(std::uint64_t seed) : dice_(seed) {}

  Sample write() && {
    scope_.sparing = dice_.percent(35);
    scope_.recklessness = dice_.percent(10) ? 4 : 0;
    scope_.wideness = dice_.oneOf({0, 0, 30, 70});
    scope_.strict = sample_.settings.strict = dice_.percent(15);
    statements_.traps = dice_.percent(scope_.strict ? 70 : 35) ? dice_.between(1, 3) : 0;
    sprawling_ = dice_.percent(1) && !scope_.strict;  // its checks would not fit in a method
    crowded_ = !sprawling_ && dice_.percent(40);
    statements_.bulky = sprawling_;
    members_.extraFields = sprawling_ ? kSprawl : 0;
    sample_.settings.seed = dice_.seedOfARun();
    sample_.settings.iterations = iterations();

    std::string library = foundations();
    const std::vector<Variable> late = planLateGlobals();
    std::string externs;
    for (const Variable& variable : late) externs += fill("extern $;\n", {declaration(variable)});
    library += externs + globalsAndFunctions();

    std::string scenario = typesAndCreations();
    if (statements_.traps > 0 && dice_.percent(12)) {
      scenario += "extern int absent[];\nint tooSoon =\nabsent[0];\nint absent[2];\n";
    }
    for (const Variable& variable : late) scenario += members_.defineShared(variable);

    if (dice_.percent(40)) {
      sample_.files["library.model"] = indented(library);
      library = "import \"library.model\";\n" + externs;
    }
    sample_.files[Sample::kScenario] = indented(library + scenario);
    return std::move(sample_);
  }

 private:
  int iterations() {
    if (dice_.percent(2)) return 0;
    if (crowded_ || sprawling_) return dice_.between(2, 4);
    return dice_.percent(8) ? dice_.between(60, 300) : dice_.between(2, 9);
  }

  std::string foundations() {
    std::string code = "int zero;\n";
    if (scope_.wideness > 0 || scope_.strict) code += concat("double wideZero;\n", kFolding);
    scope_.define({.name = "zero", .type = kInt, .assignable = false, .isShared = true});
    for (int left = dice_.between(0, 2); left > 0; --left) code += scope_.defineEnum();
    while (dice_.percent(40)) {
      const Variable constant{.name = scope_.freshName("c"),
                              .type = scope_.anyScalar(),
                              .isConst = true,
                              .assignable = false,
                              .isShared = true};
      code += fill("$ = $;\n", {declaration(constant), expressions_.literal(constant.type)});
      scope_.define(constant);
    }
    if (dice_.percent(50)) {
      const int size = dice_.between(1, 3);
      const bool set = dice_.percent(30);
      if (set) sample_.settings.values["size"] = concat(size);
      code +=
          concat(set || dice_.percent(50) ? "" : "const ", "int size = ", set ? 9 : size, ";\n");
      definitions_.offerSize("size", size);
    }
    for (int left = dice_.between(1, 3); left > 0; --left)
      scope_.types.push_back(members_.planType());
    return code;
  }

  std::vector<Variable> planLateGlobals() {
    std::vector<Variable> late;
    while (dice_.percent(22)) {
      Variable variable = anyGlobal();
      variable.sizes.assign(variable.type.rank, 1);
      if (variable.type.isArray()) {
        variable.toRead |= LateArrays;
        variable.toWrite |= LateArrays;
      }
      scope_.define(variable);
      late.push_back(variable);
    }
    return late;
  }

  Variable anyGlobal() {
    Variable variable = members_.sharedVariable(definitions_.anyVariable());
    if (!variable.isConst && !variable.type.isArray() && dice_.percent(20)) {
      sample_.settings.values[variable.name] = expressions_.constant(variable.type);
    }
    return variable;
  }

  std::string globalsAndFunctions() {
    std::string code = members_.defineShared(anyGlobal());
    while (dice_.percent(25)) code += data_.table(anyGlobal());
    for (int i = 0; sprawling_ && i < kSprawl; ++i) code += members_.defineShared(anyGlobal());
    for (int left = dice_.between(1, 5); left > 0; --left) {
      if (dice_.percent(45)) {
        code += members_.defineShared(anyGlobal());
      } else {
        code += members_.functions(members_.someOf(kHarmless, 70) | members_.someOf(Stops, 5) |
                                   members_.someOf(kCoupling | Writes | WritesEarly, 25));
      }
    }
    return code;
  }

  // Aims at each of the three schedules in turn.
  Effects permissions() {
    const Effects base = LateArrays | members_.someOf(Draws, 85);
    const int roll = dice_.between(0, 99);
    if (roll < 28) return base;
    const Effects coupled = base | members_.someOf(kCoupling, 55) | members_.someOf(Stops, 12);
    return roll < 55 ? coupled : coupled | Writes;
  }

  std::string typesAndCreations() {
    std::string code;
    for (const TypePlan& plan : scope_.types) code += members_.type(plan, permissions());
    for (const TypePlan& plan : scope_.types) {
      if (&plan == scope_.types.data() || dice_.percent(88)) code += creation(plan.constructor);
    }
    while (dice_.percent(35)) code += creation(dice_.among(scope_.types).constructor);
    for (int i = 0; sprawling_ && i < kSprawl / 4; ++i) {
      code += creation(scope_.types.back().constructor);
    }
    return code;
  }

  int population() {
    if (sprawling_) return dice_.between(0, 1);
    if (!crowded_ || dice_.percent(45)) return dice_.percent(5) ? 0 : dice_.between(1, 7);
    return dice_.oneOf({100, 255, 256, 257, 257, 300, 300, 511, 512, 513, 800, 1100});
  }

  std::string anyCount() {
    std::string count = concat(population());
    if (dice_.percent(25)) count += " + " + expressions_.below("3", 1);
    return statements_.traps > 0 && dice_.percent(2) ? "zero - 1" : count;
  }

  std::string creation(const Function& constructor) {
    const std::vector<Variable>& parameters = constructor.parameters;
    const bool tabular =
        !parameters.empty() && std::ranges::none_of(parameters, &Variable::isAlias);
    if (tabular && dice_.percent(45)) {
      scope_.beginBody(kHarmless);
      const std::string count = anyCount();
      return data_.creation(constructor, std::max(population(), 1), count);
    }
    scope_.beginBody(Draws);
    const std::string provisions = statements_.provisions(
        constructor, {.name = "", .type = {}, .isShared = true, .toWrite = WritesEarly});
    scope_.beginBody(kHarmless | WritesEarly |
                     members_.someOf(ReadsChanging | Writes | Births, 20));
    std::string arguments = expressions_.arguments(constructor, 2);
    const auto required = [](const Variable& each) { return each.fallback.empty(); };
    if (std::ranges::none_of(parameters, required) && dice_.percent(50)) arguments.clear();
    return fill("$create $ of $($);\n", {provisions, anyCount(), constructor.name, arguments});
  }

  Dice dice_;
  Scope scope_{dice_};
  Expressions expressions_{scope_};
  Definitions definitions_{scope_, expressions_};
  Statements statements_{scope_, expressions_, definitions_};
  Members members_{scope_, definitions_, statements_};
  bool sprawling_ = false;
  bool crowded_ = false;
  Sample sample_;
  DataFiles data_{scope_, expressions_, sample_.files};
};

}  // namespace

Sample generate(std::uint64_t seed) {
  if (seed >= kFirstSociety) return society(seed);
  return isMicrosimulation(seed) ? microsimulation(seed) : ProgramWriter(seed).write();
}

}  // namespace simc::generator
