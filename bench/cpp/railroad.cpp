// This is examples/railroad in plain C++, as a baseline for bench/run. Its arguments are the
// population, the number of iterations and the output format.

#include <charconv>
#include <cstdlib>
#include <string>
#include <string_view>
#include <vector>

#include "plain.h"

namespace {

using plain::between;
using plain::Statistics;
using plain::uniform;

constexpr float kFare = 20;

bool workday(int day) { return (day - 1) % 7 < 5; }

struct Traveller {
  float km;
  float valueOfAnHour;
  bool train = false;
  float revenue = 0;

  void choose(bool travels, float ticket) {
    train = travels && ticket + valueOfAnHour * (0.5F + 0.008F * km) <
                           (0.15F + valueOfAnHour * between(0.011F, 0.025F)) * km;
    revenue = train ? ticket : 0;
  }
};

struct Commuter : Traveller {
  static constexpr const char* kName = "Commuter";
  Commuter() : Traveller{between(20, 120), between(8, 30)} {}
  void iterate(int day) { choose(workday(day), kFare); }
};

struct BusinessTraveller : Traveller {
  static constexpr const char* kName = "BusinessTraveller";
  BusinessTraveller() : Traveller{2 * between(20, 120), between(40, 90)} {}
  void iterate(int day) { choose(workday(day) && uniform() < 0.3F, 3 * kFare); }
};

struct Student : Traveller {
  static constexpr const char* kName = "Student";
  Student() : Traveller{between(20, 120), between(2, 8)} {}
  void iterate(int day) { choose(uniform() < (workday(day) ? 0.8F : 0.25F), kFare / 2); }
};

template <typename Type>
void summarise(std::vector<Type>& travellers, int day) {
  std::int64_t passengers = 0;
  Statistics revenue;
  for (Type& traveller : travellers) {
    traveller.iterate(day);
    passengers += traveller.train;
    revenue.add(traveller.revenue);
  }
  print(day, Type::kName, "train", Statistics::ofShare(passengers, revenue.count));
  print(day, Type::kName, "revenue", revenue);
}

void appendNumber(std::string& line, auto number) {
  char digits[32];
  line.append(digits, std::to_chars(digits, digits + sizeof digits, number).ptr - digits);
}

template <typename Type>
void list(std::vector<Type>& travellers, int day, bool csv) {
  const std::string name = Type::kName;
  const std::string when = std::to_string(day);
  const std::string start = csv ? when + ',' + name + ',' : name + "/train (" + when + "): ";
  const std::string middle = csv ? "," : '\n' + name + "/revenue (" + when + "): ";
  std::string line;
  int id = 0;
  for (Type& traveller : travellers) {
    traveller.iterate(day);
    line = start;
    if (csv) {
      appendNumber(line, ++id);
      line += ',';
    }
    line += traveller.train ? "true" : "false";
    line += middle;
    appendNumber(line, traveller.revenue);
    line += '\n';
    std::fwrite(line.data(), 1, line.size(), stdout);
  }
}

}  // namespace

int main(int, char** argv) {
  const int population = std::atoi(argv[1]);
  const int days = std::atoi(argv[2]);
  const std::string_view format = argv[3];
  std::vector<Commuter> commuters(population - 2 * (population / 7));
  std::vector<BusinessTraveller> business(population / 7);
  std::vector<Student> students(population / 7);

  if (format == "summary") Statistics::printHeader();
  if (format == "csv") std::puts("iteration,type,id,train,revenue");
  for (int day = 1; day <= days; ++day) {
    const auto run = [&](auto& travellers) {
      format == "summary" ? summarise(travellers, day) : list(travellers, day, format == "csv");
    };
    run(commuters);
    run(business);
    run(students);
  }
}
