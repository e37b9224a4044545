// These tests type good and bad command lines, and check simc's messages and exit status.

#include "tests/driver/models.h"
#include "tests/driver/user.h"

namespace simc::test {
namespace {

class CommandLine : public User {
 protected:
  CommandLine() {
    write("m.scenario", kCounter);
    write("warns.scenario", concat(kCounter, "float price = 3;\n"));
  }
};

TEST_F(CommandLine, MistakesHaveStatus2AndWriteNothing) {
  const Files before = contents(".");
  const std::pair<const char*, const char*> mistakes[] = {
      {"", "no scenario file"},
      {"m.scenario 20", "simc run MODEL.scenario ITERATIONS"},
      {"m.scenario --chek", "did you mean '--check'?"},
      {"run m.scenario 1 --vary a=1,2", "it is an option of 'simc sweep'\n"},
      {"run m.scenario 1 --range=a=1:2",
       "of 'simc explore', 'simc sensitivity' and 'simc calibrate'"},
      {"m.scenario --che", "unknown option '--che'"},
      {"m.scenario -x", "unknown option '-x'"},
      {"m.scenario -d", "error: -d needs a value"},
      {"m.scenario -d ''", "-d needs a value"},
      {"m.scenario -d --check", "-d needs a value"},
      {"m.scenario --check=yes", "--check takes no value"},
      {"m.scenario -O2", "-O takes 0 or 1, not '2'"},
      {"m.scenario --depfile", "error: --depfile needs a value"},
      {"m.scenario --depfile=", "error: --depfile needs a value"},
      {"m.scenario -Wno-such", "the warnings are conversion"},
      {"m.scenario --color=pink", "auto, always or never"},
      {"m.scenario --package 'a b'", "cannot be the name of a package"},
      {"m.scenario --depfile m.scenario", "will not overwrite 'm.scenario'"},
      {"run m.scenario", "number of iterations is missing"},
      {"run m.scenario -5", "ITERATIONS must be a whole number"},
      {"run m.scenario 2147483648", "ITERATIONS must be a whole number"},
      {"run m.scenario 1 2", "unexpected argument '2'"},
      {"run m.scenario 1 --seed 18446744073709551616", "--seed must be a whole number"},
      {"run m.scenario 1 --every 0", "--every must be a whole number from 1"},
      {"run m.scenario 1 --threads two", "--threads must be a whole number"},
      {"run m.scenario 1 --format xml", "text, csv or summary"},
      {"run m.scenario 1 --report r.html --format csv", "takes no other --format"},
      {"run m.scenario 1 --report r --output ./r", "name the same file"},
      {"run m.scenario 1 --output ./m.scenario", "will not overwrite"},
  };
  for (const auto& [arguments, message] : mistakes) {
    EXPECT_THAT(fail(2, concat("simc ", arguments)),
                AllOf(StartsWith("simc: error: "), HasSubstr(message)));
  }
  EXPECT_EQ(contents("."), before);
}

TEST_F(CommandLine, HelpAndVersionAreResults) {
  EXPECT_THAT(succeed("simc --version"), testing::MatchesRegex("simc [0-9.]+\n"));
  EXPECT_THAT(succeed("simc --help"), HasSubstr("--depfile FILE"));
  EXPECT_THAT(succeed("simc run --help"), HasSubstr("--threads N"));
  EXPECT_THAT(succeed("simc sweep --help"), HasSubstr("--vary NAME=VALUES"));
  EXPECT_THAT(succeed("simc run m.scenario --help"),
              testing::EndsWith("can be set:\n  int step\n  Mode mode (Bus or Car)\n"));
}

TEST_F(CommandLine, TheDocsHaveEveryOption) {
  std::string docs;
  for (const char* page :
       {"commands", "studies", "cost-effectiveness", "sensitivity", "calibration"}) {
    docs += readFile(sourceFolder() / concat("docs/", page, ".md"));
  }
  const auto options =
      linesOf(succeed("for c in '' run sweep sensitivity calibrate; do simc $c --help; done | grep "
                      "-o '^  -[-A-Za-z]*' | tr -d ' '"));
  EXPECT_GT(options.size(), 20U);
  for (const std::string& option : options) EXPECT_NE(docs.find('`' + option), docs.npos) << option;
}

TEST_F(CommandLine, WarningsCanBeSilencedOrMadeFatal) {
  const std::string check = "simc --check warns.scenario ";
  EXPECT_THAT(fail(0, check), StartsWith("warns.scenario:7:15: warning: "));
  EXPECT_EQ(fail(0, check + "-w"), "");
  EXPECT_EQ(fail(0, check + "-Wno-conversion -Werror"), "");
  EXPECT_THAT(fail(0, check + "-Wno-precedence"), HasSubstr("[-Wconversion]"));
  EXPECT_THAT(fail(0, check + "-Werror -Wno-error"), HasSubstr("warning: "));
  EXPECT_THAT(fail(1, "simc warns.scenario -Werror -d out"), HasSubstr("error: "));
  EXPECT_FALSE(has("out"));
}

TEST_F(CommandLine, ColourIsForTerminalsUnlessForced) {
  const auto coloured = [&](std::string_view script) {
    return succeed(concat("unset NO_COLOR; export TERM=xterm; ", script)).find('\x1b') !=
           std::string::npos;
  };
  EXPECT_FALSE(coloured("simc --check warns.scenario 2>&1"));
  EXPECT_TRUE(coloured("NO_COLOR=1 simc --check warns.scenario --color=always 2>&1"));
  EXPECT_TRUE(coloured("script -qc 'simc --check warns.scenario' /dev/null"));
  EXPECT_FALSE(coloured("NO_COLOR=1 script -qc 'simc --check warns.scenario' /dev/null"));
  EXPECT_FALSE(coloured("script -qc 'simc --check warns.scenario --color=never' /dev/null"));
}

TEST_F(CommandLine, AStudyNamesItsReportOnlyOnATerminal) {
  const std::string sweep = "simc sweep m.scenario 1 --replications 2 -d study";
  EXPECT_EQ(succeed(sweep + " 2>&1"), "");
  EXPECT_THAT(succeed(concat("script -qc '", sweep, "' /dev/null")),
              HasSubstr("the report is 'study/report.html'"));
}

}  // namespace
}  // namespace simc::test
