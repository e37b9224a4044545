// These tests hold the printed middle form to text written by hand, for a sound program and for
// one with errors, whose tree the front end must keep.

#include "ir/printer.h"

#include <gmock/gmock.h>

#include "tests/harness/compiled.h"
#include "tests/harness/workspace.h"

namespace simc::test {
namespace {

TEST(Printer, LeavesNothingImplicit) {
  const Compiled compiled = Compiled::valid(R"(
    enum Mode { Train, Car }
    float fare[Mode] = {20.0, 35.5};
    void bump(int& n) { n++; }
    type Rider {
      static int trips;
      watched Mode mode = 1.0 : Train | 3.0 : Car;
      void iterate(int day) {
        for (int i = 0; i < day && !bernoulli(0.5); i++) { int i = -1; bump(trips); }
        if (fare[mode] > (1 ... day) * 2.0) die(); else if (true) return; else create 2 of Rider();
        trips += count(Rider.mode == Car);
      }
    }
    create 5 of Rider();)",
                                            {.package = "", .optimise = false});
  EXPECT_EQ(ir::print(compiled.program), R"(float[Mode] @fare sized(2) = {20.0, 35.5}
int @Rider.trips

void @bump(int& n) {
  n = add.int(<current>, 1)
}

type Rider {
  watched Mode .mode = choose.Mode(1.0: Train, 3.0: Car)

  void .iterate(int day) {
    {
      int i = 0
      while and.bool(less.bool(i, day), not.bool(bernoulli.bool(0.5))) {
        int i'2 = negate.int(1)
        @bump(@Rider.trips)
      } step {
        i = add.int(<current>, 1)
      }
    }
    if greater.bool(@fare[.mode], multiply.float(convert.float(between.int(1, day)), 2.0)) {
      die.void()
    } else if true {
      return
    } else {
      create 2 of Rider()
    }
    @Rider.trips = add.int(<current>, #0)
  }
}

#0 = count over Rider of equal.bool(.mode, Car)

create 5 of Rider()
)");
}

TEST(Printer, ShowsWhatWasUnderstoodOfAFaultyProgram) {
  const Compiled compiled =
      Compiled::text("int a = b + 1; type T { int x = 2; } create 1 of U(); float c = 3.0;");
  EXPECT_FALSE(compiled.program.complete);
  EXPECT_EQ(ir::print(compiled.program), R"(int @a = add.?(?, 1)
float @c = 3.0

type T {
  int .x = 2
}

create 1 of ?()
)");
}

TEST(Printer, DumpIrAddsTheFindings) {
  const Workspace folder;
  folder.write("m.scenario",
               "int g;\nint f() { return 1 ... g; }\n"
               "type T { int x, y; void iterate(int i) { x = f(); g = y; } }\ncreate 1 of T();");
  const Outcome outcome = folder.shell("simc m.scenario --check --dump-ir && ls");
  EXPECT_EQ(outcome.out, R"(int @g

// can: draw, fault
// reached from: iterate
int @f() {
  return between.int(1, @g)
}

// T: ordered (one object at a time, on one thread)
//   m.scenario:3: not parallel: writes the shared variable 'g'
//   stored in columns: 20 bytes an object
//   optimised, with no branch on an object
// iterate reads: .y, @g
// iterate writes: .x, @g
type T {
  int .x
  int .y

  // can: draw, fault
  // reached from: iterate
  void .iterate(int i) {
    .x = @f()
    @g = .y
  }

  kernel(int iteration) {
    {
      each row {
        int g = @g
        resume_stream.void(stream_start.long(), 0)
        int t = between.int(1, g)
        @g = .y
        .x = t
      }
    }
  }
}

create 1 of T()
m.scenario
)") << outcome;
}

}  // namespace
}  // namespace simc::test
