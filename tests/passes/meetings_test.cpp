// These tests check which types that meet may still run on all threads, and which sets get an
// index.

#include <gmock/gmock.h>

#include "support/text.h"
#include "tests/harness/compiled.h"

namespace simc::test {
namespace {

Compiled hens(std::string_view body, std::string_view turns = "") {
  return Compiled::text(concat("Grid yard = grid(9, 9); Network net; int eggs;", turns,
                               " type Hen { int age, ring = id(); Hen friend;"
                               "void grow() { age++; } void iterate(int i) {\n",
                               body, "} } create 500 of Hen();"));
}

std::string whyOrdered(std::string_view body) {
  const passes::TypePlan plan = hens(body).findings.types.at(0);
  return plan.schedule == passes::Schedule::Ordered
             ? plan.scheduleObstacle.value_or(passes::Obstacle{}).reason
             : "";
}

TEST(Meetings, LookingAtWhatNoTurnChangesIsParallel) {
  EXPECT_EQ(whyOrdered("age = friend.ring + net.degree(self);"), "");
  EXPECT_EQ(whyOrdered("age = count(Hen h : yard.near(self, 1)); eggs++;"), "");
  EXPECT_EQ(whyOrdered("if (friend.ring > 3) die();"), "");
}

TEST(Meetings, WhatAnotherTurnCouldSeeIsOrdered) {
  EXPECT_EQ(whyOrdered("age = friend.age;"),
            "reads 'age' of another object, whose turn can change it");
  EXPECT_EQ(whyOrdered("friend.grow();"), "writes 'age' of another object");
  EXPECT_EQ(whyOrdered("yard.wander(self);"), "moves an object in 'yard'");
  EXPECT_EQ(whyOrdered("net.link(self, friend);"), "changes the network 'net'");
  EXPECT_EQ(whyOrdered("friend.die();"), "lets another object die");
  EXPECT_EQ(whyOrdered("if (alive(friend)) die();"), "sees who is alive, and can die");
}

TEST(Meetings, ASimultaneousTypeMayChangeOnlyItself) {
  const char* allowed = "age = friend.age; yard.wander(self); create 1 of Hen(); die(); stop();";
  EXPECT_EQ(hens(allowed, "simultaneous").messages(), "");
  for (const char* body : {"friend.age = 1;", "self.age++;", "eggs++;", "yard.wander(friend);",
                           "net.unlink(self, friend);", "friend.die();", "friend.grow();"}) {
    EXPECT_THAT(hens(body, "simultaneous").problems(),
                testing::ElementsAre(Problem::NotSimultaneous))
        << body;
  }
}

TEST(Meetings, OnlyAFieldThatConstructionSettlesIsAKey) {
  const Compiled keyed = hens("friend = first(Hen h : all() if h.ring == age && h != self);");
  EXPECT_EQ(keyed.findings.keyed.size(), 1);
  EXPECT_EQ(keyed.messages(), "");
  const Compiled scanned = hens("age = count(Hen h : all() if h.age == 3);");
  EXPECT_TRUE(scanned.findings.keyed.empty());
  EXPECT_THAT(scanned.messages(), testing::HasSubstr("such as count(Hen.age == ...)"));
}

TEST(Meetings, AGridCountsByAKeyOnlyIfNothingElseOfTheMembersMatters) {
  const auto countsByKey = [](std::string_view space, std::string_view condition) {
    const Compiled compiled = Compiled::text(concat(
        space, "type Hen { int ring = 1 ... 3, breed = 1 ... 3, age; float size = 0.0 ... 1.0;",
        "void iterate(int i) { age = count(Hen h : yard.near(self, 2) if ", condition, "); } }",
        "create 9 of Hen();"));
    EXPECT_EQ(compiled.messages(), "");
    return !compiled.findings.soleKeys.empty();
  };
  const std::string_view grid = "Grid yard = grid(9, 9);";
  EXPECT_TRUE(countsByKey(grid, "h.ring == age || h.ring > 2"));
  for (const char* other : {"h.age == 1", "h.ring == h.breed", "h.ring == 1 && h != self",
                            "h.size < 0.5", "age == 1"}) {
    EXPECT_FALSE(countsByKey(grid, other)) << other;
  }
  EXPECT_FALSE(countsByKey("Plane yard = plane(9.0, 9.0);", "h.ring == 1"));
}

}  // namespace
}  // namespace simc::test
