// A command line becomes one of the requests defined here, which commands.h carries out.

#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "driver/compilation.h"
#include "study/calibration/calibrate.h"
#include "study/sensitivity/sensitivity.h"
#include "study/sweep/sweep.h"

namespace simc::driver {

// --help or --version.
struct PrintRequest {
  std::string text;
};

// --help after the name of a scenario, whose settable globals follow the text.
struct ModelHelpRequest {
  std::string text;
  ModelOptions model;
};

struct CompileRequest {
  ModelOptions model;
  std::filesystem::path folder = ".";
  std::optional<std::filesystem::path> depfile;
  std::optional<std::filesystem::path> inputList;
  bool check = false;
  bool explain = false;
};

// What a single run and the runs of a study have in common.
struct RunOptions {
  std::int32_t iterations = 0;
  std::optional<std::int64_t> seed = 1;  // nothing for `random`
  std::vector<std::string> settings;     // NAME=VALUE
  std::int32_t every = 1;
  std::optional<bool> progress;
};

struct RunRequest {
  ModelOptions model;
  RunOptions run;
  std::optional<std::string> format;
  std::optional<std::int32_t> threads;
  std::optional<std::filesystem::path> output;
  std::optional<std::filesystem::path> report;
  std::vector<std::string> traced;  // TYPE:ID
};

struct ExploreRequest {
  ModelOptions model;
  RunOptions run;
  std::vector<std::string> ranges;  // NAME=LOW:HIGH
  std::uint16_t port = 0;           // 0 for any that is free
};

struct LspRequest {
  std::vector<std::filesystem::path> importFolders;
  WarningOptions warnings;
};

struct StudyRequest {
  using Kind =
      std::variant<study::SweepOptions, study::SensitivityOptions, study::CalibrationOptions>;

  ModelOptions model;
  study::StudyOptions study;
  Kind kind;
  std::optional<bool> progress;
};

using Request = std::variant<PrintRequest, ModelHelpRequest, CompileRequest, RunRequest,
                             StudyRequest, ExploreRequest, LspRequest>;

// Takes the words after the program's name, and sets the console's colour. Throws Failure.
Request parseCommandLine(std::vector<std::string> words);

}  // namespace simc::driver
