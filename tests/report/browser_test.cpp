// These tests open reports in headless Chromium and check what is drawn. They run only with
// SIMC_TEST_BROWSER=1.

#include <gmock/gmock.h>
#include <unistd.h>

#include "report/decision_reports.h"
#include "support/text.h"
#include "tests/harness/workspace.h"
#include "tests/report/pages.h"

namespace simc::test {
namespace {

// What a probe can call.
constexpr std::string_view kProbeTools = R"js(
  const all = selector => [...document.querySelectorAll(selector)];
  const texts = selector => all(selector).map(node => node.textContent);
  const chart = i => Chart.getChart(all('canvas')[i]);
  const series = i => chart(i).data.datasets.map(({data}) => data.map(({x, y}) => [x, y]));
  const pixel = (canvas, x, y) => [...canvas.getContext('2d').getImageData(x, y, 1, 1).data];
  const paintAt = (i, x, y) => pixel(chart(i).canvas, chart(i).scales.x.getPixelForValue(x),
                                     chart(i).scales.y.getPixelForValue(y));
  const pick = (name, text) => {
    const menu = document.getElementsByName(name)[0];
    menu.value = text;
    menu.dispatchEvent(new Event('change'));
  };
)js";

class Browser : public testing::Test {
 protected:
  void SetUp() override {
    if (!isSwitchedOn("SIMC_TEST_BROWSER")) {
      GTEST_SKIP() << "install chromium and set SIMC_TEST_BROWSER=1";
    }
  }

  // Opens the page in Chromium, runs the body of a function there, and gives what that returns.
  Json probe(std::string html, std::string_view body, std::string_view fragment = "") {
    html.insert(html.find("<title>"),
                "<script>const errors = []; onerror = message => errors.push(message);</script>");
    html += concat("<script>{", kProbeTools, "const result = (() => {", body, "})();",
                   "document.documentElement.replaceChildren('PROBE ' +",
                   " encodeURIComponent(JSON.stringify({errors, result})) + ' ');}</script>");
    workspace_.write("report.html", html);
    const Outcome outcome = workspace_.shell(
        concat("HOME=$PWD chromium --headless --disable-gpu --disable-quic --no-first-run"
               " --disable-background-networking --disable-component-update --disable-sync"
               " --user-data-dir=profile --window-size=1280,900 --enable-logging=stderr",
               geteuid() == 0 ? " --no-sandbox" : "", " --dump-dom \"file://$PWD/report.html\"",
               shellWord(fragment), R"( | sed -n 's/^<html[^>]*>PROBE \([^ ]*\) .*/\1/p' |
        sed 's/%/\\x/g' | xargs -0 printf %b)"));
    const Json answer = Json::parse(outcome.out, nullptr, false);
    if (answer.is_discarded()) throw std::runtime_error(testing::PrintToString(outcome));
    EXPECT_EQ(answer["errors"], Json::array());
    return answer["result"];
  }

 private:
  Workspace workspace_;
};

TEST_F(Browser, DrawsEveryKindOfCardOfARun) {
  std::string rows;
  for (int i = 1; i <= 2; ++i) {
    rows += concat(i, ",P,age,4,", 8 * i, ',', 2 * i, ",0.0,2.0,2.0\n");
    rows += concat(i, ",P,s=Well,4,", 4 - i, ",0.5,0.5,0.0,1.0\n");
    rows += concat(i, ",P,s=Sick,4,", i, ",0.5,0.5,0.0,1.0\n");
    for (int j = 0; j < 13; ++j) rows += globalRow(i, concat("queue[", j, ']'), i * j);
    for (int j = 0; j < 6; ++j) {
      rows += globalRow(i, concat("board[", j / 3, "][", j % 3, ']'), j == i + 3 ? 1 : 0);
    }
  }
  const Json seen = probe(runReport(rows), R"js(
    const marked = () => [0, 1, 2].filter(x => pixel(all('canvas')[3], x, 1)[0] < 100);
    const seen = {titles: texts('h2'), means: series(0), shares: series(1),
                  layers: [paintAt(1, 1.5, 30), paintAt(1, 1.5, 90)],
                  bar: chart(2).data.datasets[0].data[12], lastBoard: marked()};
    pick('Show', 'sum');
    const slider = all('input')[1];
    slider.value = 0;
    slider.dispatchEvent(new Event('input'));
    return {...seen, sums: series(0), firstBoard: marked(), captions: texts('output')};
  )js");
  EXPECT_EQ(seen, R"({
    "titles": ["P/age", "P/s", "Scenario/queue", "Scenario/board"],
    "means": [[[1, 2], [2, 4]]], "sums": [[[1, 8], [2, 16]]],
    "shares": [[[1, 75], [2, 50]], [[1, 25], [2, 50]]],
    "layers": [[43, 108, 176, 255], [224, 123, 26, 255]],
    "bar": 24, "lastBoard": [2], "firstBoard": [1],
    "captions": ["iteration 2", "iteration 1"]})"_json);
}

TEST_F(Browser, PlaysAFilmOfEachWatchedSpace) {
  const Workspace folder;
  folder.write("m.scenario", R"(
    enum Kind { First, Second }
    watched Grid town = grid(4, 4);
    watched Plane sky = plane(8.0, 8.0);
    watched Network net;
    type Hen {
      watched Kind kind;
      watched bool late;
      void iterate(int day) {
        if (id() == 2) kind = Second;
        late = day == 2;
        town.move(self, day, id());
        sky.move(self, 2.0, 2.0 * floatify(id()));
      }
    }
    create 2 of Hen();
    net.random(Hen, 1.0);)");
  ASSERT_EQ(folder.shell("simc run m.scenario 2 --report film.html").status, 0);
  const Json seen = probe(folder.read("film.html"), R"js(
    const [town, sky, net] = all('canvas.space');
    const cell = (x, y) => pixel(town, 200 * x + 100, 200 * y + 100);
    const seen = {titles: texts('h2').slice(0, 3), last: [cell(2, 1), cell(2, 2), cell(1, 1)],
                  sky: pixel(sky, 200, 400), between: pixel(net, 400, 400)[3] > 0};
    const slider = all('input')[0];
    slider.value = 0;
    slider.dispatchEvent(new Event('input'));
    pick('Colour', 'late');
    return {...seen, first: [cell(1, 2), cell(2, 2)], legend: texts('.legend')[0]};
  )js");
  EXPECT_EQ(seen, R"({
    "titles": ["town", "sky", "net"],
    "last": [[43, 108, 176, 255], [224, 123, 26, 255], [0, 0, 0, 0]],
    "sky": [224, 123, 26, 255], "between": true,
    "first": [[43, 108, 176, 255], [0, 0, 0, 0]], "legend": "falsetrue"})"_json);
}

TEST_F(Browser, DrawsAStudyAndFollowsItsMenus) {
  const Json seen = probe(fareStudy(), R"js(
    const seen = {titles: texts('h2'), byFare: series(0), finding: texts('.answer p')[0],
                  row: texts('tbody tr:nth-child(3) > *'), curves: series(2).length};
    pick('fare =', '20');
    pick('policy =', 'Peak');
    seen.band = [459, 445].map(y => paintAt(2, 1.5, y)[3] > 40 && paintAt(2, 1.5, y)[0] < 100);
    pick('Plot', 'paired difference');
    return {...seen, difference: series(2), rows: all('tbody tr').length};
  )js");
  EXPECT_EQ(seen, R"json({
    "titles": ["Total over iterations, by fare", "Total over iterations, by policy",
               "Scenario/revenue over time", "Paired differences"],
    "byFare": [[[10, 300], [20, 900], [30, 600]], [[10, 330], [20, 930], [30, 630]]],
    "finding": "Scenario/revenue, totalled over iterations, is highest with fare = 20, policy = Peak, at 930 (915 to 945), an interval that overlaps 1 more; lowest with fare = 10, policy = Flat, at 300 (285 to 315).",
    "row": ["20", "Flat", "900", "885 to 915", "600", "585 to 615",
            "600", "590 to 610", "400", "390 to 410", "600", "590 to 610", "400", "390 to 410"],
    "curves": 6, "band": [true, false], "difference": [[[1, 210], [2, 420]]], "rows": 1})json"_json);
}

TEST_F(Browser, OpensAtTheViewThatALinkNames) {
  EXPECT_EQ(probe(fareStudy(), "return texts('tbody th');", "#fare+%3D=30"),
            R"(["30", "Flat", "30", "Peak"])"_json);
}

TEST_F(Browser, DoesNotLeadWithTheTotalOfARunningTotalUnlessAsked) {
  report::StudyReport page({});
  for (const auto& [over, value] : {std::pair(report::Over::Final, 5.0),
                                    {report::Over::Total, 15.0},
                                    {report::Over::Peak, 7.0}}) {
    page.addOutcome(over, {0, "T", "x", report::Statistic::Mean, {value}, {}}, true);
  }
  EXPECT_EQ(probe(page.html(), R"js(return [texts('.answer')[0], ...['total', 'peak'].map(over => {
      pick('Lead with', over);
      return texts('.answer')[0];
    })];)js"),
            R"json(["T/x (mean over objects), at the last iteration, is 5.",
                    "T/x (mean over objects), totalled over iterations, is 15.",
                    "T/x (mean over objects), at its peak, is 7."])json"_json);
}

TEST_F(Browser, LeadsWithThePeakOfAStockThatRunsOut) {
  report::StudyReport page({});
  page.addOutcome(report::Over::Final, {0, "T", "x", report::Statistic::Mean, {0}, {}}, true);
  page.addOutcome(report::Over::Peak, {0, "T", "x", report::Statistic::Mean, {7}, {}}, true);
  EXPECT_THAT(probe(page.html(), "return texts('.answer')[0];").get<std::string>(),
              testing::EndsWith("at its peak, is 7."));
}

TEST_F(Browser, SaysWhichStrategyIsWorthItsCost) {
  using report::Standing;
  report::Decision decision{"T/cost", "T/qalys", {"Usual", "A", "B"}};
  decision.table = {{0, {100, 1}},
                    {2, {600, 3}, Standing::Frontier, {{500, 2}}},
                    {1, {700, 2}, Standing::Dominated}};
  decision.choices = {{0, 0, {1, 0, 0}}, {200, 40, {0.75, 0, 0.25}}, {400, 9, {0.1, 0, 0.9}}};
  decision.addReplication({{90, 1}, {700, 2}, {650, 4}});
  report::StudyReport page({});
  page.addOutcome(report::Over::Final, {0, "T", "cost", report::Statistic::Mean, {100}, {}});
  const Json seen = probe(page.html(&decision), R"js(
    const seen = {answer: texts('.answer p'), plane: series(0), curve: series(1)[2],
                  evpi: series(2)[0], row: texts('.card:nth-child(3) tr:nth-child(2) > *')};
    pick('Willingness to pay', '400');
    return {...seen, dearer: texts('.answer b')[2]};
  )js");
  EXPECT_EQ(seen, R"({
    "answer": ["Usual is the best choice while a unit of T/qalys is worth under 250, and B from 250.",
               "At 200 a unit, Usual is best on average, and in 75% of the replications; perfect information would be worth 40."],
    "plane": [[[0, 0]], [[1, 600]], [[2, 500]], [[0, 0], [2, 500]], [],
              [[0, 0]], [[1, 610]], [[3, 560]]],
    "curve": [[0, 0], [200, 0.25], [400, 0.9]], "evpi": [[0, 0], [200, 40], [400, 9]],
    "row": ["B", "600", "3", "500", "2", "250", "frontier"], "dearer": "B"})"_json);
}

TEST_F(Browser, SaysWhichInputsMatter) {
  const auto indices = [](double first, double total) {
    return report::Indices{{first, first * 0.9, first * 1.1}, {total, total * 0.9, total * 1.1}};
  };
  const report::Sensitivity found{
      {"a", "b", "(chance)"},
      {{"T/x", {indices(0, 0), indices(0.7, 0.8), indices(0.2, 0.3)}}, {"T/y", {}}}};
  EXPECT_EQ(probe(report::sensitivityPage({}, found), R"js(
    const seen = [texts('.answer p'), series(0).map(points => points.map(([, y]) => y))];
    pick('Outcome', 'T/y');
    return [...seen, texts('.answer p')];
  )js"),
            R"json([
    ["T/x depends most on b, which causes 70% of its variance alone, and has a part in 80%.",
     "Next comes the model’s own chance (30%). Fixing a would change little."],
    [[0.7, 0.2, 0], [0.8, 0.3, 0]], ["T/y has no variance to explain."]])json"_json);
}

TEST_F(Browser, ShowsAFitOverItsTargetsAndEachPairOfInputs) {
  const report::Calibration found{
      {{"a", false, 2, 1, {2, 1.1, 2.9}, {1, 2, 3}}, {"n", true, 5, 1, {5, 4, 6}, {6, 5, 4}}},
      {{"T/x", {{1, {10, 5, 15}}, {2, {20, 15, 25}}}, {{1, 11, 1, false}, {2, 40, 1, true}}}}};
  EXPECT_EQ(probe(report::calibrationPage({}, found), R"js(
    return [texts('.answer p'), series(0), paintAt(0, 1.5, 18)[3] > 40, series(3)[0],
            texts('.card .note')];
  )js"),
            R"json([
    ["The targets put a at 2.0 (1.1 to 2.9) and n at 5 (4 to 6), as medians with 95% credible intervals."],
    [[[1, 11]], [[2, 40]], [[1, 10], [2, 20]]], true, [[1, 6], [2, 5], [3, 4]],
    ["Their correlation is -1."]])json"_json);
}

TEST_F(Browser, ExplainsAStudyOfOneRun) {
  report::StudyReport page({});
  const report::Estimate estimate{0, "T", "x", report::Statistic::Mean, {0.25}, {}};
  page.addIteration(1, estimate);
  page.addOutcome(report::Over::Final, estimate);
  page.addOutcome(report::Over::Total, estimate);
  page.addOutcome(report::Over::Peak, estimate);
  const Json seen = probe(page.html(), "return [texts('td'), texts('.note')[0]];");
  EXPECT_EQ(seen[0], R"(["0.25", "", "0.25", "", "0.25", ""])"_json);
  EXPECT_THAT(seen[1].get<std::string>(),
              testing::StartsWith("One replication gives no intervals"));
}

TEST_F(Browser, LabelsHaveTheDigitsThatTellPointsApart) {
  std::string rows;
  for (const char* row : {"1,T,big,1,0,1000000.125", "1,T,small,1,0,1.0000100303E-7",
                          "2,T,big,1,0,1000000.25", "2,T,small,1,0,1.0000200489E-7"}) {
    rows += concat(row, ",,0,0\n");
  }
  EXPECT_EQ(
      probe(runReport(rows), R"js(return [0, 1].map(i => {
      const {scales, data, config} = chart(i);
      const point = {chart: chart(i), dataset: data.datasets[0], parsed: data.datasets[0].data[0]};
      const nearest = scales.y.ticks.find(({value}) => value > [1000000.13, 1.000011e-7][i]);
      return [nearest.label, config.options.plugins.tooltip.callbacks.label(point)];
    });)js"),
      R"([["1,000,000.14", "big: 1,000,000.125"], ["1.000012e-7", "small: 1.00001e-7"]])"_json);

  EXPECT_EQ(probe(runReport("1,T,x,1,0,2.0E-7,,0,0\n"), "return chart(0).scales.y.max < 3e-7;"),
            true);

  report::StudyReport page({{}, {{"step", {"1", "2", "3"}}}, 2, 1});
  const report::Interval figures[] = {
      {1000000.125}, {1000000.25}, {1.0000123e-7, 1.0000011e-7, 1.0000238e-7}};
  for (std::size_t i = 0; i < 3; ++i)
    page.addOutcome(report::Over::Final, {i, "T", "x", report::Statistic::Mean, figures[i], {}});
  EXPECT_EQ(
      probe(page.html(), "return texts('td').filter(text => /\\d/.test(text));"),
      R"(["1,000,000.125", "1,000,000.25", "1.000012e-7", "1.000001e-7 to 1.000024e-7"])"_json);
}

TEST_F(Browser, ShowsUsersTextAsText) {
  const std::string text = "R&D <b>\"fares\"</b> </script><!-- 5 < 6 é.scenario";
  const Json seen =
      probe(runReport("", {text, {{"Model", text}}, {text}}),
            "return [document.title, ...texts('h1, dd, .warning'), all('b').length];");
  EXPECT_EQ(seen, Json::array({text, text, text, text,
                               "There is nothing to plot: no watched variable was reported.", 0}));
}

}  // namespace
}  // namespace simc::test
