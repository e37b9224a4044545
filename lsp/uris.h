// An editor names files by URIs, and the compiler by paths. These convert between the two.

#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace simc::lsp {

// A URI of no local file, such as that of a buffer never saved, gives a bare name of its own.
std::filesystem::path pathOf(std::string_view uri);

std::string uriOf(const std::filesystem::path& file);

}  // namespace simc::lsp
