// Seeds and the values of globals travel as text, since JavaScript's numbers cannot hold a long.

#include "explore/messages.h"

#include <nlohmann/json.hpp>

#include "support/text.h"

namespace simc::explore {
namespace {

using Json = nlohmann::json;

const char* nameOf(Phase phase) {
  switch (phase) {
    case Phase::Compiling: return "compiling";
    case Phase::Running: return "running";
    case Phase::Stalled: return "stalled";
    case Phase::Idle: break;
  }
  return "idle";
}

Json toJson(const Control& control) {
  const ir::Type& type = control.global.type;
  Json json = {{"name", control.global.name},
               {"kind", type.isWhole()      ? "whole"
                        : type.isReal()     ? "real"
                        : type == ir::kBool ? "bool"
                                            : "enum"},
               {"formula", control.formula},
               {"own", control.own},
               {"chosen", control.chosen}};
  if (type.enumeration != nullptr) json["enumerands"] = type.enumeration->enumerands;
  if (const std::optional<Slider>& slider = control.slider) {
    json["slider"] = {{"low", slider->low},
                      {"high", slider->high},
                      {"step", slider->step},
                      {"logarithmic", slider->logarithmic}};
  }
  return json;
}

}  // namespace

std::string stateMessage(const State& state) {
  Json controls = Json::array();
  for (const Control& control : state.controls.all()) controls.push_back(toJson(control));
  const Json message = {{"version", state.version},
                        {"title", state.options.title},
                        {"iterations", state.options.iterations},
                        {"seed", concat(state.controls.seed())},
                        {"controls", std::move(controls)},
                        {"command", state.command},
                        {"phase", nameOf(state.progress.phase)},
                        {"percent", state.progress.percent},
                        {"problem", state.problem},
                        {"warnings", state.warnings},
                        {"plots", state.plots}};
  // A file's name need not be UTF-8.
  return message.dump(-1, ' ', false, Json::error_handler_t::replace);
}

// The cards are JSON already, and may be too large to be worth parsing again.
std::string plotsMessage(std::int64_t number, std::int64_t build, const Result& result) {
  Json settings = Json::array();
  for (const auto& [name, value] : result.order.settings) {
    settings.push_back(Json::array({name, value}));
  }
  return concat(R"({"number":)", number, R"(,"build":)", build, R"(,"seed":")", result.order.seed,
                R"(","settings":)", settings.dump(), R"(,"cards":)", result.cards, '}');
}

std::optional<Change> changeIn(const std::string& message) {
  const Json json = Json::parse(message, nullptr, false);
  if (!json.is_object()) return std::nullopt;
  Change change;
  if (const auto seed = json.find("seed"); seed != json.end()) {
    if (!seed->is_string()) return std::nullopt;
    change.seed = seed->get<std::string>();
  }
  if (const auto globals = json.find("globals"); globals != json.end()) {
    if (!globals->is_object()) return std::nullopt;
    for (const auto& global : globals->items()) {
      const Json& value = global.value();
      if (!value.is_string() && !value.is_null()) return std::nullopt;
      change.globals[global.key()] =
          value.is_null() ? std::nullopt : std::optional(value.get<std::string>());
    }
  }
  return change;
}

}  // namespace simc::explore
