// These helpers build small reports for the tests, and read the data back out of a page.

#pragma once

#include <nlohmann/json.hpp>
#include <string>
#include <string_view>

#include "report/report.h"

namespace simc::test {

using Json = nlohmann::json;

constexpr std::string_view kSummaryHeader = "iteration,type,variable,n,sum,mean,sd,min,max\n";

// A summary row of a global.
std::string globalRow(int iteration, std::string_view variable, int value);

// `rows` lacks the header.
std::string runReport(std::string_view rows, const report::Heading& heading = {});

// Two iterations of Scenario/revenue for fares 10, 20 and 30 under policies Flat and Peak. In
// combination c it is 100, 110, 300, 310, 200 or 210 times the iteration, give or take 5 times.
std::string fareStudy(const report::Heading& heading = {});

// What the page's scripts are given to draw.
Json dataOf(const std::string& html);

}  // namespace simc::test
