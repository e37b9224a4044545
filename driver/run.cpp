// This is `simc run`. It assembles the model in a temporary folder, runs it on a JVM, and sends its
// results to standard output, a file or a report.

#include <unistd.h>

#include <csignal>

#include "driver/commands.h"
#include "driver/console.h"
#include "driver/run_commands.h"
#include "report/report.h"
#include "support/files.h"
#include "support/text.h"
#include "system/pending_file.h"
#include "system/seeds.h"
#include "system/shell.h"
#include "system/temporary_folder.h"
#include "toolchain/jasmin.h"
#include "toolchain/java.h"
#include "toolchain/results_channel.h"

namespace simc::driver {
namespace {

// Gives the model's arguments. The output file is not among them: simc opens it, since a JVM cannot
// open every name.
std::vector<std::string> runArguments(const RunRequest& request, std::int64_t seed) {
  const RunOptions& run = request.run;
  std::vector<std::string> words = {
      concat(run.iterations), concat("--seed=", seed), concat("--every=", run.every),
      "--format=" + request.format.value_or(request.report ? "summary" : "text")};
  for (const std::string& setting : run.settings) words.push_back("--set=" + setting);
  for (const std::string& object : request.traced) words.push_back("--trace=" + object);
  if (request.threads) words.push_back(concat("--threads=", *request.threads));
  if (run.progress) words.emplace_back(*run.progress ? "--progress" : "--no-progress");
  return words;
}

// The JVM also exits with 1 when it cannot start or cannot load a class. It is the model's fault
// only if the same JVM gets as far as the model's help.
Status blame(system::Exit exit, system::Command scenario) {
  if (exit.signal != 0 || exit.status > static_cast<int>(Status::Machine)) {
    throw Failure(Status::Machine, "java " + exit.description(),
                  exit.signal == SIGKILL ? "the machine may have run out of memory" : "");
  }
  const auto status = static_cast<Status>(exit.status);
  scenario.add({"--help"});
  if (status == Status::Model && !system::capture(scenario).exit.succeeded()) {
    throw Failure(Status::Machine, "java could not start the model",
                  "it needs Java 11 or later; check the variables JAVA and JAVA_TOOL_OPTIONS");
  }
  return status;
}

void suggestTracing(const RunRequest& request, std::int64_t seed, const std::string& culprit) {
  console::note(concat("to see what led ", culprit, " there, run:"));
  console::quote(system::shellLine(commandTracing(request, seed, culprit)));
}

report::Heading headingOf(const RunRequest& request, std::int64_t seed) {
  report::Heading heading;
  heading.title = request.model.input.scenario.filename();
  heading.facts = {{"Iterations", concat(request.run.iterations)}, {"Seed", concat(seed)}};
  for (const std::string& setting : request.run.settings) heading.facts.push_back({"Set", setting});
  return heading;
}

std::int64_t pickSeed() {
  const std::int64_t seed = system::randomSeed();
  console::note(concat("the seed is ", seed));
  return seed;
}

}  // namespace

Status perform(const RunRequest& request) {
  const Compilation compilation(request.model);
  const toolchain::CompiledModel model = compilation.model();
  system::Command java = toolchain::findJava();
  const system::Command jasmin = toolchain::findJasmin();

  // A file that cannot be written is found out before the run, not after it.
  std::optional<system::PendingFile> rows;
  std::optional<system::PendingFile> page;
  const auto open = [&](std::optional<system::PendingFile>& file,
                        const std::filesystem::path& path) {
    model.protectSources(path);
    file.emplace(path);
  };
  if (request.output) open(rows, *request.output);
  if (request.report) open(page, *request.report);

  const system::TemporaryFolder classes;
  toolchain::assemble(jasmin, model, classes.path());
  const std::int64_t seed = request.run.seed ? *request.run.seed : pickSeed();

  toolchain::ResultsChannel channel;
  std::optional<report::RunReport> report;
  if (page) {
    report.emplace(headingOf(request, seed));
  } else {
    channel.destination = rows ? rows->descriptor() : STDOUT_FILENO;
  }
  channel.other = console::relay;
  channel.results = [&](std::string_view bytes) {
    if (report) report->feed(bytes);
    if (rows) rows->write(bytes);
    if (!report && !rows) console::result(bytes);
  };

  java.add({toolchain::resultsOption(channel.destination)});
  const std::filesystem::path film = classes.path() / "film.jsonl";
  if (page) java.add({"-Dsimrt.film=" + film.string()});
  // The runtime writes this file if an object that is not being traced meets a runtime error.
  const std::filesystem::path culprit = classes.path() / "culprit";
  java.add({"-Dsimrt.culprit=" + culprit.string()});
  const system::Command scenario = toolchain::runningClass(java, classes.path(), model.mainClass());
  system::Command run = scenario;
  run.add(runArguments(request, seed));
  const system::Exit exit = toolchain::runForResults(run, channel);
  if (!exit.succeeded()) {
    const Status status = blame(exit, scenario);
    if (status == Status::Model && std::filesystem::exists(culprit)) {
      suggestTracing(request, seed, readFile(culprit));
    }
    return status;
  }
  if (page && report)
    page->write(report->html(std::filesystem::exists(film) ? readFile(film) : ""));
  if (rows) rows->commit();
  if (page) page->commit();
  return Status::Done;
}

}  // namespace simc::driver
