// The manifest, study.json, says what a folder's study is. It decides whether a later command may
// resume that study.

#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "study/runs/design.h"

namespace simc::study {

// Every release must open every folder of this format or an earlier one: see tests/study/format-1.
// Format 2 only adds to format 1, which is still written for every study that it can describe.
constexpr int kFormat = 2;

// It holds no date or path of the machine, so equal studies have equal manifests.
struct Manifest {
  enum class Command : std::uint8_t { Sweep, Sensitivity, Calibrate };

  struct Source {
    std::string name;
    std::string sha1;  // of the decoded text, so that a change of line ends is no change
  };

  // What the tables in the folder were made from.
  struct Results {
    std::int64_t size = 0;
    std::int64_t failedRuns = 0;
    std::string runsSha1{};
    std::vector<std::string> cautions{};  // stored only for a calibration
  };

  Command command = Command::Sweep;
  std::string version;  // of simc
  std::vector<Source> sources;
  Conditions conditions;
  std::vector<Setting> varied;  // what stands after the `=` of each --vary or --range
  std::string tableSha1;        // of the values read for --rows or --targets, or empty
  std::int64_t seed = 1;
  std::int64_t size = 1;  // the replications of a sweep, or else the samples
  std::optional<Results> results;

  std::string_view unitOfSize() const { return isSweep() ? "replication" : "sample"; }
  bool isSweep() const { return command == Command::Sweep; }
};

std::string toJson(const Manifest& manifest);
// Throws Refusal.
Manifest parseManifest(std::string_view json);

// Why the runs of the study `held` cannot serve the study `asked`; nothing if they can.
std::optional<std::string> difference(const Manifest& held, const Manifest& asked);

}  // namespace simc::study
