// This turns the plots of a run or of a sweep into the data of its page.

#include "report/page.h"

#include <utility>

#include "report/page_data.h"
#include "report/space_films.h"
#include "support/overloaded.h"

namespace simc::report {
namespace {

using report::toJson;

Json toJson(const VariedSetting& setting) {
  return {{"name", setting.name}, {"values", setting.values}};
}

Json toJson(const Curve& curve) {
  Json points = Json::array();
  for (const Point& point : curve.points()) points.push_back(toJson(point));
  return points;
}

Json toJson(const Frame& frame) {
  Json cells = Json::array();
  for (const double cell : frame.cells) cells.push_back(number(cell));
  return {{"iteration", frame.iteration}, {"cells", std::move(cells)}};
}

template <typename Figure>
Json toJson(const Compared<Figure>& figure) {
  return {{"value", toJson(figure.value)}, {"difference", toJson(figure.difference)}};
}

Json toJson(const Result& result) {
  return {{"curves", toJson(result.curves)},
          {"thinned", result.curves.value.thinned()},
          {"final", toJson(result.over(Over::Final))},
          {"total", toJson(result.over(Over::Total))},
          {"peak", toJson(result.over(Over::Peak))}};
}

Json toJson(const Card& card);
Json toJson(const Outcome& outcome);

template <typename Item>
Json toJson(const std::vector<Item>& items) {
  Json json = Json::array();
  for (const Item& item : items) json.push_back(toJson(item));
  return json;
}

Json toJson(const Card& card) {
  Json json = {{"title", card.title}, {"notes", card.notes}};
  std::visit(Overloaded{
                 [&](const LinePlot& plot) {
                   json["kind"] = "lines";
                   json["statistics"] = plot.statistics;
                   json["lines"] = plot.lines;
                   json["curves"] = toJson(plot.curves);
                 },
                 [&](const SharePlot& plot) {
                   json["kind"] = "shares";
                   json["enumerands"] = plot.enumerands;
                   json["frames"] = toJson(plot.frames);
                 },
                 [&](const BarPlot& plot) {
                   json["kind"] = "bars";
                   json["columns"] = plot.columns;
                   json["frames"] = toJson(plot.frames);
                 },
                 [&](const BoardPlot& plot) {
                   json["kind"] = "board";
                   json["rows"] = plot.rows;
                   json["columns"] = plot.columns;
                   json["enumerands"] = plot.enumerands;
                   json["frames"] = toJson(plot.frames);
                 },
             },
             card.plot);
  return rounded(std::move(json));
}

Json toJson(const Outcome& outcome) {
  return rounded({{"type", outcome.type},
                  {"variable", outcome.variable},
                  {"running", outcome.isRunningTotal},
                  {"means", toJson(outcome.means)},
                  {"sums", toJson(outcome.sums)}});
}

Json allCards(const std::vector<Card>& cards, std::string_view film) {
  Json all = spaceCards(film);
  for (const Card& card : cards) all.push_back(toJson(card));
  return all;
}

}  // namespace

std::string runPage(const Heading& heading, const std::vector<Card>& cards, std::string_view film) {
  return page(heading, "run.js", {{"cards", allCards(cards, film)}});
}

std::string runCards(const std::vector<Card>& cards, std::string_view film) {
  return allCards(cards, film).dump();
}

std::string studyPage(const StudyPlan& plan, const std::vector<Outcome>& outcomes,
                      const Decision* decision) {
  return page(plan.heading, "sweep.js",
              {{"varied", toJson(plan.varied)},
               {"replications", plan.replications},
               {"every", plan.every},
               {"decision", decision != nullptr ? toJson(*decision) : Json()},
               {"outcomes", toJson(outcomes)}});
}

}  // namespace simc::report
