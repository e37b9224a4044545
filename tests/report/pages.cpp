// This defines the sample reports that pages.h describes.

#include "tests/report/pages.h"

#include <array>

#include "support/text.h"

namespace simc::test {

std::string globalRow(int iteration, std::string_view variable, int value) {
  const std::string figure = concat(value, ".0");
  return concat(iteration, ",Scenario,", variable, ",1,", figure, ',', figure, ",,", figure, ',',
                figure, '\n');
}

std::string runReport(std::string_view rows, const report::Heading& heading) {
  report::RunReport page(heading);
  page.feed(kSummaryHeader);
  page.feed(rows);
  return page.html();
}

std::string fareStudy(const report::Heading& heading) {
  constexpr std::array<double, 6> kRevenue = {100, 110, 300, 310, 200, 210};
  report::StudyReport page(
      {heading, {{"fare", {"10", "20", "30"}}, {"policy", {"Flat", "Peak"}}}, 5, 1});
  for (std::size_t c = 0; c < kRevenue.size(); ++c) {
    for (const auto statistic : {report::Statistic::Mean, report::Statistic::Sum}) {
      const auto times = [&](double factor) {
        const auto around = [&](double centre) {
          return report::Interval{centre * factor, (centre - 5) * factor, (centre + 5) * factor};
        };
        return report::Estimate{c,         "Scenario",          "revenue",
                                statistic, around(kRevenue[c]), around(kRevenue[c] - kRevenue[0])};
      };
      page.addIteration(1, times(1));
      page.addIteration(2, times(2));
      page.addOutcome(report::Over::Final, times(2));
      page.addOutcome(report::Over::Total, times(3));
      page.addOutcome(report::Over::Peak, times(2));
    }
  }
  return page.html();
}

Json dataOf(const std::string& html) {
  constexpr std::string_view kOpening = R"(<script id="data" type="application/json">)";
  const std::size_t begin = html.find(kOpening) + kOpening.size();
  return Json::parse(html.substr(begin, html.find("</script>", begin) - begin));
}

}  // namespace simc::test
