// This writes the statements by which the objects of a society look at, change and move each other.
// The fields, functions and spaces that they name are defined in society.cpp.
#pragma once

#include <string>
#include <vector>

#include "tests/oracle/generator/dice.h"

namespace simc::generator {

// What a type may do in its turns. Each allows all that the one before does.
enum class Liberty {
  Looks,        // so it may well run in parallel
  MovesItself,  // as a simultaneous type may
  Any,
};

class Encounters {
 public:
  explicit Encounters(Dice& dice) : dice_(dice) {}

  // Only in `iterate` are there births, deaths and a day.
  std::string turn(int type, Liberty liberty, int steps, bool inIterate);

  int types = 1;
  int traps = 0;  // how many statements may still be written to fail
  int columns = 1;
  int rows = 1;
  bool gridWraps = false;
  bool planeWraps = false;

 private:
  // A reference that is not none.
  struct Known {
    std::string name;
    int type;
  };

  const Known& anyone() { return dice_.among(known_); }
  Known newMember();
  std::string source();
  std::string set(const Known& member);
  std::string condition(const Known& about);
  std::string whole(const Known& about);
  std::string real(const Known& about);
  std::string query(const Known& member, std::string_view name, bool hasTerm, bool isReal);

  std::string step();
  std::string steps(const Known& added, bool inLoop);
  std::string look();
  std::string loop();
  std::string search();
  std::string move(const std::string& who);
  std::string deed();
  std::string event();
  std::string trap();

  Dice& dice_;
  std::vector<Known> known_;  // `self` is the first
  Liberty liberty_ = Liberty::Looks;
  bool inIterate_ = false;
  int names_ = 0;
};

}  // namespace simc::generator
