// These tests give the rules of --depfile to a real Make, which must read each odd name as that
// file and as nothing else.
#include "driver/depfile.h"

#include "system/failure.h"
#include "tests/driver/user.h"

namespace simc::test {
namespace {

using Depfile = User;

// `make -q` exits with 0 if the target is up to date, 1 if it is not, and 2 on an error.
TEST_F(Depfile, MakeUnderstandsOddNames) {
  write("Makefile", "include rules\nall: ; true\n");
  write("twice", ".SECONDEXPANSION:\ninclude Makefile\n");
  write("a-b", "what a wildcard would match instead");
  for (const std::string name :
       {"plain",     "a b", "a#b", "a$b",    "$(a)b", "a:b",   "a;b",   "a=b",   "a%b",
        "a|b",       "a*b", "a?b", "a[-]b",  "a\\b",  "a\\ b", "a\\#b", "a\\*b", "a'b\"c",
        "a (1).csv", "a&",  "-a",  "define", "café",  "~",     "~root", "~a b"}) {
    SCOPED_TRACE(name);
    const std::string file = shellWord("./" + name);
    write("rules", driver::dependencyRules("all", {name}));
    fail(0, "touch -d 2001-01-01 " + file + "; touch -d 2002-01-01 all; make -rsq all");
    const bool hasDollar = name.find('$') != std::string::npos;
    if (!hasDollar) fail(0, "make -rsq -f twice all");
    fail(1, "touch -d 2003-01-01 " + file + "; make -rsq all");
    if (!hasDollar) fail(1, "make -rsq -f twice all");
    fail(1, "rm " + file + "; make -rsq all");
  }
}

TEST_F(Depfile, TheTargetMayHaveAnOddNameToo) {
  write("rules", driver::dependencyRules("my $out: 100%/Scenario.j", {"m"}));
  write("Makefile", "include rules\n%.j: ; @echo '$@' from $^\n");
  write("m", "");
  EXPECT_EQ(succeed("make -r 'my $out: 100%/Scenario.j'"), "my $out: 100%/Scenario.j from m\n");
}

TEST_F(Depfile, AFileNamedLikeASpecialTargetDoesNotSteerMake) {
  write(".IGNORE", "");
  write("Makefile", driver::dependencyRules("all", {".IGNORE"}) + "all: ; @false\n");
  fail(2, "make -rs all");
}

TEST_F(Depfile, TheListOfInputsTakesAnyName) {
  EXPECT_EQ(driver::inputList({"a b%", "a$b", "a\tb", "a(b)"}),
            "a\\ b%\ta\\ b\\%\ta b%\n\t\ta$b\n\t\ta\tb\n\t\ta(b)\n");
}

TEST_F(Depfile, NamesThatMakeCannotSpellAreRefused) {
  for (const char* name : {"a\nb", "a\tb", "a\\", "a(b)"}) {
    EXPECT_THROW(driver::dependencyRules("all", {name}), Failure) << name;
  }
}

}  // namespace
}  // namespace simc::test
