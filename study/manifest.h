// The manifest, study.json, says what a folder's study is. It decides whether a later command may
// resume that study.

#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "study/plan.h"
#include "support/source.h"

namespace simc::study {

// Every release must open every folder of this format or an earlier one: see tests/study/format-1.
constexpr int kFormat = 1;

// It holds no date or path of the machine, so equal studies have equal manifests.
struct Manifest {
  struct Source {
    std::string name;
    std::string sha1;  // of the decoded text, so that a change of line ends is no change
  };

  // What the tables in the folder were made from.
  struct Results {
    std::int64_t replications = 0;
    std::int64_t failedRuns = 0;
    std::string runsSha1;
  };

  std::string version;  // of simc
  std::vector<Source> sources;
  std::int32_t iterations = 0;
  std::int32_t every = 1;
  std::vector<Setting> settings;
  std::vector<Setting> varied;  // the values as Varied::items() gives them
  std::int64_t seed = 1;
  bool strict = false;
  std::int64_t replications = 1;
  std::int64_t firstSeed = 0;
  std::optional<Results> results;
};

Manifest manifestOf(const Plan& plan, const Sources& sources, std::string_view version);

std::string toJson(const Manifest& manifest);
// Throws Refusal.
Manifest parseManifest(std::string_view json);

// Why the runs of the study `held` cannot serve the study `asked`; nothing if they can.
std::optional<std::string> difference(const Manifest& held, const Manifest& asked);

}  // namespace simc::study
