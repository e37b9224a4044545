// This file writes out the programs and the list of jobs, starts Jasmin and Runner.java, and cuts
// the runner's output into one outcome for each job.
#include "tests/oracle/compare/jvm.h"

#include <sstream>
#include <stdexcept>

#include "support/text.h"

namespace simc::oracle {

std::string Job::arguments() const {
  std::string words = concat(settings.iterations, " --seed=", settings.seed,
                             " --format=", nameOf(presentation.format),
                             " --every=", presentation.every, " --threads=", threads);
  for (const auto& [name, value] : settings.values) words += concat(" --set=", name, '=', value);
  return words;
}

void Jvm::install(const std::string& package, const jvmgen::Output& output) {
  for (const auto& file : output.assembly)
    workspace_.write(concat("j/", package, '/', file.path), file.bytes);
  for (const auto& file : output.data) workspace_.write("classes/" + file.path, file.bytes);
}

void Jvm::enqueue(const Job& job) {
  jobs_ += concat(job.presentation.package, ' ', job.schedule, job.eager ? " true " : " false ",
                  job.arguments(), '\n');
}

std::vector<test::Outcome> Jvm::run() const {
  if (jobs_.empty()) return {};
  workspace_.write("jobs", jobs_);
  const std::string classPath =
      concat("classes:", SIMC_ORACLE_CLASSES, ':', test::runtimeClasses().string());
  // Most code runs too briefly to repay the optimising compiler. Jasmin exits 0 even on errors.
  const test::Outcome all = workspace_.shell(concat(R"sh(
      cheap='-XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:-UsePerfData -Xmx2g'
      mkdir -p classes
      JAVA_TOOL_OPTIONS=$cheap "${JASMIN:-jasmin}" -d classes j/*/*.j 2>&1 >/dev/null | grep -v '^Picked up' >&2
      "${JAVA:-java}" $cheap -cp )sh",
                                                    test::shellWord(classPath), " Runner jobs"));
  if (all.status != 0 || !all.err.empty()) {
    throw std::runtime_error(
        concat("jasmin or java failed, with status ", all.status, ":\n", all.err));
  }

  std::vector<test::Outcome> outcomes;
  std::istringstream stream(all.out);
  int status = 0;
  std::streamsize outBytes = 0;
  std::streamsize errBytes = 0;
  const auto take = [&](std::streamsize count) {
    std::string bytes(count, '\0');
    stream.read(bytes.data(), count);
    return bytes;
  };
  while (stream >> status >> outBytes >> errBytes && stream.ignore()) {
    outcomes.push_back({status, take(outBytes), take(errBytes)});
  }
  return outcomes;
}

}  // namespace simc::oracle
