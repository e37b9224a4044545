// This file runs an AWL program straight from the language's rules. Its values carry their types,
// so it decides what a getProperty means as it goes, where the compiler decides beforehand.

#include <algorithm>
#include <map>
#include <optional>

#include "support/text.h"
#include "tests/awl/program.h"
#include "tests/awl/store.h"
#include "tests/oracle/semantics/stream.h"

namespace simc::test::awl {
namespace {

struct TooLong {};

// A variable is an array of one value.
using Locals = std::map<std::string, std::vector<Value>>;

Value readAs(Type type, Value value) {
  const std::int32_t n = value.number;
  if (value.type != Type::Stored) return value;
  if (type == Type::Boolean) return {type, n != 0 ? 1 : 0};
  if (type == Type::Direction) return {type, n >= 0 && n <= 4 ? n : 0};
  return {Type::Integer, n};
}

Value truth(bool holds) { return {Type::Boolean, holds ? 1 : 0}; }
Value wrapped(std::int64_t number) { return {Type::Integer, static_cast<std::int32_t>(number)}; }

template <typename Item>
const Item* named(const std::vector<Item>& all, std::string_view name) {
  const auto found = std::ranges::find(all, name, &Item::name);
  return found != all.end() ? &*found : nullptr;
}

class Interpreter {
 public:
  Interpreter(const Program& program, Trial& trial) : program_(program), trial_(trial) {}

  void run() {
    Locals locals;
    int location = store_.firstCommon;
    for (const Variable& each : program_.common) {
      stream_ = {oracle::named(trial_.seed, oracle::Purpose::Initialisers, each.name), 0};
      const auto set = trial_.settings.find(each.name);
      store_[location++] = set != trial_.settings.end() ? setting(each.type, set->second)
                                                        : as(each.type, each.first, locals).number;
    }
    std::vector<Node> opening = program_.main.body.parts;
    std::optional<Node> loop;
    if (!opening.empty() && opening.back().kind == Node::While) {
      loop = opening.back();
      opening.pop_back();
    }
    bool playing = true;
    for (int turn = 1; turn <= trial_.iterations && playing; ++turn) {
      constexpr auto kTurns = static_cast<oracle::Purpose>(4);
      stream_ = {oracle::named(trial_.seed, kTurns, ""), turn};
      if (turn == 1) {
        for (int team = 0; team < std::ssize(program_.teams); ++team) {
          locals[program_.teams[team]] = {wrapped(team)};
          for (const int axis : {2, 3}) store_[store_.team(team) + axis] = draw(program_.size);
        }
        declare(program_.main, locals);
        for (const Node& each : opening) perform(each, locals);
        playing = loop && holds(loop->parts[0], locals);
      }
      if (playing && loop) {
        perform(loop->parts[1], locals);
        playing = holds(loop->parts[0], locals);
      }
      report(turn);
    }
  }

 private:
  static std::int32_t setting(Type type, const std::string& text) {
    if (type == Type::Integer) return std::stoi(text);
    std::int32_t number = 0;
    while (spelling({type, number}) != text) ++number;
    return number;
  }

  void report(int turn) {
    const auto line = [&](const std::string& label, Type type, std::int32_t stored) {
      const std::string value = spelling(readAs(type, {Type::Stored, stored}));
      trial_.lines.push_back(concat("Scenario/", label, " (", turn, "): ", value));
    };
    const auto perTeam = [&](const std::string& name, Type type, int offset) {
      for (int t = 0; t < std::ssize(program_.teams); ++t) {
        line(concat(name, '[', program_.teams[t], ']'), type, store_[store_.team(t) + offset]);
      }
    };
    const auto builtIn = [&](const char* name) {
      const bool taken = named(program_.common, name) || named(program_.teambrain, name) ||
                         named(program_.privates, name);
      return concat(name, taken ? "_" : "");
    };
    int next = store_.firstCommon;
    for (const Variable& each : program_.common) line(each.name, each.type, store_[next++]);
    perTeam(builtIn("ants"), Type::Integer, 1);
    next = 4;
    for (const Variable& each : program_.teambrain) perTeam(each.name, each.type, next++);
    const auto board = store_.board();
    for (std::size_t y = 0; y < board.size(); ++y) {
      for (std::size_t x = 0; x < board.size(); ++x) {
        line(concat(builtIn("board"), '[', y, "][", x, ']'), Type::Integer, board[y][x]);
      }
    }
  }

  std::int32_t draw(std::int32_t n) {
    store_.need(n >= 1, "range");
    return static_cast<std::int32_t>(stream_.between(0, n - 1));
  }

  // Gives the store, ready to blame this node for what goes wrong.
  Store& storeAt(const Node& node) {
    store_.line = node.line;
    return store_;
  }

  std::pair<int, Type> locate(const Node& node) {
    const auto from = [&](int start, const std::vector<Variable>& all) {
      const Variable* it = named(all, node.word);
      return std::pair(start + static_cast<int>(it - all.data()), it->type);
    };
    if (named(program_.common, node.word)) return from(store_.firstCommon, program_.common);
    if (named(program_.privates, node.word))
      return from(storeAt(node).currentAnt() + 2, program_.privates);
    return from(storeAt(node).currentTeam() + 4, program_.teambrain);
  }

  Value& local(const Node& node, Locals& locals) {
    std::vector<Value>& values = locals.at(node.word);
    const int index = node.kind == Node::Element ? evaluate(node.parts[0], locals).number : 0;
    storeAt(node).need(index >= 0 && index < std::ssize(values), "index");
    return values[index];
  }

  Value as(Type type, const Node& node, Locals& locals) {
    return readAs(type, evaluate(node, locals));
  }
  bool holds(const Node& node, Locals& locals) {
    return as(Type::Boolean, node, locals).number != 0;
  }

  void declare(const Routine& routine, Locals& locals) {
    for (const Variable& each : routine.variables) {
      const Value first = as(each.type, each.first, locals);
      locals[each.name].assign(std::max(each.size, 1), first);
    }
  }

  Value invoke(const Routine& routine, const std::vector<Node>& arguments, Locals& callers) {
    constexpr int kDeepest = 40;
    Locals locals;
    for (std::size_t i = 0; i < arguments.size(); ++i) {
      const Variable& parameter = routine.parameters[i];
      locals[parameter.name] = {as(parameter.type, arguments[i], callers)};
    }
    if (++depth_ > kDeepest) throw TooLong{};
    declare(routine, locals);
    const std::optional<Value> result = perform(routine.body, locals);
    --depth_;
    return readAs(routine.result, result.value_or(Value{}));
  }

  Value callRule(const Node& node, Locals& locals) {
    if (const Routine* own = named(program_.rules, node.word))
      return invoke(*own, node.parts, locals);
    const Type type =
        node.word == "walk" || node.word == "foodAt" ? Type::Direction : Type::Integer;
    std::vector<std::int32_t> given;
    given.reserve(node.parts.size());
    for (const Node& each : node.parts) given.push_back(as(type, each, locals).number);
    return storeAt(node).standard(node.word, given);
  }

  Value builtIn(const Node& node, Locals& locals) {
    const std::int32_t first = evaluate(node.parts[0], locals).number;
    const std::int32_t second = node.parts.size() > 1 ? evaluate(node.parts[1], locals).number : 0;
    Store& store = storeAt(node);
    if (node.word == "random") return wrapped(draw(first));
    if (node.word == "getProperty") return {Type::Stored, store[first]};
    node.word == "createAnt" ? store.createAnt(first) : store.setProperty(first, second);
    return {};
  }

  Value prefix(const Node& node, Locals& locals) {
    if (node.word == "!") return truth(!holds(node.parts[0], locals));
    const Value it = evaluate(node.parts[0], locals);
    if (it.type == Type::Direction) return {it.type, std::array{0, 2, 1, 4, 3}[it.number]};
    return wrapped(-std::int64_t{it.number});
  }

  Value infix(const Node& node, Locals& locals) {
    const std::string& op = node.word;
    if (op == "and") return truth(holds(node.parts[0], locals) && holds(node.parts[1], locals));
    if (op == "or") return truth(holds(node.parts[0], locals) || holds(node.parts[1], locals));
    const Value left = evaluate(node.parts[0], locals);
    const Value right = evaluate(node.parts[1], locals);
    if (op == "==" || op == "!=") {
      const bool same = readAs(right.type, left).number == readAs(left.type, right).number;
      return truth(same == (op == "=="));
    }
    const std::int64_t a = left.number;
    const std::int64_t b = right.number;
    if (op == "<") return truth(a < b);
    if (op == ">") return truth(a > b);
    if (op == "<=") return truth(a <= b);
    if (op == ">=") return truth(a >= b);
    if (op != "/") return wrapped(op == "+" ? a + b : op == "-" ? a - b : a * b);
    if (b == 0) throw Stop{node.line, "division by zero"};
    return wrapped(a / b);
  }

  Value evaluate(const Node& node, Locals& locals) {
    switch (node.kind) {
      case Node::Name:
      case Node::Element: return local(node, locals);
      case Node::Memory: {
        const auto [location, type] = locate(node);
        return readAs(type, {Type::Stored, store_[location]});
      }
      case Node::Call: return callRule(node, locals);
      case Node::BuiltIn: return builtIn(node, locals);
      case Node::Group: return evaluate(node.parts[0], locals);
      case Node::Prefix: return prefix(node, locals);
      case Node::Infix: return infix(node, locals);
      default: return node.literal;
    }
  }

  void assign(const Node& place, const Node& value, Locals& locals) {
    if (place.kind == Node::Memory) {
      const auto [location, type] = locate(place);
      store_[location] = as(type, value, locals).number;
    } else {
      Value& target = local(place, locals);
      target = as(target.type, value, locals);
    }
  }

  // Gives a value if the command leaves its body.
  std::optional<Value> perform(const Node& node, Locals& locals) {
    if (--fuel_ == 0) throw TooLong{};
    const std::vector<Node>& parts = node.parts;
    std::optional<Value> left;
    switch (node.kind) {
      case Node::Assign: assign(parts[0], parts[1], locals); break;
      case Node::EndTurn: return invoke(*named(program_.turns, node.word), parts, locals);
      case Node::Return: return evaluate(parts[0], locals);
      case Node::If: return perform(parts[holds(parts[0], locals) ? 1 : 2], locals);
      case Node::While:
        while (!left && holds(parts[0], locals)) left = perform(parts[1], locals);
        break;
      case Node::Block:
        for (auto it = parts.begin(); !left && it != parts.end(); ++it) left = perform(*it, locals);
        break;
      case Node::Process: {
        const std::int32_t team = evaluate(parts[0], locals).number;
        const std::int32_t ant = evaluate(parts[1], locals).number;
        storeAt(node).process(team, ant);
        invoke(*named(program_.antTypes, node.word), {}, locals);
        break;
      }
      default: evaluate(node, locals);
    }
    return left;
  }

  const Program& program_;
  Trial& trial_;
  Store store_{program_};
  oracle::Stream stream_{0};
  int fuel_ = 20'000;
  int depth_ = 0;
};

}  // namespace

bool interpret(const Program& program, Trial& trial) {
  try {
    Interpreter(program, trial).run();
  } catch (const Stop& stop) {
    trial.stop = stop;
  } catch (const TooLong&) {
    return false;
  }
  return true;
}

}  // namespace simc::test::awl
