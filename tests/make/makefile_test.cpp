// These tests use each target of Makefile.jasmin, by itself and from a Makefile that includes it,
// and check that things are rebuilt when they must be and not otherwise.
#include "tests/make/make.h"

namespace simc::test {
namespace {

namespace fs = std::filesystem;

TEST_F(Make, RunsAScenarioAndPrintsOnlyItsResults) {
  EXPECT_THAT(alone("ITERATIONS=2 run"), Prints("Shop/takings (1): 10\nShop/takings (2): 20\n"));
  EXPECT_THAT(shell("java -cp out Scenario 1"), Prints("Shop/takings (1): 10\n"));

  const Outcome again = alone("ITERATIONS=1 RUNFLAGS='--set price=3' run");
  EXPECT_THAT(again, Prints("Shop/takings (1): 15\n"));
  EXPECT_EQ(again.err, "") << "nothing had to be rebuilt";
}

TEST_F(Make, RebuildsWhenAndOnlyWhenAnInputChanged) {
  write("my-simc", "#!/bin/sh\nexec simc \"$@\"\n");
  fs::permissions(path() / "my-simc", fs::perms::owner_all);
  const auto make = [&](std::string_view more) { return alone(concat("SIMC=./my-simc ", more)); };
  ASSERT_THAT(make(""), Prints(""));

  edit("unrelated.model", "");
  EXPECT_THAT(make("-q ITERATIONS=9 RUNFLAGS=--seed=2"), IsUpToDate());
  for (const char* change : {"-W town.scenario", "-W shop.model", "-W my-simc", "SIMCFLAGS=-O0",
                             "SCENARIO=unrelated.model"}) {
    EXPECT_THAT(make(concat("-q ", change)), IsOutOfDate()) << change;
  }

  edit("shops.csv", "units\n7\n");
  EXPECT_THAT(make("ITERATIONS=1 run"), Prints("Shop/takings (1): 14\n"));
  EXPECT_THAT(make("-q"), IsUpToDate());
  fs::remove(path() / "out/Shop.class");
  EXPECT_THAT(make("-q"), IsOutOfDate());
}

TEST_F(Make, SurvivesTheRemovalOfAnImport) {
  ASSERT_THAT(alone("classes"), Prints(""));
  fs::remove(path() / "shop.model");
  edit("town.scenario", concat(kShop, "create 1 of Shop(1);"));
  EXPECT_THAT(alone("ITERATIONS=1 run"), Prints("Shop/takings (1): 2\n"));
}

TEST_F(Make, FailsWhenJasminDoesAndTriesAgainNextTime) {
  write("spoiler", "printf 'no such thing\\n' >>out/Shop.j; exec jasmin \"$@\"");
  ASSERT_THAT(alone("classes"), Prints(""));
  for (const char* jasmin : {"sh spoiler", "true", "false"}) {
    EXPECT_THAT(alone(concat("ITERATIONS=1 run JASMIN=", shellWord(jasmin))),
                FailsWith("Jasmin failed"))
        << jasmin;
    EXPECT_FALSE(has("out/Shop.class")) << jasmin;
    EXPECT_THAT(alone(concat("-q JASMIN=", shellWord(jasmin))), IsOutOfDate());
  }
}

TEST_F(Make, FirstRemakesAnInputThatHasARuleOfItsOwn) {
  write("town.scenario", R"(import "shop.model"; create Shop from "n=1 shops.txt";)");
  writeMakefile("name = n=1\\ shops.txt\n$(name): shops.csv ; @cp $< '$@'\n");
  const std::string make = "make -s SCENARIO=town.scenario ITERATIONS=1 ";
  EXPECT_THAT(shell("cp shops.csv 'n=1 shops.txt' && " + make + "classes"), Prints(""));
  edit("shops.csv", "units\nseven\n");
  EXPECT_THAT(shell(make + "run"), FailsWith("'seven'"));
  edit("shops.csv", "units\n7\n");
  EXPECT_THAT(shell(make + "run"), Prints("Shop/takings (1): 14\n"));
}

TEST_F(Make, RebuildsIfAnyRecordIsMissingOrDamaged) {
  writeMakefile("ITERATIONS = 1\n");
  const std::string make = "make -s SCENARIO=town.scenario ";
  write("a$b.model", "");
  write("town.scenario", R"(import "a$b.model"; )" + read("town.scenario"));
  ASSERT_THAT(shell(make + "classes town.csv"), Prints(""));

  std::vector<std::pair<std::string, std::string>> records = {
      {".simc-files", "classes"},
      {"Shop.class", "classes"},
      {".simc-make/assembled", "classes"},
      {".simc-make/made-town.csv/command", "town.csv"}};
  for (const std::string name : {"inputs.d", "odd-inputs", "inputs.sum", "command"}) {
    records.emplace_back(".simc-make/made-classes/" + name, "classes");
    records.emplace_back(".simc-make/made-town.jar/" + name, "town.csv");
  }
  for (const auto& [record, goal] : records) {
    for (const char* damage :
         {"rm $f", ": >$f", "truncate -s 9 $f", "echo '$(error not a rule' >>$f"}) {
      EXPECT_THAT(shell(concat("f=out/", record, "; cp -p $f saved; ", damage, "; ", make, "-q ",
                               goal, "; status=$?; mv saved $f; exit $status")),
                  IsOutOfDate())
          << record << ": " << damage;
    }
  }
  EXPECT_THAT(shell(make + "-q classes town.csv"), IsUpToDate());

  edit("shops.csv", "units\n7\n");
  EXPECT_THAT(shell("rm out/.simc-make/*/inputs.d; " + make + "ITERATIONS=1 run"),
              Prints("Shop/takings (1): 14\n"));
  write("out/.simc-make/made-town.jar/product", "shop.model\n");
  EXPECT_THAT(shell(make + "clean"), Prints(""));
  EXPECT_TRUE(has("shop.model"));
}

TEST_F(Make, SaysWhatIsWrongOrMissing) {
  EXPECT_THAT(alone("run"), FailsWith("ITERATIONS=20"));
  EXPECT_THAT(alone("SCENARIO= run"), FailsWith("SCENARIO=model.scenario"));
  EXPECT_THAT(alone("OUT= clean"), FailsWith("OUT must name a folder"));
  edit("shop.model", "type Shop { watched int x }");
  EXPECT_THAT(alone("ITERATIONS=1 run"), FailsWith("shop.model:1:"));
}

TEST_F(Make, PutsThePackageAndTheDataInAJar) {
  ASSERT_THAT(alone("-j4 SIMCFLAGS='--package org.example' classes jar"), Prints(""));
  EXPECT_THAT(shell("rm -r out shops.csv && java -jar town.jar 1"),
              Prints("org/example/Shop/takings (1): 10\n"));
}

TEST_F(Make, TakesNamesWithSpacesAndQuotes) {
  fs::rename(path() / "town.scenario", path() / "Bob's town.scenario");
  const std::string names = R"( SCENARIO="Bob's town.scenario" OUT='my out' )";
  EXPECT_THAT(alone(names + "ITERATIONS=1 run jar"), Prints("Shop/takings (1): 10\n"));
  EXPECT_TRUE(has("Bob's town.jar"));
  EXPECT_THAT(alone(names + "-q classes jar"), IsUpToDate());
  EXPECT_THAT(alone(names + "-q -W shop.model classes"), IsOutOfDate());
  EXPECT_THAT(alone(names + "-q -W shop.model jar"), IsOutOfDate());
  EXPECT_THAT(alone(names + "clean"), Prints(""));
  EXPECT_FALSE(has("my out"));
}

TEST_F(Make, CleansOnlyWhatItMade) {
  const std::string before = files();
  ASSERT_THAT(alone("OUT=. SIMCFLAGS='--package a.b' classes jar"), Prints(""));
  EXPECT_THAT(alone("OUT=. clean"), Prints(""));
  EXPECT_EQ(files(), before);
}

TEST_F(Make, MakesManyResultsAtOnceForAnIncludingMakefile) {
  write("far/city.scenario", R"(import "../shop.model"; create 1 of Shop(50);)");
  writeMakefile(
      "ITERATIONS = 1\n"
      "all: town.csv far/city.csv\n"
      "far/city.csv: RUNFLAGS = --format summary --set price=3\n"
      "clean: ; @echo mine too\n");
  const std::string before = files();

  ASSERT_THAT(shell("make -j8"), Prints(""));
  EXPECT_EQ(read("town.csv"), "iteration,type,id,takings\n1,Shop,1,10\n");
  EXPECT_THAT(read("far/city.csv"), HasSubstr("1,Shop,takings,1,150.0,"));
  EXPECT_THAT(shell("make -q"), IsUpToDate());
  EXPECT_THAT(shell("make -q -W shop.model far/city.csv"), IsOutOfDate());
  EXPECT_THAT(shell("make -q -W shops.csv far/city.csv"), IsUpToDate());
  EXPECT_THAT(shell("make -q -W shops.csv town.csv"), IsOutOfDate());
  EXPECT_THAT(shell("make -q ITERATIONS=2 town.csv"), IsOutOfDate());
  EXPECT_THAT(shell("make -q ITERATIONS=2 town.jar"), IsUpToDate());

  EXPECT_THAT(shell("make clean"), Prints("mine too\n"));
  EXPECT_EQ(files(), before);
}

TEST_F(Make, NeverOverwritesDataThatHasItsScenariosName) {
  fs::rename(path() / "town.scenario", path() / "shops.scenario");
  writeMakefile("ITERATIONS = 1\n");
  ASSERT_THAT(shell("make shops.jar"), Prints(""));
  edit("shop.model", kShop);
  const Outcome outcome = shell("make -s shops.jar shops.csv && make -s clean");
  EXPECT_THAT(outcome, Prints(""));
  EXPECT_EQ(outcome.err, "");
  EXPECT_EQ(read("shops.csv"), "units\n5\n");
}

TEST_F(Make, LeavesNoResultOfAFailedRun) {
  write("town.scenario",
        "type T { watched int x; void iterate(int i) { x = 1 / (2 - i); } }\n"
        "create 1 of T();");
  writeMakefile("");
  EXPECT_THAT(shell("make ITERATIONS=2 town.csv"), FailsWith("division by zero"));
  EXPECT_FALSE(has("town.csv"));
}

}  // namespace
}  // namespace simc::test
