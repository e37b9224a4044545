// This part of the generator writes the statements of a microsimulation: what a person does in a
// day, and the small functions that help with it.
#pragma once

#include <string>
#include <vector>

#include "tests/oracle/generator/quantities.h"

namespace simc::generator {

class Routines {
 public:
  Routines(Dice& dice, Quantities& quantities) : dice_(dice), quantities_(quantities) {}

  // Statements besides the usual ones, such as `die();`, that happen under some condition.
  std::vector<std::string> events;
  int hazards = 0;  // how many more statements may be written that can stop the run

  std::string freshName(std::string_view prefix);

  // A function without effects, which then becomes a term.
  std::string helper();
  // About so many statements that use the fields of a Person, and `day`.
  std::string steps(int count);
  // Most of a list of steps, each of which gives one part of the optimiser something to do.
  std::string openingSteps(bool counts);

 private:
  std::string step();
  std::string block(int count);
  std::string condition();
  std::string transitions();
  std::string update();
  std::string local();
  std::string loop();
  std::string hazard();

  Dice& dice_;
  Quantities& quantities_;
  int names_ = 0;
  int nesting_ = 0;
};

}  // namespace simc::generator
