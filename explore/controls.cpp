// This makes the controls from a program's definitions, and checks each value for them by the same
// rules as a study's --set.

#include "explore/controls.h"

#include <algorithm>
#include <cassert>
#include <cstdlib>
#include <utility>

#include "ir/queries.h"
#include "study/refusal.h"
#include "support/fields.h"
#include "support/text.h"
#include "system/seeds.h"

namespace simc::explore {
namespace {

// Gives nothing for an infinity or NaN, which no setting can be.
std::string settingText(const ir::Value& value, const ir::Type& type) {
  std::string text = ir::spelling(value, type);
  if (!type.isNumber()) return text;
  const std::optional<study::Decimal> number = study::Decimal::parse(text);
  return number ? number->text() : "";
}

Control controlFor(const ir::Definition& definition) {
  const ir::Variable& variable = *definition.variable;
  Control control{{variable.name, variable.type, variable.span}};
  if (definition.initialiser == nullptr) {
    control.own = settingText(ir::startingValue(variable.type), variable.type);
  } else if (const std::optional<ir::Value> value = ir::literalValue(*definition.initialiser)) {
    control.own = settingText(*value, variable.type);
  } else {
    control.formula = definition.initialiser->span.text();
  }
  return control;
}

std::int64_t requireSeed(const std::string& text) {
  if (const auto seed = system::seedIn(text)) return *seed;
  throw study::Refusal("the seed is a whole number that fits 64 bits, not " + inQuotes(text));
}

}  // namespace

Controls::Controls(const Options& options)
    : seed_(options.seed), ranges_(options.ranges), waiting_(options.settings) {}

std::vector<Failure> Controls::adopt(const ir::Program& program) {
  std::vector<std::string> settings = std::exchange(waiting_, {});
  for (const study::Setting& setting : order().settings) settings.push_back(setting.text());
  controls_.clear();
  for (const ir::Definition* definition : program.shared) {
    if (definition->variable->isSettable()) controls_.push_back(controlFor(*definition));
  }

  const std::vector<study::Global> settable = globals();
  std::vector<Failure> dropped;
  for (const std::string& text : settings) {
    try {
      const study::Setting setting = study::parseSettings({text}, settable).front();
      named(setting.name).chosen = setting.value;
    } catch (const study::Refusal& refusal) {
      dropped.push_back(refusal);
    }
  }
  for (const std::string& text : ranges_) {
    try {
      const study::Range range(text, settable);
      Control& control = named(range.name());
      control.slider = sliderOver(range);
      control.hasRange = true;
    } catch (const study::Refusal& refusal) {
      dropped.push_back(refusal);
    }
  }
  fitSliders();
  return dropped;
}

void Controls::apply(const Change& change) {
  const std::int64_t seed = change.seed ? requireSeed(*change.seed) : seed_;
  const std::vector<study::Global> settable = globals();
  std::vector<study::Setting> checked;
  for (const auto& [name, value] : change.globals) {
    const std::string text = concat(name, '=', value.value_or(""));
    checked.push_back(value ? study::parseSettings({text}, settable).front()
                            : study::Setting{study::assignment(text, settable).first.name, ""});
  }
  seed_ = seed;
  for (const study::Setting& setting : checked) named(setting.name).chosen = setting.value;
  fitSliders();
}

void Controls::learn(std::string_view values) {
  while (!values.empty()) {
    Control& control = named(takeUntil(values, '='));
    const std::string text(takeLine(values));
    const ir::Type& type = control.global.type;
    const ir::Value number = type.isReal() ? ir::Value(std::strtod(text.c_str(), nullptr))
                                           : numberIn<std::int64_t>(text).value_or(0);
    control.own = settingText(ir::valueOf(type, number), type);
  }
  fitSliders();
}

Order Controls::order() const {
  Order order{seed_};
  for (const Control& control : controls_) {
    if (!control.chosen.empty()) {
      order.settings.push_back({control.global.name, control.chosen});
    } else if (!control.formula.empty()) {
      order.asked.push_back(control.global.name);
    }
  }
  return order;
}

std::vector<study::Global> Controls::globals() const {
  std::vector<study::Global> globals(controls_.size());
  std::ranges::transform(controls_, globals.begin(), &Control::global);
  return globals;
}

Control& Controls::named(std::string_view name) {
  const auto found =
      std::ranges::find_if(controls_, [&](const Control& it) { return it.global.name == name; });
  assert(found != controls_.end());
  return *found;
}

// The ends move only for a value beyond them, so they stay put while the slider is dragged.
void Controls::fitSliders() {
  for (Control& control : controls_) {
    const ir::Type& type = control.global.type;
    if (!type.isNumber() || control.hasRange) continue;
    for (const std::string& text : {control.own, control.chosen}) {
      if (text.empty()) continue;
      const double value = std::strtod(text.c_str(), nullptr);
      if (!control.slider) control.slider = sliderAround(value, type);
      if (!control.slider->reaches(value)) control.slider = widened(*control.slider, value, type);
    }
  }
}

}  // namespace simc::explore
