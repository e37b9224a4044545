// This file writes a program out. It uses no more brackets than the grammar needs, and breaks long
// lines inside expressions, so that precedence and the lines of errors are both put to the test.

#include <algorithm>
#include <map>

#include "support/text.h"
#include "tests/awl/program.h"

namespace simc::test::awl {
namespace {

constexpr int kPrefixLevel = 7;

int levelOf(const Node& node) {
  static const std::map<std::string, int> kLevels = {{"or", 1}, {"and", 2}, {"==", 3}, {"!=", 3},
                                                     {"<", 4},  {">", 4},   {"<=", 4}, {">=", 4},
                                                     {"+", 5},  {"-", 5},   {"*", 6},  {"/", 6}};
  return node.kind == Node::Infix ? kLevels.at(node.word) : kPrefixLevel;
}

class Writer {
 public:
  explicit Writer(Program& program) : program_(program) {}

  std::string run() {
    put("world(", program_.size, ", ", program_.ants, ", ", program_.food, ") {\n");
    for (Variable& each : program_.common) put("common "), declare(each);
    for (const Variable& each : program_.teambrain) put("teambrain ", header(each), ";\n");
    for (const Variable& each : program_.privates) put("private ", header(each), ";\n");
    for (Routine& each : program_.rules) put("rule "), signature(each), body(each);
    for (Routine& each : program_.turns) put("turn "), signature(each), body(each);
    for (Routine& each : program_.antTypes) put("anttype ", each.name, " {\n"), body(each);
    put("main {  # the game\n");
    for (const std::string& team : program_.teams) put("createTeam(", team, ");\n");
    body(program_.main);
    return text_ + "}\n";
  }

 private:
  template <typename... Parts>
  void put(const Parts&... parts) {
    const std::string added = concat(parts...);
    line_ += static_cast<int>(std::ranges::count(added, '\n'));
    text_ += added;
  }

  static const char* nameOf(Type type) {
    return std::array{"integer", "boolean", "direction"}.at(static_cast<int>(type));
  }

  static std::string header(const Variable& it) {
    return concat(it.size > 0 ? concat("array ", it.name, '[', it.size, ']') : "var " + it.name,
                  " : ", nameOf(it.type));
  }

  // The last ';' of a list is optional.
  const char* after(std::size_t index, std::size_t count) const {
    return index + 1 < count ? "; " : line_ % 2 == 0 ? ";" : "";
  }

  void declare(Variable& variable) {
    put(header(variable), " = "), write(variable.first), put(";\n");
  }

  void signature(const Routine& it) {
    put(it.name, '(');
    for (std::size_t i = 0; i < it.parameters.size(); ++i) {
      put(header(it.parameters[i]), after(i, it.parameters.size()));
    }
    put(')', it.result != Type::None ? concat(" : ", nameOf(it.result)) : "", " {\n");
  }

  void body(Routine& routine) {
    for (Variable& each : routine.variables) declare(each);
    write(routine.body), put("}\n");
  }

  void call(Node& node) {
    put(node.word, '(');
    for (std::size_t i = 0; i < node.parts.size(); ++i) {
      write(node.parts[i]), put(after(i, node.parts.size()));
    }
    put(')');
  }

  void commaCall(std::string_view name, Node& node) {
    put(name);
    for (Node& each : node.parts) put(&each == node.parts.data() ? "(" : ", "), write(each);
  }

  const char* prefixOf(const std::string& name) const {
    const auto isIn = [&](const auto& all) {
      return std::ranges::count(all, name, &Variable::name);
    };
    return isIn(program_.common) > 0 ? "cmem " : isIn(program_.teambrain) > 0 ? "tmem " : "pmem ";
  }

  void operand(Node& node, int least) {
    const bool bracketed = levelOf(node) < least;
    put(bracketed ? "(" : ""), write(node), put(bracketed ? ")" : "");
  }

  void infix(Node& node) {
    operand(node.parts[0], levelOf(node));
    put(text_.size() - text_.rfind('\n') > 50 ? "\n  " : " ", node.word, ' ');
    node.line = line_;
    operand(node.parts[1], levelOf(node) + 1);
  }

  void commands(Node& block) {
    for (Node& each : block.parts) {
      write(each), put(each.kind == Node::If || each.kind == Node::While ? "\n" : ";\n");
    }
  }

  void guarded(std::string_view word, Node& node) {
    put(word, " ("), write(node.parts[0]), put(") {\n"), write(node.parts[1]), put('}');
  }

  void write(Node& node) {
    std::vector<Node>& parts = node.parts;
    node.line = line_;
    switch (node.kind) {
      case Node::Literal: return put(spelling(node.literal));
      case Node::Name: return put(node.word);
      case Node::Element: return put(node.word, '['), write(parts[0]), put(']');
      case Node::Memory: return put(prefixOf(node.word), node.word);
      case Node::Call: return call(node);
      case Node::BuiltIn: return commaCall(node.word, node), put(')');
      case Node::Group: return put('('), write(parts[0]), put(')');
      case Node::Prefix: return put(node.word), operand(parts[0], kPrefixLevel);
      case Node::Infix: return infix(node);
      case Node::Assign: return write(parts[0]), put(" = "), write(parts[1]);
      case Node::EndTurn: return put("endturn "), call(node);
      case Node::Return: return put("return "), write(parts[0]);
      case Node::Skip: return put("skip");
      case Node::If: return guarded("if", node), put(" else {\n"), write(parts[2]), put('}');
      case Node::While: return guarded("while", node);
      case Node::Process: return commaCall("process", node), put(", ", node.word, ')');
      case Node::Block: return commands(node);
    }
  }

  Program& program_;
  std::string text_;
  int line_ = 1;
};

}  // namespace

std::string spelling(Value value) {
  if (value.type == Type::Boolean) return value.number != 0 ? "true" : "false";
  if (value.type == Type::Direction) return std::string(kDirections.at(value.number));
  return std::to_string(value.number);
}

std::string textOf(Program& program) { return Writer(program).run(); }

}  // namespace simc::test::awl
