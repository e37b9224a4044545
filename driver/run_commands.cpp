// This file turns requests back into words, and so has to follow the options in options.cpp.

#include "driver/run_commands.h"

#include "support/text.h"
#include "system/shell.h"

namespace simc::driver {
namespace {

struct RunCommand {
  RunCommand(const ModelOptions& model, const RunOptions& run)
      : words{"simc", "run", system::pathWord(model.input.scenario), concat(run.iterations)} {}

  void add(const char* option) { words.emplace_back(option); }
  void add(const char* option, const std::string& value) {
    words.insert(words.end(), {option, value});
  }

  std::vector<std::string> words;
};

}  // namespace

std::vector<std::string> commandForPage(const ExploreRequest& request) {
  const ModelOptions& model = request.model;
  RunCommand command(model, request.run);
  for (const auto& folder : model.input.importFolders) command.add("-I", system::pathWord(folder));
  if (!model.passes.optimise) command.add("-O0");
  if (model.passes.strict) command.add("--strict");
  if (request.run.every != 1) command.add("--every", concat(request.run.every));
  return command.words;
}

std::vector<std::string> commandTracing(const RunRequest& request, std::int64_t seed,
                                        const std::string& culprit) {
  RunCommand command(request.model, request.run);
  for (const auto& folder : request.model.input.importFolders) {
    command.add("-I", system::pathWord(folder));
  }
  if (request.model.passes.strict) command.add("--strict");
  for (const std::string& setting : request.run.settings) command.add("--set", setting);
  // These keep the results from burying the trace, if they were out of the way before.
  if (request.format) command.add("--format", *request.format);
  if (request.run.every != 1) command.add("--every", concat(request.run.every));
  if (request.output) command.add("--output", *request.output);
  if (request.report) command.add("--report", *request.report);
  command.add("--seed", concat(seed));
  command.add("--trace", culprit);
  return command.words;
}

}  // namespace simc::driver
