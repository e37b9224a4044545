// `sweep`, `sensitivity` and `calibrate` are the commands that make a study. This has their help
// and the options that only they take; options.cpp adds those that they share with `run`.

#pragma once

#include <span>
#include <string_view>

#include "driver/arguments.h"
#include "driver/options.h"

namespace simc::driver {

struct StudyCommand {
  std::string_view name;
  std::string_view usage;
  std::span<const Option> options;
  StudyRequest::Kind (*read)(const Arguments&);
};

// Gives null if the word names none.
const StudyCommand* studyCommandNamed(std::string_view name);

// These are the options of every study.
OptionGroup studyOptionGroup();
study::StudyOptions studyOptions(const Arguments& arguments, const RunOptions& run);

}  // namespace simc::driver
