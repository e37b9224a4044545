// This file does the percent-encoding of RFC 3986, for URIs of the scheme `file`.

#include "lsp/uris.h"

#include <charconv>

#include "support/text.h"

namespace simc::lsp {
namespace {

// A '%' without two digits after it stands for itself.
std::string percentDecoded(std::string_view text) {
  std::string bytes;
  for (std::size_t at = 0; at < text.size(); ++at) {
    unsigned char byte = 0;
    const char* digits = text.data() + at + 1;
    const bool escaped = text[at] == '%' && at + 2 < text.size() &&
                         std::from_chars(digits, digits + 2, byte, 16).ptr == digits + 2;
    bytes += escaped ? static_cast<char>(byte) : text[at];
    if (escaped) at += 2;
  }
  return bytes;
}

std::string percentEncoded(std::string_view bytes, std::string_view spared) {
  constexpr std::string_view kDigits = "0123456789ABCDEF";
  std::string text;
  for (const char c : bytes) {
    const bool plain = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9');
    const auto byte = static_cast<unsigned char>(c);
    text += plain || spared.find(c) != std::string_view::npos
                ? concat(c)
                : concat('%', kDigits[byte / 16], kDigits[byte % 16]);
  }
  return text;
}

}  // namespace

std::filesystem::path pathOf(std::string_view uri) {
  const std::string lowered = lowercase(uri);
  for (const std::string_view start : {"file:///", "file://localhost/"}) {
    if (lowered.starts_with(start)) return percentDecoded(uri.substr(start.size() - 1));
  }
  if (lowered.starts_with("file:/") && !lowered.starts_with("file://")) {
    return percentDecoded(uri.substr(uri.find('/')));
  }
  return percentEncoded(uri, "-._~:");
}

std::string uriOf(const std::filesystem::path& file) {
  std::error_code failure;
  return "file://" + percentEncoded(std::filesystem::absolute(file, failure).string(), "-._~/");
}

}  // namespace simc::lsp
