// This reads a run's summary as it arrives, and groups its rows by variable for the run's report.

#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace simc::report {

constexpr std::string_view kSummaryColumns = "iteration,type,variable,n,sum,mean,sd,min,max";

// A row's figures. An empty cell is NaN.
struct Figures {
  double n = 0;
  double sum = 0;
  double mean = 0;
  double sd = 0;
  double min = 0;
  double max = 0;
};

// The rows of one watched variable in one iteration: one for each element and enumerand.
struct Reading {
  std::int64_t iteration = 0;
  std::string type;
  std::string name;
  std::vector<std::string> suffixes;  // what follows the name: "", "=Sick", "[1][2]"
  std::vector<Figures> figures;
};

// "board" of "board[1][2]=Red".
std::string_view baseName(std::string_view variable);

// Gives the kinds of the parts after the name: "[#][_]=" for "board[1][Left]=Red". A global and a
// variable of a type called Scenario share a name in a summary only if they differ in this.
std::string formOf(std::string_view variable);

// Parses the summary format as it arrives. Throws std::runtime_error on anything else.
class SummaryReader {
 public:
  explicit SummaryReader(std::function<void(const Reading&)> receiver);

  void feed(std::string_view bytes);
  void finish();

 private:
  void readLine(std::string_view line);
  void deliver();
  template <typename Number>
  Number number(std::string_view cell) const;
  double figure(std::string_view cell) const;
  [[noreturn]] void reject(std::string_view reason) const;

  std::function<void(const Reading&)> receiver_;
  std::string unfinished_;
  std::int64_t line_ = 0;
  Reading reading_;
  std::string form_;  // of the reading
};

}  // namespace simc::report
