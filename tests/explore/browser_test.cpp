// These tests use the page in headless Chromium, through chromium.mjs. They run only with
// SIMC_TEST_BROWSER=1.

#include <gmock/gmock.h>

#include "support/text.h"
#include "tests/explore/exploration.h"

namespace simc::test {
namespace {

// What a script can call, besides `page`.
constexpr std::string_view kScriptTools = R"js(
  const text = id => page.run(id => document.getElementById(id).textContent, id);
  const shows = (id, part) =>
      page.until((id, part) => document.getElementById(id).textContent.includes(part), id, part);
  const settled = async part => { await shows('command', part); await shows('status', 'Up to date'); };
  const click = selector => page.run(it => document.querySelector(it).click(), selector);
  const enter = (selector, value, event = 'change') => page.run((selector, value, event) => {
    document.querySelector(selector).value = value;
    document.querySelector(selector).dispatchEvent(new Event(event, {bubbles: true}));
  }, selector, value, event);
  const save = (name, source) => { fs.writeFileSync('draft', source); fs.renameSync('draft', name); };
  const valueOf = selector => page.run(it => document.querySelector(it).value, selector);
  const lastPoints = () => page.run(() => Object.values(Chart.instances)[0].data.datasets.map(
      ({label, data, hidden}) => hidden ? label : [label, data.at(-1).y]));
)js";

class Page : public testing::Test {
 protected:
  void SetUp() override {
    if (!isSwitchedOn("SIMC_TEST_BROWSER")) {
      GTEST_SKIP() << "install chromium and nodejs, and set SIMC_TEST_BROWSER=1";
    }
  }

  // Runs a script on the session's page, and gives what it has pushed onto `seen`.
  Json use(const Exploration& simc, std::string_view script) const {
    const Json driver = (sourceFolder() / "tests/explore/chromium.mjs").string();
    folder.write("use.mjs",
                 concat("import fs from 'node:fs'; import {withPage} from ", driver.dump(),
                        "; await withPage(process.argv[2], async page => {", kScriptTools,
                        "const seen = [];", script,
                        "console.log(JSON.stringify({seen, errors: page.errors})); });"));
    const Outcome outcome = folder.shell("node use.mjs " + simc.address());
    if (outcome.status != 0) throw std::runtime_error(testing::PrintToString(outcome));
    const Json answer = Json::parse(outcome.out);
    EXPECT_EQ(answer["errors"], Json::array());
    return answer["seen"];
  }

  Workspace folder;
};

TEST_F(Page, FollowsEachKindOfControlAndKeepsTheCurveFromBeforeADrag) {
  folder.write("m.scenario", R"(
    enum Mode { Walk, Bus }
    double fare = 20.0, tip = fare / 10.0, scale = 1.0;
    bool rain;
    Mode mode;
    type T {
      watched double x;
      void iterate(int i) {
        x = (fare + tip) * scale;
        if (rain) x += 100.0;
        if (mode == Bus) x += 1000.0;
      }
    }
    create 2 of T();)");
  const Exploration simc(folder, "m.scenario 3 --range scale=0.01:100:log");
  EXPECT_EQ(use(simc, R"js(
    await settled('--seed 1');
    seen.push(await lastPoints());
    for (const [position, fare] of [[100, 10], [300, 30]]) {
      await enter('[aria-label=fare]', position, 'input');
      await settled(`fare=${fare}`);
    }
    await enter('[aria-label=fare]', 300);
    seen.push(await lastPoints(), await text('earlier'), await valueOf('#global-tip'));

    await enter('[name=Show]', 'sum');
    await click('#global-rain');
    await settled('rain=true');
    seen.push(await lastPoints());

    await enter('#global-mode', 'Bus');
    await enter('#global-tip', '5');
    await enter('[aria-label=scale]', 150, 'input');
    await enter('#seed', '9');
    await settled('--seed 9');
    seen.push(await text('command'), (await lastPoints())[0]);

    await click('.chosen .undo');
    await settled('--seed 9 --set tip');
    seen.push(await valueOf('#global-fare'), await valueOf('[aria-label=fare]'));
    await enter('#seed', 'x');
    await shows('refusal', 'the seed is a whole number');
    await click('#reset');
    await settled('--seed 9 --report');
    seen.push(await valueOf('#seed'), (await lastPoints())[0]);
  )js"),
            R"js([
    [["x", 22]],
    [["x", 33], ["x, before", 22]], "Before: fare = 20", "3",
    [["x", 266], ["x, before", 66]],
    "simc run m.scenario 3 --seed 9 --set fare=30 --set tip=5 --set scale=10 --set rain=true --set mode=Bus --report run.html",
    ["x", 2900],
    "20", "200",
    "9", ["x", 44]])js"_json);
}

TEST_F(Page, KeepsAFilmsPlaceAndHiddenLinesFromRunToRun) {
  folder.write("m.scenario", R"(
    int n = 1;
    watched Grid town = grid(4, 4);
    watched int pair[2];
    type T { void iterate(int i) { town.moveToEmpty(self); pair[0] = n; pair[1] = -n; } }
    create 1 of T();)");
  const Exploration simc(folder, "m.scenario 5");
  EXPECT_EQ(
      use(simc, R"js(
    await settled('--seed 1');
    await enter('[aria-label=iteration]', 1, 'input');
    await page.run(() => {
      const {legend} = Object.values(Chart.instances)[0];
      legend.options.onClick(null, legend.legendItems[0], legend);
    });
    await enter('#global-n', '7');
    await settled('n=7');
    seen.push(await valueOf('.slider output'), await lastPoints());
  )js"),
      R"js(["iteration 2", ["pair[0]", ["pair[1]", -7], "pair[0], before", ["pair[1], before", -1]]])js"_json);
}

TEST_F(Page, ShowsErrorsAndEndlessLoopsAndUsersTextAsText) {
  folder.write("<i>m.while", "<img src=x>");
  const Exploration simc(folder, "'<i>m.while' 1");
  EXPECT_EQ(use(simc, R"js(
    await shows('problem', '<img src=x>');
    seen.push(await text('title'), await text('status'),
              await page.run(() => document.querySelectorAll('img, i').length));
    save('<i>m.while', 'while 1 <= n do skip');
    await shows('status', 'Up to date');
    seen.push(await text('problem'));
    await enter('#global-n', '1');
    await shows('notice', 'endless loop');
    await enter('#global-n', '-3');
    await settled('n=-3');
    seen.push(await text('notice'), (await lastPoints())[0]);
  )js"),
            R"js(["<i>m.while", "Failed", 0, "", "", ["n", -3]])js"_json);
}

}  // namespace
}  // namespace simc::test
