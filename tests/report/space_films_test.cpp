// These tests give the report of a run the film of a space, and check the data in its page.

#include <gmock/gmock.h>

#include "support/text.h"
#include "tests/harness/workspace.h"
#include "tests/report/pages.h"

namespace simc::test {
namespace {

Json cardOfPlane(std::string_view frames) {
  report::RunReport report({});
  report.feed(kSummaryHeader);
  const std::string_view header =
      R"({"spaces":[{"name":"sky","kind":"plane","width":8.0,"height":2.0,"torus":true}],)"
      R"("types":[{"name":"Bird","variables":[]}]})";
  return dataOf(report.html(concat(header, '\n', frames)))["cards"][0];
}

std::string frameOfBirds(int iteration, int listed, int total) {
  const std::string list = concat('[', repeated("1,", listed - 1), "1]");
  return concat(R"({"space":0,"iteration":)", iteration, R"(,"total":)", total,
                R"(,"groups":[{"type":0,"values":[],"ids":)", list, R"(,"x":)", list, R"(,"y":)",
                list, "}]}\n");
}

TEST(SpaceFilms, GivePlacesOnAPlaneAsSharesOfItsSides) {
  const Json card = cardOfPlane(frameOfBirds(7, 1, 1));
  EXPECT_EQ(card["title"], "sky");
  EXPECT_EQ(card["notes"], Json::array());
  EXPECT_EQ(card["frames"][0]["groups"], R"([{"type":0,"values":[],"x":[0.125],"y":[0.5]}])"_json);
}

TEST(SpaceFilms, AreThinnedToTheirEndsAndSaySo) {
  std::string frames;
  for (int iteration = 1; iteration <= 4; ++iteration) {
    frames += frameOfBirds(iteration, 100'001, 200'000);
  }
  const Json card = cardOfPlane(frames);
  std::vector<int> iterations;
  for (const Json& frame : card["frames"]) iterations.push_back(frame["iteration"]);
  EXPECT_THAT(iterations, testing::ElementsAre(1, 3, 4));
  EXPECT_EQ(card["notes"].size(), 2);
}

TEST(SpaceFilms, AreRefusedIfTheyAreCutShort) {
  EXPECT_THROW(cardOfPlane(frameOfBirds(1, 1, 1).substr(0, 40)), std::runtime_error);
}

}  // namespace
}  // namespace simc::test
