// This is the fuzzer's target. It compiles one input in this process, and checks what must hold for
// any input: the messages are well formed, and so is any assembly.
#include "tests/fuzz/target.h"

#include <algorithm>
#include <cstdlib>
#include <iostream>

#include "ir/printer.h"
#include "jvmgen/generate.h"
#include "languages/front_ends.h"
#include "passes/pipeline.h"
#include "support/render.h"
#include "support/text.h"

namespace simc::fuzz {
namespace {

void require(bool kept, const char* promise) {
  if (kept) return;
  std::cerr << "broken promise: " << promise << '\n';
  std::abort();
}

void checkMessages(const Diagnostics& diagnostics) {
  for (const Diagnostic* diagnostic : diagnostics.inSourceOrder()) {
    const Span span = diagnostic->span;
    require(!span || (span.begin <= span.end && span.end <= span.file->text().size()),
            "a diagnostic points into its file");
  }
  const std::string shown = render(diagnostics, false);
  require(shown.find_first_of(std::string("\0\a\b\r\x1b", 5)) == std::string::npos,
          "the source cannot steer a terminal");
}

void checkAssembly(const jvmgen::Output& output) {
  for (const auto& [path, text] : output.assembly) {
    require(path.ends_with(".j") && path.find('/') == std::string::npos,
            "files stay in the folder");
    require(text.ends_with('\n'), "Jasmin gets the final newline that it needs");
    require(std::ranges::count(text, '\0') == 0, "assembly is text");
  }
}

}  // namespace

Translation::Translation(std::string bytes, std::string_view suffix) {
  const std::string name = concat("fuzz", suffix);
  MemoryFiles files;
  files.add(name, std::move(bytes));
  program = languages::translate({name, {}, &files}, sources, diagnostics);
}

bool compile(std::string bytes, std::string_view suffix) {
  const bool strict = bytes.size() % 4 == 1;
  const bool optimise = bytes.size() % 3 != 0;
  auto [sources, diagnostics, program] = Translation(std::move(bytes), suffix);
  require(program.complete != diagnostics.failed(),
          "a program is refused just if an error says why");
  ir::print(program);  // whatever the errors, the tree can be read
  if (program.complete) {
    const passes::Findings findings =
        passes::run(program, {.strict = strict, .optimise = optimise, .verify = true}, diagnostics);
    const auto output = jvmgen::generate(program, findings, {"", optimise}, diagnostics);
    require(output.assembly.empty() == diagnostics.failed(),
            "there is code unless an error says why not");
    checkAssembly(output);
  }
  checkMessages(diagnostics);
  return program.complete;
}

}  // namespace simc::fuzz
