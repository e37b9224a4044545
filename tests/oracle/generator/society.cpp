// This file lays out a society: its spaces, its types with their fields, and its population.
// encounters.cpp writes what the objects do in their turns.
#include "tests/oracle/generator/society.h"

#include "support/text.h"
#include "tests/oracle/generator/encounters.h"

namespace simc::generator {
namespace {

class SocietyWriter {
 public:
  explicit SocietyWriter(std::uint64_t seed) : dice_(seed) {}

  Sample write() && {
    const bool large = dice_.percent(12);
    sample_.settings.iterations = dice_.between(2, large ? 3 : 7);
    sample_.settings.seed = dice_.seedOfARun();
    sample_.settings.strict = dice_.percent(8);
    encounters_.types = large ? 1 : dice_.between(1, 3);
    encounters_.traps = dice_.percent(30) ? 1 : 0;

    std::string code =
        "enum Kind { Red, Green, Blue }\nint zero;\nwatched int total;\nT0 leader;\n";
    code += spaces(large);
    code += "void add(int& to, int amount) {\nto += amount;\n}\n";
    code += "int worth(T0 p) {\nif (p == none) return -1;\nreturn p.n % 5 + p.id();\n}\n";
    for (int type = 0; type < encounters_.types; ++type) code += definitionOf(type, large);
    code += population(large);
    sample_.files[Sample::kScenario] = indented(code);
    return std::move(sample_);
  }

 private:
  // Sides of 1 and 2 are where a torus meets itself, and wide ones make a grid sparse.
  std::string spaces(bool large) {
    const auto side = [&] {
      return large ? dice_.between(9, 70) : dice_.oneOf({1, 2, 3, 4, 7, 30});
    };
    encounters_.gridWraps = dice_.percent(50);
    encounters_.planeWraps = dice_.percent(50);
    encounters_.columns = side();
    encounters_.rows = side();
    return fill("Grid town = $($, $);\nPlane sky = $($, $);\nNetwork net;\n",
                {encounters_.gridWraps ? "torus" : "grid", concat(encounters_.columns),
                 concat(encounters_.rows), encounters_.planeWraps ? "torus" : "plane",
                 dice_.word({"4.0", "10.0", "33.3"}), dice_.word({"4.0", "7.5", "20.0"})});
  }

  std::string definitionOf(int type, bool large) {
    using enum Liberty;
    const Liberty liberty = dice_.oneOf({Looks, MovesItself, MovesItself, Any, Any, Any});
    const bool shuffled = liberty == Any && dice_.percent(55);
    std::string code = fill("$type T$ {\n", {liberty == MovesItself ? "simultaneous "
                                             : shuffled             ? "shuffled "
                                                                    : "",
                                             concat(type)});
    code +=
        "watched int n;\nwatched double f = 0.0 ... 1.0;\n"
        "watched Kind kind = 1.0 : Red | 1.0 : Green | 1.0 : Blue;\n"
        "watched int seen;\nint key = id() % 4, serial = 100 + id();\nint stock[2] = 0 ... 9;\n";
    for (int other = 0; other < encounters_.types; ++other) {
      code += concat('T', other, " pal", other, ", known", other, "[2];\n");
    }
    code += fill(
        "void T$(int start) {\nn = start;\nsky.moveAnywhere(self);\ntown.moveAnywhere(self);\n",
        {concat(type)});
    if (dice_.percent(35)) code += "town.moveToEmpty(self);\n";
    if (dice_.percent(50)) code += encounters_.turn(type, Any, 1, false);
    code += "}\nint peek() {\nreturn n + stock[0] + id();\n}\n";
    code += fill("int greet(int k) {\nn += k + (0 ... 2);\n$return n % 7;\n}\n",
                 {dice_.word({"", "", "if (n % 9 == 0) die();\n", "town.wander(self);\n"})});
    const int steps = dice_.between(2, large ? 3 : 7);
    return code +
           fill("void iterate(int day) {\n$}\n}\n", {encounters_.turn(type, liberty, steps, true)});
  }

  // Nobody dies before iteration 1, so a file and a ring can count on five objects of each type.
  std::string population(bool large) {
    std::string code;
    for (int type = 0; type < encounters_.types; ++type) {
      const int count = large ? dice_.oneOf({70, 130, 300}) : dice_.oneOf({5, 6, 9, 14, 22});
      code += concat("create ", count, " of T", type, "(0 ... 9);\n");
      while (dice_.percent(55)) code += links(concat('T', type));
    }
    while (dice_.percent(35)) {
      code += concat("create 3 of T", dice_.between(0, encounters_.types - 1), "(2);\n");
    }
    return code;
  }

  std::string links(const std::string& type) {
    sample_.files["ids.csv"] = "A,B\n1,2\n5,2\n2,1\n3,4\n";
    sample_.files["serials.csv"] = "To,From\n101,103\n104,105\n";
    return fill(dice_.word({"net.random($, 2.5);\n", "net.random($, 40.0);\n",
                            "net.smallWorld($, 2, 0.3);\n", "net.smallWorld($, 4, 0.9);\n",
                            "net.preferential($, 1);\n", "net.preferential($, 3);\n",
                            "net.load($, \"ids.csv\", \"A\", \"B\");\n",
                            "net.load($.serial, \"serials.csv\", \"From\", \"To\");\n"}),
                {type});
  }

  Dice dice_;
  Encounters encounters_{dice_};
  Sample sample_;
};

}  // namespace

Sample society(std::uint64_t seed) { return SocietyWriter(seed).write(); }

}  // namespace simc::generator
