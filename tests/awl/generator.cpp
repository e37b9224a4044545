// This file makes up valid programs. Their teams, ants, indexes and locations are mostly ones that
// exist, so that most runs last, and are now and then anything, so that every runtime error occurs.
// Whatever is computed soon reaches the store, where the results show it.

#include <algorithm>
#include <limits>
#include <utility>

#include "support/text.h"
#include "tests/awl/program.h"
#include "tests/awl/store.h"
#include "tests/oracle/generator/dice.h"

namespace simc::test::awl {
namespace {

Node integer(std::int32_t number) {
  return {.kind = Node::Literal, .literal = {Type::Integer, number}};
}
Node joining(Node left, const char* op, Node right) {
  return {Node::Infix, op, {std::move(left), std::move(right)}};
}

// A parameter's name says what suits it.
std::vector<Routine> standardRules() {
  using enum Type;
  const Variable team{"team", Integer};
  const Variable axis{"axis", Integer};
  const Variable way{"way", Direction};
  return {{"getWorldSize", {}, Integer},
          {"getTeamCount", {}, Integer},
          {"getAntCount", {team}, Integer},
          {"getX", {}, Integer},
          {"getY", {}, Integer},
          {"setBase", {team, axis, axis}},
          {"atBase", {}, Boolean},
          {"walk", {way}},
          {"putFood", {axis, axis}},
          {"foodAt", {way}, Boolean},
          {"takeFood", {}, Boolean}};
}

class Generator {
 public:
  explicit Generator(std::uint64_t seed) : dice_(seed) {}

  Program run() {
    it_.size = dice_.percent(3) ? dice_.oneOf({64, 65, 129, 1'000'000}) : dice_.between(1, 4);
    it_.ants = dice_.between(1, 4);
    it_.food = dice_.between(0, 4);
    it_.teams = {"red", "black", "blue"};
    it_.teams.resize(dice_.percent(3) ? 0 : dice_.between(1, 3));
    const bool clashes = dice_.percent(10);
    it_.common = variables(clashes ? "ants" : "c", dice_.between(2, 5));
    it_.teambrain = variables("t", dice_.between(0, 3));
    it_.privates = variables(clashes ? "board" : "p", dice_.between(0, 3));
    locations_ = Store(it_).locations();
    for (Variable& each : it_.common) {
      each.first = expected(each.type, 2);
      places_.push_back({{Node::Memory, each.name}, each.type});
    }
    for (const auto* part : {&it_.teambrain, &it_.privates}) {
      for (const Variable& each : *part) places_.push_back({{Node::Memory, each.name}, each.type});
    }
    inInitialiser_ = false;

    // Rules, turns and ant types share names, and some rules have those of the library's.
    for (const char* name : {"one", "two", "getX", "load", "walk"}) {
      if (dice_.percent(50)) continue;
      const int parameters = dice_.between(0, 3);
      it_.rules.push_back(
          {name, variables("a", parameters), dice_.percent(70) ? type() : Type::None});
    }
    for (const char* name : {"one", "walk"})
      it_.turns.push_back({name, variables("a", dice_.between(0, 2))});
    it_.antTypes = {{"one"}, {"Worker"}};
    for (auto* part : {&it_.rules, &it_.turns, &it_.antTypes}) {
      inAnt_ = part == &it_.antTypes;
      for (Routine& each : *part) fill(each);
    }
    inAnt_ = false;
    fill(it_.main);
    return it_;
  }

 private:
  struct Place {
    Node node;
    Type type;
    int size = 0;
  };

  Type type() {
    return dice_.oneOf({Type::Integer, Type::Integer, Type::Boolean, Type::Direction});
  }
  bool inMain() const { return routine_ == &it_.main; }

  std::vector<Variable> variables(const std::string& stem, int count) {
    std::vector<Variable> all;
    all.reserve(count);
    for (int i = 0; i < count; ++i) all.push_back({i == 0 ? stem : concat(stem, i), type()});
    return all;
  }

  void fill(Routine& routine) {
    routine_ = &routine;
    const std::size_t shared = places_.size();
    for (const Variable& each : routine.parameters)
      places_.push_back({{Node::Name, each.name}, each.type});
    routine.variables = variables("c", dice_.between(0, 3));
    for (Variable& each : routine.variables) {
      if (&each == &routine.variables.back() && dice_.percent(60)) each.size = dice_.between(1, 3);
      each.first = expected(each.type, 2);
      places_.push_back(
          {{each.size > 0 ? Node::Element : Node::Name, each.name}, each.type, each.size});
    }
    routine.variables.insert(routine.variables.begin(), {"passes", Type::Integer, integer(0)});
    std::vector<Node>& commands = routine.body.parts;
    for (int team = 0; inMain() && team < std::ssize(it_.teams); ++team) {
      commands.push_back({Node::BuiltIn, "createAnt", {{Node::Name, it_.teams[team]}}});
    }
    for (int i = dice_.between(1, 4); i > 0; --i) commands.push_back(command(2));
    if (routine.result != Type::None) commands.push_back(giveBack());
    if (inMain() && dice_.percent(90)) {
      Node& loop = commands.emplace_back(this->loop(dice_.between(0, 40), 2));
      for (int i = 0; i < 3; ++i) loop.parts[1].parts.push_back(i == 0 ? process() : command(1));
    }
    places_.resize(shared);
  }

  // Mostly from 0 to end - 1, though not if there are none.
  Node below(int end) {
    if (dice_.percent(1))
      return dice_.percent(50) ? integer(dice_.oneOf({-1, end})) : value(Type::Integer, 1);
    if (end < 1 || dice_.percent(60)) return integer(dice_.between(0, std::max(end - 1, 0)));
    return {Node::BuiltIn, "random", {integer(end)}};
  }
  Node team() { return below(static_cast<int>(it_.teams.size())); }

  Node literal(Type type) {
    using Limits = std::numeric_limits<std::int32_t>;
    const int number = type == Type::Boolean     ? dice_.between(0, 1)
                       : type == Type::Direction ? dice_.between(0, 4)
                       : dice_.percent(8) ? dice_.oneOf({Limits::min(), Limits::max(), 65536})
                                          : dice_.between(-2, 6);
    return {.kind = Node::Literal, .literal = {type, number}};
  }

  Node use(const Place& place) {
    Node node = place.node;
    if (place.size > 0) node.parts = {below(place.size)};
    return node;
  }

  // A value in a place where a getProperty takes on the type.
  Node expected(Type type, int depth) {
    if (inAnt_ || !dice_.percent(15)) return value(type, depth);
    const Node read{Node::BuiltIn, "getProperty", {below(locations_)}};
    return dice_.percent(20) ? Node{Node::Group, "", {read}} : read;
  }

  Node value(Type type, int depth) {
    const int roll = dice_.between(0, 99);
    if (depth > 0 && roll < 25) return call(type, depth - 1);
    if (depth > 0 && roll < 70) return operation(type, depth - 1);
    std::vector<Place> suitable = places_;
    std::erase_if(suitable, [&](const Place& it) { return it.type != type; });
    return suitable.empty() || dice_.percent(30) ? literal(type) : use(dice_.among(suitable));
  }

  Node operation(Type result, int depth) {
    using enum Type;
    if (result == Direction) return {Node::Prefix, "-", {value(result, depth)}};
    const std::string op =
        result == Integer ? dice_.word({"+", "-", "*", "+", "-", "*", "/", "negate", "random"})
                          : dice_.word({"and", "or", "!", "==", "!=", "==", "<", ">", "<=", ">="});
    if (op == "negate") return {Node::Prefix, "-", {expected(Integer, depth)}};
    if (op == "!") return {Node::Prefix, op, {expected(Boolean, depth)}};
    if (op == "random")
      return {Node::BuiltIn, op, {integer(dice_.percent(2) ? 0 : dice_.oneOf({1, 3, 1 << 30}))}};
    const Type sides = op == "and" || op == "or"  ? Boolean
                       : op == "==" || op == "!=" ? type()
                                                  : Integer;
    Node node{Node::Infix, op, {expected(sides, depth), expected(sides, depth)}};
    if (op == "/" && dice_.percent(90)) node.parts[1] = integer(dice_.oneOf({-3, -1, 2, 7}));
    return node;
  }

  // With Type::None, any rule suits. A rule seldom calls itself or one before it.
  Node call(Type result, int depth) {
    std::vector<Routine> rules;
    for (const Routine& each : standardRules()) {
      if (!inAnt_ && std::ranges::count(it_.rules, each.name, &Routine::name) == 0)
        rules.push_back(each);
    }
    const bool anyOrder = dice_.percent(3);
    const std::size_t standard = rules.size();
    for (const Routine& each : it_.rules) {
      rules.insert(rules.end(), 2, {each.name, each.parameters, each.result});
      if (&each == routine_ && !anyOrder) rules.resize(standard);
    }
    std::erase_if(rules,
                  [&](const Routine& it) { return result != Type::None && it.result != result; });
    if (inInitialiser_ || rules.empty()) return result == Type::None ? Node{} : literal(result);
    return withArguments(Node::Call, dice_.among(rules), depth);
  }

  Node withArguments(Node::Kind kind, const Routine& routine, int depth) {
    Node node{kind, routine.name};
    for (const Variable& each : routine.parameters) {
      node.parts.push_back(each.name == "team"   ? team()
                           : each.name == "axis" ? below(it_.size)
                                                 : expected(each.type, depth));
    }
    return node;
  }

  Node giveBack() { return {Node::Return, "", {expected(routine_->result, 2)}}; }

  Node process() {
    const Node ant = dice_.percent(90) ? integer(0) : below(it_.ants);
    return {Node::Process, dice_.among(it_.antTypes).name, {team(), ant}};
  }

  Node block(int depth) {
    Node node{Node::Block};
    for (int i = dice_.between(0, 3); i > 0; --i) node.parts.push_back(command(depth));
    if (routine_->result != Type::None && dice_.percent(25)) node.parts.push_back(giveBack());
    return node;
  }

  Node loop(int most, int depth) {
    const Node passes{Node::Name, "passes"};
    Node condition = joining(passes, "<", integer(most));
    if (dice_.percent(30)) condition = joining(expected(Type::Boolean, 2), "and", condition);
    Node body = block(depth);
    body.parts.insert(body.parts.begin(),
                      {Node::Assign, "", {passes, joining(passes, "+", integer(1))}});
    return {Node::While, "", {condition, body}};
  }

  Node command(int depth) {
    const int roll = dice_.between(0, 99);
    if (depth > 0 && roll < 15) {
      return {Node::If, "", {expected(Type::Boolean, 2), block(depth - 1), block(depth - 1)}};
    }
    if (depth > 0 && roll < 20) return loop(dice_.between(0, 4), depth - 1);
    if (roll < 60) {
      const Place place = dice_.among(places_);
      return {Node::Assign, "", {use(place), expected(place.type, 3)}};
    }
    if (roll < 80) return call(Type::None, 2);
    if (inAnt_) return withArguments(Node::EndTurn, dice_.among(it_.turns), 2);
    if (roll < 85) return {Node::BuiltIn, "createAnt", {team()}};
    if (roll < 92 && (inMain() || dice_.percent(10))) return process();
    const Node location = dice_.percent(10) ? integer(dice_.between(3, 6))
                                            : joining(integer(9), "+", below(locations_ - 9));
    return {Node::BuiltIn, "setProperty", {location, expected(type(), 2)}};
  }

  generator::Dice dice_;
  Program it_;
  int locations_ = 0;
  std::vector<Place> places_;
  const Routine* routine_ = nullptr;
  bool inInitialiser_ = true;
  bool inAnt_ = false;
};

}  // namespace

Program generate(std::uint64_t seed) { return Generator(seed).run(); }

}  // namespace simc::test::awl
