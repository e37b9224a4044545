// This turns a report's plots into JSON, and puts that into web/page.html with the scripts and
// styles.

#include "report/page.h"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <nlohmann/json.hpp>

#include "report/rounding.h"
#include "support/embedded.h"
#include "support/overloaded.h"

namespace simc::report {

std::span<const EmbeddedFile> webFiles();

namespace {

using Json = nlohmann::json;

// Whole numbers become integers, which are never rounded.
Json number(double value) {
  constexpr double kExactlyWhole = 1e15;
  if (!std::isfinite(value)) return nullptr;
  if (value == std::trunc(value) && std::abs(value) < kExactlyWhole) {
    return static_cast<std::int64_t>(value);
  }
  return value;
}

template <typename Visit>
void eachNumber(Json& json, const Visit& visit) {
  if (json.is_number()) visit(json);
  if (!json.is_structured()) return;
  for (Json& part : json) eachNumber(part, visit);
}

// Rounds the fractions of one card or outcome.
Json rounded(Json json) {
  std::vector<double> numbers;
  eachNumber(json, [&](const Json& one) { numbers.push_back(one.get<double>()); });
  const Rounding rounding(std::move(numbers));
  eachNumber(json, [&](Json& one) {
    if (one.is_number_float()) one = rounding(one.get<double>());
  });
  return json;
}

Json toJson(const Fact& fact) { return Json::array({fact.name, fact.value}); }

Json toJson(const VariedSetting& setting) {
  return {{"name", setting.name}, {"values", setting.values}};
}

Json toJson(const Interval& interval) {
  Json json = Json::array({number(interval.estimate)});
  if (std::isfinite(interval.low) && std::isfinite(interval.high)) {
    json.push_back(number(interval.low));
    json.push_back(number(interval.high));
  }
  return json;
}

Json toJson(const Curve& curve) {
  Json points = Json::array();
  for (const Point& point : curve.points()) {
    Json json = toJson(point.value);
    json.insert(json.begin(), point.iteration);
    points.push_back(std::move(json));
  }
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
          {"last", toJson(result.last)},
          {"total", toJson(result.total)}};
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
                  {"means", toJson(outcome.means)},
                  {"sums", toJson(outcome.sums)}});
}

// With no '<' in it, nothing that a user wrote can end the script element that holds the data.
std::string scriptData(const Json& json) {
  std::string data;
  for (const char c : json.dump(-1, ' ', false, Json::error_handler_t::replace)) {
    if (c == '<') {
      data += "\\u003c";
    } else {
      data += c;
    }
  }
  return data;
}

std::string_view webFile(std::string_view name) {
  const auto file = std::ranges::find(webFiles(), name, &EmbeddedFile::name);
  assert(file != webFiles().end());
  return file->bytes;
}

// Fills each @name@ of page.html. What is filled in is not searched again.
std::string page(const Heading& heading, std::string_view script, Json content) {
  content["title"] = heading.title;
  content["facts"] = toJson(heading.facts);
  content["warnings"] = heading.warnings;

  std::string html;
  std::string_view rest = webFile("page.html");
  for (std::size_t open = 0; (open = rest.find('@')) != std::string_view::npos;) {
    const std::size_t close = rest.find('@', open + 1);
    const std::string_view name = rest.substr(open + 1, close - open - 1);
    html += rest.substr(0, open);
    if (name == "data") {
      html += scriptData(content);
    } else {
      html += webFile(name == "script" ? script : name);
    }
    rest.remove_prefix(close + 1);
  }
  return html += rest;
}

}  // namespace

std::string runPage(const Heading& heading, const std::vector<Card>& cards) {
  return page(heading, "run.js", {{"cards", toJson(cards)}});
}

std::string studyPage(const StudyPlan& plan, const std::vector<Outcome>& outcomes) {
  return page(plan.heading, "study.js",
              {{"varied", toJson(plan.varied)},
               {"replications", plan.replications},
               {"every", plan.every},
               {"outcomes", toJson(outcomes)}});
}

}  // namespace simc::report
