// This spells constants and users' text so that both assemblers read them back unchanged.

#pragma once

#include <string>
#include <string_view>

namespace simc::jvmgen {

std::string floatLiteral(float value);
std::string doubleLiteral(double value);
std::string stringLiteral(std::string_view text);
std::string sourceName(std::string_view name);

// One trimmed line of plain ASCII, cut short if it is long.
std::string commentText(std::string_view text);

// Whether it fails as a field, label or bare class name.
bool isJasminWord(std::string_view word);

}  // namespace simc::jvmgen
