// These tests check that journals give back their sound records, and none that is torn or damaged.

#include "study/runs/run_store.h"
#include "tests/driver/user.h"

namespace simc::test {
namespace {

using study::Ending;

class Journals : public User {
 protected:
  static std::string rowsOf(int run) {
    return concat("1,T,x,1,", run, ".0,", run, ".0,,0.0,0.0\n");
  }
  static std::string success(int run) {
    return study::formatRecord(run, {Ending::Success, rowsOf(run), ""});
  }
};

TEST_F(Journals, CutOffAnywhereTheyLoseOnlyTheLastRecord) {
  const std::string whole = success(0) + success(1);
  for (std::size_t size = 0; size <= whole.size(); ++size) {
    write("a.journal", whole.substr(0, size));
    study::RunStore store(path(), 2);
    EXPECT_EQ(store.missing(), size == whole.size() ? 0 : size >= success(0).size() ? 1 : 2);
    write("a.journal", whole);
    store.refresh();
    EXPECT_EQ(store.read(0).rows + store.read(1).rows, rowsOf(0) + rowsOf(1)) << size;
  }
}

TEST_F(Journals, ADamagedByteNeverGivesAWrongResult) {
  for (std::size_t at = 0; at < success(0).size(); ++at) {
    std::string damaged = success(0) + success(1) + success(2);
    damaged[at] ^= 1;
    write("a.journal", damaged);
    study::RunStore store(path(), 3);
    EXPECT_EQ(store.read(0).ending, Ending::Unknown) << at;
    EXPECT_THAT(store.read(1).rows, testing::AnyOf("", rowsOf(1))) << at;
    EXPECT_EQ(store.read(2).rows, rowsOf(2)) << at;
  }
}

TEST_F(Journals, OnlyAMachinesFaultIsTriedAgain) {
  const study::Record full{Ending::MachineFault, "", "out of memory\n"};
  write("a.journal", study::formatRecord(0, {Ending::ModelFault, "", "one\ntwo\n"}) +
                         study::formatRecord(1, full) + success(1) + success(1) + success(2) +
                         study::formatRecord(2, full) + study::formatRecord(3, full) + success(9));
  study::RunStore store(path(), 5);
  EXPECT_EQ(store.read(0).message, "one\ntwo\n");
  EXPECT_EQ(store.read(1).rows + store.read(2).rows, rowsOf(1) + rowsOf(2));
  EXPECT_EQ(store.nextUnsettled(0), 3);
  EXPECT_EQ(store.unsettled(), 2);
  EXPECT_EQ(store.missing(), 1);
  EXPECT_TRUE(store.hasSurplus());
}

TEST_F(Journals, ThereMayBeMoreThanCanBeOpenAtOnce) {
  constexpr int kJournals = 1100;
  for (int run = 0; run < kJournals; ++run) write(concat(run, ".journal"), success(run));
  study::RunStore store(path(), kJournals);
  for (int run = 0; run < kJournals; ++run) ASSERT_EQ(store.read(run).rows, rowsOf(run));
}

}  // namespace
}  // namespace simc::test
