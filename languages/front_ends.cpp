// This file is the table of languages. All but Siml are programs of one file, which is read here.

#include "languages/front_ends.h"

#include <algorithm>
#include <array>
#include <string>
#include <string_view>
#include <system_error>

#include "languages/awl/front_end.h"
#include "languages/proc/front_end.h"
#include "languages/splad/front_end.h"
#include "languages/while/front_end.h"
#include "sema/analyse.h"
#include "support/encoding.h"
#include "support/limits.h"
#include "support/text.h"

namespace simc::languages {
namespace {

struct FrontEnd {
  std::string_view suffix;
  void (*translate)(const SourceFile& file, ir::Program& program, Diagnostics& diagnostics);
  bool alwaysStrict = false;
};

constexpr std::array kFrontEnds = {
    FrontEnd{".awl", awl::translate},
    FrontEnd{".while", while_language::translate, true},
    FrontEnd{".proc", proc::translate, true},
    FrontEnd{".splad", splad::translate, true},
};

// Gives null for Siml.
const FrontEnd* frontEndFor(const std::filesystem::path& file) {
  const auto* found =
      std::ranges::find(kFrontEnds, lowercase(file.extension().string()), &FrontEnd::suffix);
  return found != kFrontEnds.end() ? found : nullptr;
}

const SourceFile* read(const Input& input, Sources& sources, Diagnostics& diagnostics) {
  const std::string path = input.scenario.string();
  try {
    const std::string bytes = input.files->read(input.scenario, limits::kSourceBytes + 1);
    if (bytes.size() <= limits::kSourceBytes) {
      return &sources.emplace_back(path, input.scenario.filename().string(), decodeText(bytes));
    }
    diagnostics.report(Problem::FileTooLarge, {},
                       concat(inQuotes(path), " is too large: a program may have ",
                              limits::kSourceBytes >> 20, " MB of source"));
  } catch (const std::system_error& failure) {
    diagnostics.report(Problem::UnreadableFile, {},
                       concat("cannot read ", inQuotes(path), ": ", failure.code().message()));
  }
  return nullptr;
}

}  // namespace

ir::Program translate(const Input& input, Sources& sources, Diagnostics& diagnostics) {
  const FrontEnd* frontEnd = frontEndFor(input.scenario);
  if (frontEnd == nullptr) return sema::analyse(input, sources, diagnostics);
  ir::Program program;
  program.root = read(input, sources, diagnostics);
  if (program.root != nullptr) frontEnd->translate(*program.root, program, diagnostics);
  program.complete = !diagnostics.failed();
  return program;
}

bool isSiml(const std::filesystem::path& file) { return frontEndFor(file) == nullptr; }

bool isAlwaysStrict(const std::filesystem::path& file) {
  const FrontEnd* frontEnd = frontEndFor(file);
  return frontEnd != nullptr && frontEnd->alwaysStrict;
}

}  // namespace simc::languages
