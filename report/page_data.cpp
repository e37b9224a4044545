// This writes numbers as a page's data, and fills web/page.html with that data, the scripts and the
// styles.

#include "report/page_data.h"

#include <cmath>
#include <utility>

#include "report/rounding.h"
#include "report/scripts.h"

namespace simc::report {
namespace {

template <typename Visit>
void eachNumber(Json& json, const Visit& visit) {
  if (json.is_number()) visit(json);
  if (!json.is_structured()) return;
  for (Json& part : json) eachNumber(part, visit);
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

}  // namespace

Json number(double value) {
  constexpr double kExactlyWhole = 1e15;
  if (!std::isfinite(value)) return nullptr;
  if (value == std::trunc(value) && std::abs(value) < kExactlyWhole) {
    return static_cast<std::int64_t>(value);
  }
  return value;
}

Json rounded(Json json) {
  std::vector<double> numbers;
  eachNumber(json, [&](const Json& one) { numbers.push_back(one.get<double>()); });
  const Rounding rounding(std::move(numbers));
  eachNumber(json, [&](Json& one) {
    if (one.is_number_float()) one = rounding(one.get<double>());
  });
  return json;
}

Json toJson(const Interval& interval) {
  Json json = Json::array({number(interval.estimate)});
  if (std::isfinite(interval.low) && std::isfinite(interval.high)) {
    json.push_back(number(interval.low));
    json.push_back(number(interval.high));
  }
  return json;
}

Json toJson(const Point& point) {
  Json json = toJson(point.value);
  json.insert(json.begin(), point.iteration);
  return json;
}

// Fills each @name@ of page.html. What is filled in is not searched again.
std::string page(const Heading& heading, std::string_view script, Json content) {
  content["title"] = heading.title;
  content["facts"] = Json::array();
  for (const auto& [name, value] : heading.facts)
    content["facts"].push_back(Json::array({name, value}));
  content["warnings"] = heading.warnings;

  std::string html;
  std::string_view rest = webFile("page.html");
  for (std::size_t open = 0; (open = rest.find('@')) != std::string_view::npos;) {
    const std::size_t close = rest.find('@', open + 1);
    const std::string_view name = rest.substr(open + 1, close - open - 1);
    html += rest.substr(0, open);
    if (name == "data") {
      html += scriptData(content);
    } else if (name == "script") {
      html += joinedModules(script);
    } else {
      html += webFile(name);
    }
    rest.remove_prefix(close + 1);
  }
  return html += rest;
}

}  // namespace simc::report
