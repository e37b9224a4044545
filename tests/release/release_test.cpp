// These tests hold the compiler to what its first release did. The script `record` wrote runs.txt
// and the folders in study/ with that release, and describes their form. A failure here means that
// a user's results have changed, so it is never mended by recording again.
#include <gmock/gmock.h>

#include <regex>

#include "support/files.h"
#include "support/text.h"
#include "tests/harness/batch.h"

namespace simc::test {
namespace {

namespace fs = std::filesystem;

using Fields = std::vector<std::string>;

struct RecordedProgram {
  std::string path;
  std::string warnings;
  std::vector<Fields> runs;  // "run", arguments, status, hash, message
};

std::vector<RecordedProgram> recordedPrograms(std::string_view folder) {
  std::vector<RecordedProgram> programs;
  for (const std::string& line : linesOf(readFile(sourceFolder() / "tests/release/runs.txt"))) {
    const Fields fields = split(line, '\t');
    if (fields.at(0) == "program") {
      programs.push_back({fields.at(1), fields.at(2), {}});
    } else {
      programs.back().runs.push_back(fields);
    }
  }
  std::erase_if(programs, [&](const auto& each) { return !each.path.starts_with(folder); });
  return programs;
}

std::string warningsIn(const std::string& messages) {
  static const std::regex kWarning(R"(([^:]+:\d+):\d+: warning: .*\[-W(.*)\])");
  std::string warnings;
  for (const std::string& line : linesOf(messages)) {
    if (std::smatch match; std::regex_match(line, match, kWarning)) {
      warnings += concat(warnings.empty() ? "" : " ", match.str(1), ':', match.str(2));
    }
  }
  return warnings;
}

std::vector<std::string> hashesOfOutput(const std::vector<Outcome>& runs) {
  const Workspace folder;
  std::string command = "sha1sum";
  for (std::size_t i = 0; i < runs.size(); ++i) {
    folder.write(concat(i), runs[i].out);
    command += concat(' ', i);
  }
  return linesOf(folder.shell(command + " | cut -d' ' -f1").out);
}

void expectAsRecorded(const RecordedProgram& recorded, const BatchResult& result) {
  SCOPED_TRACE(recorded.path);
  ASSERT_EQ(result.compilation.status, 0) << result.compilation;
  EXPECT_EQ(warningsIn(result.compilation.err), recorded.warnings);
  ASSERT_EQ(result.assemblyErrors, "");
  const std::vector<std::string> hashes = hashesOfOutput(result.runs);
  for (std::size_t i = 0; i < recorded.runs.size(); ++i) {
    const Outcome& run = result.runs.at(i);
    const std::string message = run.err.substr(0, run.err.find_last_not_of('\n') + 1);
    const Fields now = {"run", recorded.runs[i].at(1), concat(run.status), hashes.at(i), message};
    EXPECT_EQ(now, recorded.runs[i]) << run;
  }
}

void expectAsRecorded(std::string_view folder) {
  const std::vector<RecordedProgram> recorded = recordedPrograms(folder);
  ASSERT_FALSE(recorded.empty());
  std::vector<BatchProgram> programs;
  for (const RecordedProgram& each : recorded) {
    BatchProgram& program = programs.emplace_back();
    program.source = sourceFolder() / each.path;
    for (const Fields& run : each.runs) program.runs.push_back(run.at(1));
  }
  const std::vector<BatchResult> results = runBatch(programs);
  for (std::size_t i = 0; i < recorded.size(); ++i) expectAsRecorded(recorded[i], results[i]);
}

TEST(Release, TheExamplesPrintWhatTheyDid) { expectAsRecorded("examples/"); }

TEST(Release, AFormerExamplePrintsWhatItDid) { expectAsRecorded("tests/release/"); }

TEST(Release, TheConformanceProgramsPrintWhatTheyDid) { expectAsRecorded("tests/conformance/"); }

class ReleasedStudy : public testing::Test, protected Workspace {
 protected:
  ReleasedStudy() { fs::copy(stored(), path(), fs::copy_options::recursive); }

  static fs::path stored() { return sourceFolder() / "tests/release/study"; }

  // The manifest names the version that wrote it, which is the one thing that may differ.
  static std::string withoutVersion(const std::string& text) {
    return std::regex_replace(text, std::regex(R"("simc": "[^"]*")"), "");
  }

  void expectReleasedBytes(const std::string& folder, const std::string& note) const {
    const Outcome outcome =
        shell(concat("simc sweep clinic.scenario 3 --vary beds=0:1:1 ",
                     "--vary first=Day,Night --replications 4 --seed 11 --every 2 -d ", folder));
    EXPECT_EQ(outcome.status, 1) << "some of its runs fail\n" << outcome;
    EXPECT_THAT(outcome.err, testing::HasSubstr(note));
    for (const auto& file : fs::directory_iterator(stored() / "finished")) {
      EXPECT_EQ(withoutVersion(read(folder / file.path().filename())),
                withoutVersion(readFile(file.path())))
          << file.path().filename();
    }
    EXPECT_TRUE(has(folder + "/report.html"));
  }
};

// The six runs that failed are tried again, and fail in the same way.
TEST_F(ReleasedStudy, AFinishedOneReopensToTheReleasedBytes) {
  expectReleasedBytes("finished", "holds 10 of 16 runs");
}

TEST_F(ReleasedStudy, AKilledOneResumesToTheReleasedBytes) {
  const fs::path classes = "killed/unfinished/classes";
  for (const std::string& name : linesOf(read(classes / ".simc-files"))) {
    write(classes / name, "out of date");
  }
  expectReleasedBytes("killed", "holds 7 of 16 runs");
}

}  // namespace
}  // namespace simc::test
