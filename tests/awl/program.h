// This is an AWL program as the tests hold it. The generator makes one, and the interpreter runs
// it. The compiler sees only its text, so the two share no code, not even a parser.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "tests/languages/trials.h"

namespace simc::test::awl {

// Stored is the type of a getProperty until something is expected of it.
enum class Type : std::uint8_t { Integer, Boolean, Direction, Stored, None };

constexpr auto kDirections =
    std::to_array<std::string_view>({"center", "left", "right", "up", "down"});

struct Value {
  Type type = Type::None;
  std::int32_t number = 0;  // as the store has it
};

// An expression or a command. Beside each kind are the meanings of `word` and of `parts`.
struct Node {
  enum Kind : std::uint8_t {
    Literal,
    Name,     // the name
    Element,  // the array; the index
    Memory,   // the variable's name
    Call,     // the rule; the arguments
    BuiltIn,  // random, getProperty, setProperty or createAnt; the arguments
    Group,    // the inside
    Prefix,   // the operator; the operand
    Infix,    // the operator; the two operands
    Assign,   // the place and the value
    EndTurn,  // the turn; the arguments
    Return,   // the value
    Skip,
    If,       // the condition and two blocks
    While,    // the condition and a block
    Process,  // the ant type; the team and the ant
    Block,    // the commands
  };

  Kind kind = Skip;
  std::string word{};
  std::vector<Node> parts{};
  Value literal{};
  int line = 0;
};

struct Variable {
  std::string name;
  Type type;
  Node first{};
  int size = 0;  // if it is an array
};

struct Routine {
  std::string name;
  std::vector<Variable> parameters{};
  Type result = Type::None;
  std::vector<Variable> variables{};  // the arrays are last
  Node body{Node::Block};
};

struct Program {
  int size = 1;
  int ants = 1;
  int food = 0;
  std::vector<Variable> common;
  std::vector<Variable> teambrain;
  std::vector<Variable> privates;
  std::vector<Routine> rules;
  std::vector<Routine> turns;
  std::vector<Routine> antTypes;
  std::vector<std::string> teams;
  Routine main;
};

// As a program and its results spell it.
std::string spelling(Value value);

// Also gives each node the line that its runtime errors name.
std::string textOf(Program& program);

Program generate(std::uint64_t seed);

// Fills in the lines and the stop of the trial. Gives false if the run is too long to be of use.
bool interpret(const Program& program, Trial& trial);

}  // namespace simc::test::awl
