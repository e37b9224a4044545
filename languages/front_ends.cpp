// This file is the table of languages. All but Siml are programs of one file, which is read here.

#include "languages/front_ends.h"

#include <array>
#include <string>
#include <string_view>
#include <system_error>

#include "languages/awl/front_end.h"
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
};

constexpr std::array kFrontEnds = {
    FrontEnd{".awl", awl::translate},
    FrontEnd{".while", while_language::translate},
};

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
  for (const FrontEnd& frontEnd : kFrontEnds) {
    if (input.scenario.extension() != frontEnd.suffix) continue;
    ir::Program program;
    program.root = read(input, sources, diagnostics);
    if (program.root != nullptr) frontEnd.translate(*program.root, program, diagnostics);
    program.complete = !diagnostics.failed();
    return program;
  }
  return sema::analyse(input, sources, diagnostics);
}

}  // namespace simc::languages
