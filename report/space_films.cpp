// This file sorts a film's frames by space, and thins and rounds them so that the page stays small.

#include "report/space_films.h"

#include <cmath>
#include <stdexcept>
#include <utility>

#include "support/fields.h"
#include "support/text.h"

namespace simc::report {
namespace {

// Objects and links, over all the frames of one card.
constexpr std::size_t kMostMarks = 400'000;

std::size_t objectsIn(const Json& frame) {
  std::size_t objects = 0;
  for (const Json& group : frame.at("groups")) objects += group.at("ids").size();
  return objects;
}

// The page needs ids only to keep a node in its place, and a place only to a fraction of a pixel.
void shorten(Json& group, const Json& card) {
  constexpr double kSteps = 4000;
  if (card.at("shape") != "network") group.erase("ids");
  if (card.at("shape") != "plane") return;
  for (const auto& [axis, side] : {std::pair("x", "width"), std::pair("y", "height")}) {
    const auto length = card.at(side).get<double>();
    for (Json& place : group.at(axis)) {
      place = std::round(place.get<double>() / length * kSteps) / kSteps;
    }
  }
}

void finish(Json& card, std::vector<Json> frames) {
  std::size_t marks = 0;
  bool hidesSome = false;
  for (const Json& frame : frames) {
    marks += objectsIn(frame) + frame.value("links", Json::array()).size() / 2;
    hidesSome = hidesSome || objectsIn(frame) < frame.at("total").get<std::size_t>();
  }
  const std::size_t stride = marks / kMostMarks + 1;
  if (hidesSome) card["notes"].push_back("There are too many to draw, so some are left out.");
  if (stride > 1) card["notes"].push_back("Only some of the iterations are shown.");
  for (std::size_t i = 0; i < frames.size(); ++i) {
    if (i % stride != 0 && i + 1 < frames.size()) continue;
    for (Json& group : frames[i].at("groups")) {
      shorten(group, card);
      for (Json& values : group.at("values")) values = rounded(std::move(values));
    }
    card["frames"].push_back(std::move(frames[i]));
  }
}

Json cardsOf(std::string_view film) {
  const Json header = Json::parse(takeLine(film));
  std::vector<std::vector<Json>> frames(header.at("spaces").size());
  while (!film.empty()) {
    Json frame = Json::parse(takeLine(film));
    const auto space = frame.at("space").get<std::size_t>();
    frames.at(space).push_back(std::move(frame));
  }
  Json cards = Json::array();
  for (std::size_t i = 0; i < frames.size(); ++i) {
    if (frames[i].empty()) continue;
    const Json& space = header.at("spaces").at(i);
    Json card = {{"kind", "space"},
                 {"title", space.at("name")},
                 {"shape", space.at("kind")},
                 {"width", space.value("width", 1.0)},
                 {"height", space.value("height", 1.0)},
                 {"types", header.at("types")},
                 {"notes", Json::array()}};
    finish(card, std::move(frames[i]));
    cards.push_back(std::move(card));
  }
  return cards;
}

}  // namespace

Json spaceCards(std::string_view film) {
  try {
    return film.empty() ? Json::array() : cardsOf(film);
  } catch (const std::exception& error) {
    throw std::runtime_error(concat("the run's film is damaged: ", error.what()));
  }
}

}  // namespace simc::report
