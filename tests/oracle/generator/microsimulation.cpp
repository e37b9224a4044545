// This file lays out a microsimulation: its inputs and tables, the type Person, perhaps a second
// type that changes a global, and the population.
#include "tests/oracle/generator/microsimulation.h"

#include "support/text.h"
#include "tests/oracle/generator/routines.h"

namespace simc::generator {
namespace {

class ModelWriter {
 public:
  explicit ModelWriter(std::uint64_t seed) : dice_(seed) {}

  Sample write() && {
    quantities_.wideness = dice_.oneOf({0, 0, 0, 30, 100});
    quantities_.plain = dice_.percent(55);
    routines_.hazards = dice_.percent(45) ? dice_.between(1, 2) : 0;
    coupled_ = dice_.percent(45);
    // The larger ones lie on both sides of a block of 256 objects, and of a page of 1,024.
    const bool large = dice_.percent(25);
    const int people = large ? dice_.oneOf({1023, 1024, 1025, 1025, 1300, 2048, 2049, 2100})
                             : dice_.oneOf({1, 3, 9, 17, 40, 40, 70, 255, 257});
    sample_.settings.iterations = dice_.between(3, large ? 4 : people > 40 ? 9 : 30);
    sample_.settings.seed = dice_.seedOfARun();
    sample_.settings.strict = dice_.percent(6);

    std::string code = enums();
    code += inputs();
    code += tables();
    while (dice_.percent(55)) code += routines_.helper();
    const std::string arguments = quantities_.drawn(Sort::Amount);
    const bool hasMarket = coupled_ && dice_.percent(35);
    counts_ = dice_.percent(coupled_ ? 80 : 35);
    if (counts_) code += counter();
    if (hasMarket) code += market();
    code += person(large ? dice_.between(1, 3) : dice_.between(2, 7));

    std::vector<std::string> creations{concat("create ", people, " of Person(", arguments, ");\n")};
    if (dice_.percent(20)) creations.emplace_back("create 5 of Person(2.5);\n");
    if (hasMarket) {
      creations.insert(creations.begin() + dice_.between(0, 1), "create 1 of Market();\n");
    }
    sample_.files[Sample::kScenario] = indented(code + joined(creations, ""));
    return std::move(sample_);
  }

 private:
  using enum Sort;

  std::string enums() {
    for (int left = dice_.between(2, 4); left > 0; --left) {
      quantities_.states.push_back(routines_.freshName("S"));
    }
    // Some have too many values for a signed byte, or for any byte.
    const int groups = dice_.percent(6) ? dice_.oneOf({128, 200, 256, 300}) : dice_.between(1, 3);
    for (int i = 0; i < groups; ++i) quantities_.groups.push_back(routines_.freshName("G"));
    return fill("enum State { $ }\nenum Group { $ }\n",
                {joined(quantities_.states, ", "), joined(quantities_.groups, ", ")});
  }

  std::string inputs() {
    std::string code = concat("int zero;\n", dice_.word({"", "const "}), "int tries = 2;\n");
    for (const Sort sort : {Chance, Chance, Chance, Amount, Amount, Count, Flag}) {
      const std::string name = routines_.freshName("g");
      const bool isConst = dice_.percent(30);
      if (!isConst && dice_.percent(15)) sample_.settings.values[name] = quantities_.literal(sort);
      code += fill("$$ $ = $;\n",
                   {isConst ? "const " : "", quantities_.typeOf(sort), name,
                    dice_.percent(15) ? quantities_.drawn(sort) : quantities_.literal(sort)});
      quantities_.terms.push_back({sort, name});
    }
    return code;
  }

  // Rows within braces, or one row if `rows` is 0.
  std::string list(Sort sort, std::size_t rows, std::size_t columns) {
    std::vector<std::string> entries(rows > 0 ? rows : columns);
    for (std::string& entry : entries)
      entry = rows > 0 ? list(sort, 0, columns) : quantities_.literal(sort);
    return concat('{', joined(entries, ", "), '}');
  }

  std::string tables() {
    const std::size_t states = quantities_.states.size();
    std::string code = "const int ages[3] = {0, 18, 65};\n";
    const auto table = [&](Sort sort, const char* declarator, const std::string& values) {
      code += fill("$$ $ = $;\n", {dice_.word({"const ", "const ", ""}), quantities_.typeOf(sort),
                                   declarator, values});
    };
    table(Chance, "risk[State]", list(Chance, 0, states));
    table(Chance, "byAge[3]", list(Chance, 0, 3));
    table(Amount, "price[Group][State]", list(Amount, quantities_.groups.size(), states));
    table(Amount, "flow[State][State]", list(Amount, states, states));
    table(Count, "gap[State]", list(Count, 0, states));
    table(State, "next[State]", list(State, 0, states));
    quantities_.terms.insert(quantities_.terms.end(),
                             {{Chance, "risk[$]", 0, {State}},
                              {Chance, "risk[$]", Category, {State}},
                              {Chance, "byAge[$ % 3]", 0, {Count}},
                              {Chance, "lookup(ages, byAge, $)", 0, {Count}},
                              {Chance, "interpolate(ages, byAge, $)", 0, {Amount}},
                              {Amount, "price[$][$]", Category, {Group, State}},
                              {Count, "gap[$]", 0, {State}},
                              {State, "next[$]", 0, {State}}});
    return code;
  }

  std::string market() {
    std::string code = fill(
        "watched $ pressure = 0.2;\ntype Market {\nvoid iterate(int day) {\npressure = $;\n$}\n}\n",
        {quantities_.typeOf(Chance), quantities_.drawn(Chance),
         counts_ ? dice_.word({"", "cases = cases % 7;\n", "cases++;\n"}) : ""});
    quantities_.terms.push_back({Chance, "pressure", TheDay});
    return code;
  }

  std::string field(Sort sort, const char* name, int percentWatched) {
    return fill("$$ $ = $;\n",
                {dice_.percent(percentWatched) ? "watched " : "", quantities_.typeOf(sort), name,
                 dice_.percent(70) ? quantities_.drawn(sort) : quantities_.literal(sort)});
  }

  std::string fields() {
    std::string code = fill("$$$$$$", {field(State, "state", 90), field(Flag, "active", 60),
                                       field(Amount, "cost", 85), field(Count, "spell", 50),
                                       field(Chance, "frailty", 10), field(Flag, "insured", 10)});
    // The last group is the one that a narrow column would get wrong.
    code += fill("Group group = 1.0 : $ | 2.0 : $;\n",
                 {quantities_.groups.back(), quantities_.drawn(Group)});
    code += fill("int age = 0 ... 90;\n$ income;\n", {quantities_.typeOf(Amount)});
    quantities_.terms.insert(quantities_.terms.end(), {{Chance, "frailty", Traits},
                                                       {Flag, "insured", Traits},
                                                       {Group, "group", Traits},
                                                       {Count, "age", Traits},
                                                       {Count, "id()", Traits},
                                                       {Amount, "income", Traits},
                                                       {State, "state", Category},
                                                       {Group, "group", Category},
                                                       {Flag, "active", Category},
                                                       {Flag, "insured", Category},
                                                       {Count, "min(spell, 300)", History},
                                                       {Amount, "min(cost, 99.0)", History}});
    return code;
  }

  void couple() {
    const std::string inState = "Person.state == " + quantities_.literal(State);
    if (dice_.percent(70)) {
      quantities_.terms.insert(
          quantities_.terms.end(),
          {{Chance, concat("mean(", inState, ')'), TheDay},
           {Chance, concat("(floatify(count(", inState, ")) / count(Person))"), TheDay},
           {Count, "count(Person.active)", TheDay},
           {Amount, "min(99.0, mean(Person.cost * risk[Person.state]))", TheDay}});
    }
    if (dice_.percent(55)) routines_.events.insert(routines_.events.end(), 2, "die();");
    if (dice_.percent(20))
      routines_.events.emplace_back("if (day < 5) create 1 of Person(income);");
    if (dice_.percent(8)) routines_.events.emplace_back("if (day > 2) stop();");
  }

  // Gives the global in which people count. Sometimes they or the market look at it too.
  std::string counter() {
    routines_.events.insert(routines_.events.end(),
                            {"cases++;", "cases += spell % 5;", "cases -= 2;"});
    if (dice_.percent(10)) routines_.events.emplace_back("spell = abs(cases % 9);");
    return fill("watched $ cases;\n", {quantities_.typeOf(Count)});
  }

  std::string person(int length) {
    std::string code = "type Person {\n" + fields();
    code += fill("void Person($ start) {\nincome = start * $;\n}\n",
                 {quantities_.typeOf(Amount), quantities_.any(Chance, 1)});
    while (dice_.percent(35)) code += routines_.helper();

    quantities_.terms.insert(quantities_.terms.end(), 2, {Count, "day", TheDay});
    if (coupled_) couple();
    // A trait that changes after all must not be hoisted.
    if (dice_.percent(20)) {
      routines_.events.push_back(dice_.word({"age++;", "frailty *= 0.5;", "insured = !insured;"}));
    }
    std::string call;
    if (dice_.percent(35)) {
      code += fill("void visit(int day) {\n$}\n", {routines_.steps(dice_.between(1, 2))});
      call = dice_.word({"visit(day);\n", "if (active) visit(day + 1);\n"});
    }
    return fill("$void iterate(int day) {\n$$$$}\n}\n",
                {code, routines_.openingSteps(counts_), dice_.percent(30) ? call : "",
                 routines_.steps(length), call});
  }

  Dice dice_;
  Quantities quantities_{dice_};
  Routines routines_{dice_, quantities_};
  bool coupled_ = false;  // people see aggregates or a changing global, or die or are born
  bool counts_ = false;
  Sample sample_;
};

}  // namespace

Sample microsimulation(std::uint64_t seed) { return ModelWriter(seed).write(); }

}  // namespace simc::generator
