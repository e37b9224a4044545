// This is the plain command, `simc MODEL.scenario`. It compiles the model, and writes the output
// folder, the dependency file and the explanation that were asked for.

#include "driver/commands.h"
#include "driver/console.h"
#include "driver/depfile.h"
#include "toolchain/output_folder.h"

namespace simc::driver {

Status perform(const CompileRequest& request) {
  const Compilation compilation(request.model);
  if (!request.check) {
    std::vector<jvmgen::OutputFile> others;
    std::vector<std::string> inputs;
    for (const SourceFile& source : compilation.sources()) inputs.push_back(source.path());
    if (request.inputList) others.push_back({*request.inputList, inputList(inputs)});
    if (request.depfile) {
      const std::string target = request.folder / "Scenario.j";
      others.push_back({*request.depfile, dependencyRules(target, inputs)});
    }
    toolchain::writeOutput(compilation.model(), request.folder, others);
  }
  if (request.explain) console::result(compilation.explanation());
  return Status::Done;
}

}  // namespace simc::driver
