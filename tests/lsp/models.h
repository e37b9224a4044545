// These are the small programs that several tests of the language server work on.
#pragma once

#include <string>

namespace simc::test {

// What a text needs after it to be a whole scenario.
inline const std::string kEnding = "\ntype Z { void iterate(int z) {} }\ncreate 1 of Z();\n";

inline const std::string kTown = R"(enum Mode { Train, Car }
// What a ticket costs,
// there and back.
float fare = 20.0;
const int seats[Mode] = {400, 4};  // at *most*
Grid town = grid(9, 9);
Network friends;
float twice(float x, int& calls) { calls++; return 2.0 * x; }
shuffled type Person {
  enum Mood { Calm, Cross }
  watched Mode mode;
  Mood mood;
  Person mother, kin[2];
  static int born;
  void Person(int age = 1) { born += age; }
  Person elder() { return mother; }
  void iterate(int day) {
    int calls;
    if (day > 1) { float fare = 1.0; fare = twice(fare, calls); }
    for (Person p : town.near(self, 1)) p.mode = Car;
    if (alive(mother)) mode = mother.elder().mode;
    calls = count(Person.mood == Cross);
    // here
  }
}
create 5 of Person();
)";

inline std::string replaced(std::string text, const std::string& old, const std::string& with) {
  return text.replace(text.find(old), old.size(), with);
}

}  // namespace simc::test
