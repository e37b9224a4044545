// These commands only print: --version, --help, and the help that lists a model's settable globals.

#include "driver/commands.h"
#include "driver/console.h"
#include "study/settings.h"
#include "support/text.h"

namespace simc::driver {

Status perform(const PrintRequest& request) {
  console::result(request.text);
  return Status::Done;
}

Status perform(const ModelHelpRequest& request) {
  const Compilation compilation(request.model);
  std::string globals;
  for (const study::Global& global : study::settableGlobals(compilation.program())) {
    globals += concat("  ", spelling(global.type), ' ', global.name);
    if (const ir::Enum* enumeration = global.type.enumeration) {
      globals += concat(" (", listed(enumeration->enumerands, "or"), ')');
    }
    globals += '\n';
  }
  console::result(
      concat(request.text, "\nGlobals that can be set:\n", globals.empty() ? "  none\n" : globals));
  return Status::Done;
}

}  // namespace simc::driver
