// This file reads a header line by line, so that it can stop wherever the bytes run out.

#include "lsp/frames.h"

#include <algorithm>
#include <utility>

#include "support/fields.h"
#include "support/limits.h"
#include "support/text.h"

namespace simc::lsp {
namespace {

// The largest source, with room for JSON's escapes.
constexpr std::size_t kBodyBytes = 4 * limits::kSourceBytes;

// Of a longer line in a header, only the end is kept.
constexpr std::size_t kLineBytes = 1024;

// What follows the last `label` in the line, up to any ';' and without space or quotes.
std::optional<std::string_view> valueAfter(std::string_view label, std::string_view line) {
  const std::size_t at = line.rfind(label);
  if (at == std::string_view::npos) return std::nullopt;
  std::string_view value = line.substr(at + label.size());
  value = value.substr(0, value.find(';'));
  value = value.substr(0, value.find_last_not_of(" \t\"") + 1);
  return value.substr(std::min(value.find_first_not_of(" \t\""), value.size()));
}

}  // namespace

void FrameReader::feed(std::string_view bytes) {
  bytes_.erase(0, std::exchange(taken_, 0));
  bytes_ += bytes;
}

std::optional<Frame> FrameReader::next() {
  if (!readHeader()) return std::nullopt;
  const std::size_t length = header_.length.value_or(0);
  if (bytes_.size() - taken_ < length) return std::nullopt;
  Frame frame{bytes_.substr(taken_, length), header_.fault};
  if (!header_.length) frame.fault = "the header has no valid Content-Length";
  taken_ += length;
  header_ = {};
  return frame;
}

bool FrameReader::readHeader() {
  while (!header_.ended) {
    const std::size_t end = bytes_.find('\n', taken_);
    if (end == std::string::npos) {
      if (bytes_.size() - taken_ > kLineBytes) taken_ = bytes_.size() - kLineBytes;
      return false;
    }
    std::string_view line = std::string_view(bytes_).substr(taken_, end - taken_);
    taken_ = end + 1;
    if (line.ends_with('\r')) line.remove_suffix(1);
    if (!line.empty()) readField(lowercase(line));
    header_.ended = header_.begun && line.empty();
  }
  return true;
}

// The name need not begin the line, which may start with a body that had no length.
void FrameReader::readField(std::string_view line) {
  header_.begun = true;
  if (const auto digits = valueAfter("content-length:", line)) {
    const auto length = numberIn<std::size_t>(*digits);
    if (length && *length <= kBodyBytes) header_.length = length;
  } else if (line.starts_with("content-type:")) {
    const std::string_view charset = valueAfter("charset=", line).value_or("utf-8");
    if (charset != "utf-8" && charset != "utf8") header_.fault = "the only encoding is UTF-8";
  }
}

std::string framed(std::string_view body) {
  return concat("Content-Length: ", body.size(), "\r\n\r\n", body);
}

}  // namespace simc::lsp
