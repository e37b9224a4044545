// Jasmin's exit status does not tell whether it failed, so this judges by its messages and by the
// classes that it leaves. Makefile.jasmin follows the same rule.

#include "toolchain/jasmin.h"

#include <sstream>

#include "system/failure.h"
#include "system/programs.h"
#include "toolchain/java.h"
#include "toolchain/output_folder.h"

namespace simc::toolchain {
namespace {

namespace fs = std::filesystem;

// Leaves out what a JVM says of itself when it starts with options from the environment.
std::string complaintsIn(const std::string& errors) {
  std::string complaints;
  std::istringstream lines(errors);
  for (std::string line; std::getline(lines, line);) {
    const bool notice = line.starts_with("Picked up ") || line.starts_with("NOTE: Picked up ") ||
                        line.find(" VM warning: ") != std::string::npos ||
                        line.find("warning: setlocale") != std::string::npos;
    if (!notice && !line.empty()) complaints += line + '\n';
  }
  return complaints;
}

[[noreturn]] void jasminFailed(const std::string& how, const std::string& said) {
  throw Failure(Status::Machine, "Jasmin " + how, "", said);
}

}  // namespace

system::Command findJasmin() { return system::findTool("jasmin", "JASMIN", "jasmin-sable"); }

void assemble(system::Command jasmin, const CompiledModel& model, const fs::path& folder) {
  writeOutput(model, folder);
  const fs::path place = fs::absolute(folder);
  allowFolderName(jasmin, place);
  jasmin.add({"-d", place});
  for (const auto& file : model.output.assembly) jasmin.add({place / file.path});

  // Jasmin exits with 0 whatever happens, and may leave a class that is cut short.
  const system::Captured run = system::capture(jasmin);
  const std::string complaints = complaintsIn(run.errors);
  if (!run.exit.succeeded()) jasminFailed(run.exit.description(), complaints + run.output);
  if (!complaints.empty()) jasminFailed("could not assemble the model", complaints);
  for (const auto& file : model.output.assembly) {
    const fs::path result = place / model.classFile(file);
    if (!fs::is_regular_file(result) || fs::is_empty(result)) {
      jasminFailed("made no class of " + file.path, run.output);
    }
  }
}

}  // namespace simc::toolchain
