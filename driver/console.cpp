// This writes to the standard streams. It decides on colour, and clears the status line before any
// message, so that the two never mix.

#include "driver/console.h"

#include <unistd.h>

#include <cstdlib>
#include <sstream>

#include "support/render.h"
#include "support/text.h"
#include "system/descriptor.h"
#include "system/failure.h"

namespace simc::driver::console {
namespace {

constexpr int kQuotedLines = 20;

Colour colourChoice = Colour::Auto;
std::size_t statusWidth = 0;

std::string_view variable(const char* name) {
  const char* value = std::getenv(name);
  return value == nullptr ? "" : value;
}

bool coloured() {
  if (colourChoice != Colour::Auto) return colourChoice == Colour::Always;
  return isTerminal() && variable("NO_COLOR").empty() && variable("TERM") != "dumb";
}

// If standard error cannot be written, there is nobody left to tell.
void print(std::string_view text) {
  if (statusWidth > 0) {
    system::writeAll(STDERR_FILENO,
                     concat('\r', std::string(std::exchange(statusWidth, 0), ' '), '\r'));
  }
  system::writeAll(STDERR_FILENO, text);
}

void labelled(std::string_view style, std::string_view label, std::string_view message) {
  const std::string shown = coloured() ? concat(style, label, "\x1b[0m") : std::string(label);
  print(concat("simc: ", shown, ' ', printable(message), '\n'));
}

}  // namespace

void setColour(Colour choice) { colourChoice = choice; }

bool isTerminal() { return isatty(STDERR_FILENO) != 0; }

void result(std::string_view text) {
  if (system::writeAll(STDOUT_FILENO, text)) return;
  if (errno == EPIPE) throw Failure(Status::Done);
  throwSystemError(errno, "cannot write standard output");
}

void show(const Diagnostics& diagnostics) { print(render(diagnostics, coloured())); }
void error(std::string_view message) { labelled("\x1b[1;31m", "error:", message); }
void warning(std::string_view message) { labelled("\x1b[1;35m", "warning:", message); }
void note(std::string_view message) { labelled("\x1b[1;36m", "note:", message); }

void quote(std::string_view lines) {
  std::istringstream in{std::string(lines)};
  int shown = 0;
  for (std::string line; std::getline(in, line);) {
    line.erase(0, line.find_first_not_of('\t'));
    if (line.empty()) continue;
    if (++shown > kQuotedLines) return print("    ...\n");
    print(concat("    ", printable(line), '\n'));
  }
}

void relay(std::string_view text) { print(text); }

void status(std::string_view line) {
  if (isTerminal()) {
    print(line);
    statusWidth = line.size();
  } else if (!line.empty()) {
    print(concat(line, '\n'));
  }
}

}  // namespace simc::driver::console
