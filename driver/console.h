// Everything that simc prints goes through these functions. Results go to standard output, and
// everything else to standard error.

#pragma once

#include <string_view>

#include "support/diagnostics.h"

namespace simc::driver::console {

enum class Colour { Auto, Always, Never };

void setColour(Colour choice);
bool isTerminal();

// Throws if standard output is full. If its reader has gone, the command ends quietly.
void result(std::string_view text);

void show(const Diagnostics& diagnostics);
void error(std::string_view message);
void warning(std::string_view message);
void note(std::string_view message);

// Lines that a tool wrote, or a command to copy: indented, and cut short if there are very many.
void quote(std::string_view lines);

// Passes on, as it is, what a JVM wrote that is not a result.
void relay(std::string_view text);

// Replaces the status line. On a terminal it stays last, until an empty one removes it.
void status(std::string_view line);

}  // namespace simc::driver::console
