// A run's report keeps one of these for each watched variable, and asks it for its cards at the
// end.

#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "report/page.h"
#include "report/summary_reader.h"

namespace simc::report {

// Collects one variable's readings over a run, in the form that suits its shape.
class WatchedVariable {
 public:
  explicit WatchedVariable(const Reading& first);

  // The reading has as many rows as the first. `allowance` is that of Curve.
  void add(const Reading& reading, std::size_t allowance);

  std::size_t curveCount() const;
  std::vector<Card> cards(std::size_t allowance) const;

 private:
  enum class Form { Lines, Shares, Bars, Board };

  struct Shape {
    Labels rows;     // empty unless there are two dimensions
    Labels columns;  // empty for a scalar
    Labels enumerands;

    explicit Shape(const Labels& suffixes);
    std::size_t elements() const;
    Form form() const;
  };

  Frame frameOf(const Reading& reading) const;
  std::string elementName(std::size_t element) const;
  Card lineCard(std::size_t allowance) const;
  Card shareCard(std::size_t element) const;
  Card arrayCard() const;
  Labels notes(bool thinned) const;

  std::string title_;
  Shape shape_;
  Form form_;
  std::vector<std::vector<Curve>> curves_;  // for lines: by statistic, then by element
  Film film_;                               // for the other forms
  bool several_ = false;                    // there were ever two objects or more
  std::optional<std::int64_t> firstNotFinite_;
};

}  // namespace simc::report
