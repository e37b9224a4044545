// Jasmin's exit status does not tell whether it failed, so this judges by its messages and by the
// classes that it leaves. Makefile.jasmin follows the same rule.

#include "toolchain/jasmin.h"

#include "system/failure.h"
#include "system/programs.h"
#include "toolchain/java.h"
#include "toolchain/output_folder.h"

namespace simc::toolchain {
namespace {

namespace fs = std::filesystem;

// Jasmin begins each of its errors with the file's name and a colon. Whatever else is on standard
// error comes from its JVM or a wrapper script, which may say anything.
bool reportsError(const std::string& errors) { return errors.find(".j:") != std::string::npos; }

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
  if (!run.exit.succeeded()) jasminFailed(run.exit.description(), run.errors + run.output);
  if (reportsError(run.errors)) jasminFailed("could not assemble the model", run.errors);
  for (const auto& file : model.output.assembly) {
    const fs::path result = place / model.classFile(file);
    if (!fs::is_regular_file(result) || fs::is_empty(result)) {
      jasminFailed("made no class of " + file.path, run.errors + run.output);
    }
  }
}

}  // namespace simc::toolchain
