// Every page is web/page.html with a script and that script's data in it. These functions turn
// figures into such data, and put the page together.

#pragma once

#include <nlohmann/json.hpp>
#include <string>
#include <string_view>

#include "report/curve.h"
#include "report/report.h"

namespace simc::report {

using Json = nlohmann::json;

// What is not finite becomes null. Whole numbers become integers, which are never rounded.
Json number(double value);
// Rounds the fractions of one plot, as rounding.h describes.
Json rounded(Json json);

// [estimate, low, high], or [estimate] if it has no bounds.
Json toJson(const Interval& interval);
// The same, after the iteration.
Json toJson(const Point& point);
Json toJson(const Decision& decision);

// `script` is the module in web/ that draws the content.
std::string page(const Heading& heading, std::string_view script, Json content);

}  // namespace simc::report
