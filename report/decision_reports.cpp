// This turns the findings about a decision into the data of their pages, and leaves out what would
// crowd a plot.

#include "report/decision_reports.h"

#include <algorithm>
#include <array>
#include <utility>

#include "report/page_data.h"

namespace simc::report {
namespace {

// The CSV files have everything.
constexpr std::size_t kMostStrategies = 100;
constexpr std::size_t kMostChoices = 401;
constexpr std::size_t kMostDots = 1000;  // in a cloud
constexpr std::size_t kMostDotsInAll = 6000;

// Gives evenly spaced places among `all`, with both ends.
std::vector<std::size_t> spacedPlaces(std::size_t all, std::size_t most) {
  std::vector<std::size_t> places(std::min(all, most));
  for (std::size_t i = 1; i < places.size(); ++i) places[i] = i * (all - 1) / (places.size() - 1);
  return places;
}

// The frontier has the first claim to a place.
std::vector<RankedStrategy> shownRows(const std::vector<RankedStrategy>& table) {
  const auto isOnFrontier = [](const RankedStrategy& row) {
    return row.status == Standing::Frontier;
  };
  const auto frontier = static_cast<std::size_t>(std::ranges::count_if(table, isOnFrontier));
  std::size_t room = kMostStrategies - std::min(frontier, kMostStrategies);
  std::vector<RankedStrategy> shown;
  for (const RankedStrategy& row : table) {
    if (!isOnFrontier(row) && room == 0) continue;
    if (!isOnFrontier(row)) --room;
    shown.push_back(row);
  }
  return shown;
}

Json pairOf(const CostAndEffect& figures) { return {number(figures.cost), number(figures.effect)}; }

Json strategyOf(const Decision& decision, const RankedStrategy& row,
                const std::vector<const Choice*>& choices) {
  Json json = {{"name", decision.names[row.strategy]},
               {"number", row.strategy},
               {"status", spelling(row.status)},
               {"mean", pairOf(row.mean)},
               {"extra", row.extra ? pairOf(*row.extra) : Json()},
               {"cloud", Json::array()}};
  for (const auto& replication : decision.replications) {
    json["cloud"].push_back(pairOf(replication[row.strategy]));
  }
  json["cloud"] = rounded(std::move(json["cloud"]));
  for (const Choice* choice : choices) {
    json["probabilities"].push_back(number(choice->probabilities[row.strategy]));
  }
  return json;
}

}  // namespace

std::string_view spelling(Standing standing) {
  constexpr std::array<std::string_view, 3> kNames = {"frontier", "dominated", "extended"};
  return kNames[static_cast<std::size_t>(standing)];
}

void Decision::addReplication(const std::vector<CostAndEffect>& strategies) {
  const std::size_t most = std::min(kMostDots, kMostDotsInAll / strategies.size());
  if (replications.size() < most) replications.push_back(strategies);
}

Json toJson(const Decision& decision) {
  std::vector<const Choice*> choices;
  for (const std::size_t place : spacedPlaces(decision.choices.size(), kMostChoices)) {
    choices.push_back(&decision.choices[place]);
  }
  std::ranges::sort(choices, {}, &Choice::willing);
  Json json = {{"cost", decision.costName},
               {"effect", decision.effectName},
               {"compared", decision.table.size()}};
  for (const Choice* choice : choices) {
    json["willing"].push_back(number(choice->willing));
    json["evpi"].push_back(number(choice->evpi));
  }
  for (const RankedStrategy& row : shownRows(decision.table)) {
    json["strategies"].push_back(strategyOf(decision, row, choices));
  }
  return json;
}

std::string sensitivityPage(const Heading& heading, const Sensitivity& sensitivity) {
  Json outcomes = Json::array();
  for (const auto& [name, indices] : sensitivity.outcomes) {
    Json inputs = Json::array();
    for (std::size_t i = 0; i < indices.size(); ++i) {
      inputs.push_back({{"name", sensitivity.inputs[i]},
                        {"first", toJson(indices[i].first)},
                        {"total", toJson(indices[i].total)}});
    }
    outcomes.push_back({{"name", name}, {"inputs", rounded(std::move(inputs))}});
  }
  return page(heading, "sensitivity.js", {{"outcomes", std::move(outcomes)}});
}

std::string calibrationPage(const Heading& heading, const Calibration& calibration) {
  Json content;
  for (const FittedInput& input : calibration.inputs) {
    Json sample = Json::array();
    for (std::size_t i = 0; i < std::min(input.sample.size(), kMostDots); ++i) {
      sample.push_back(number(input.sample[i]));
    }
    content["inputs"].push_back(rounded({{"name", input.name},
                                         {"whole", input.isWhole},
                                         {"mean", number(input.mean)},
                                         {"sd", number(input.sd)},
                                         {"middle", toJson(input.middle)},
                                         {"sample", std::move(sample)}}));
  }
  for (const FittedOutcome& outcome : calibration.outcomes) {
    Json json = {{"name", outcome.name}};
    for (const Point& point : outcome.band) json["band"].push_back(toJson(point));
    for (const auto& [iteration, value, sd, missed] : outcome.targets) {
      json["targets"].push_back({{"iteration", iteration},
                                 {"value", number(value)},
                                 {"sd", number(sd)},
                                 {"missed", missed}});
    }
    content["outcomes"].push_back(rounded(std::move(json)));
  }
  return page(heading, "calibration.js", std::move(content));
}

}  // namespace simc::report
