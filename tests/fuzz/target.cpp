#include "tests/fuzz/target.h"

#include <algorithm>
#include <cstdlib>
#include <iostream>

#include "jvmgen/generate.h"
#include "sema/analyse.h"
#include "support/render.h"

namespace simc {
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
  require(!output.assembly.empty(), "there is a class");
  for (const auto& [path, text] : output.assembly) {
    require(path.ends_with(".j") && path.find('/') == std::string::npos,
            "files stay in the folder");
    require(text.ends_with('\n'), "Jasmin gets the final newline that it needs");
    require(std::ranges::count(text, '\0') == 0, "assembly is text");
  }
}

void compile(std::string bytes) {
  Sources sources;
  Diagnostics diagnostics;
  const auto program = sema::analyse({"fuzz.scenario", {}, std::move(bytes)}, sources, diagnostics);
  require(program.has_value() != diagnostics.failed(),
          "a program is refused just if an error says why");
  for (const bool optimise : {false, true}) {
    if (diagnostics.failed()) break;
    const auto output = jvmgen::generate(*program, {"", optimise}, diagnostics);
    require(output.has_value() != diagnostics.failed(),
            "there is code unless an error says why not");
    if (output) checkAssembly(*output);
  }
  checkMessages(diagnostics);
}

}  // namespace
}  // namespace simc

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  simc::compile({data, data + size});
  return 0;
}
