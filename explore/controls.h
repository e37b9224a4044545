// The controls are the seed and the settable globals, with the values that the user has chosen.
// They outlast each compilation, and keep whatever still applies to the new model.

#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "explore/order.h"
#include "explore/session.h"
#include "explore/slider.h"
#include "study/settings.h"
#include "system/failure.h"

namespace simc::explore {

// Its values are spelt as for --set.
struct Control {
  study::Global global;
  std::string formula{};  // the initialiser, unless that is a plain value
  std::string own{};      // the model's own value; for a formula, empty until a run has told it
  std::string chosen{};   // empty if the initialiser stands
  std::optional<Slider> slider{};  // for a number, once it has a range or a value
  bool hasRange = false;
};

// What the page asks for. A global without a value goes back to the model's own.
struct Change {
  std::optional<std::string> seed;
  std::map<std::string, std::optional<std::string>> globals;
};

class Controls {
 public:
  explicit Controls(const Options& options);

  // Makes a control for each settable global. Gives the reason for each setting that has to be
  // dropped, and for each range that does not apply.
  std::vector<Failure> adopt(const ir::Program& program);

  // Throws Failure, and then has changed nothing.
  void apply(const Change& change);

  // Takes the values of the formulas in a run, as lines of NAME=NUMBER.
  void learn(std::string_view values);

  std::int64_t seed() const { return seed_; }
  const std::vector<Control>& all() const { return controls_; }
  Order order() const;

 private:
  std::vector<study::Global> globals() const;
  Control& named(std::string_view name);
  void fitSliders();

  std::int64_t seed_;
  std::vector<std::string> ranges_;
  std::vector<std::string> waiting_;  // the settings of the command line, until a model compiles
  std::vector<Control> controls_;
};

}  // namespace simc::explore
