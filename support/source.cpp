// This file finds the line of an offset, by a search in a table of line starts that is built the
// first time it is needed.
#include "support/source.h"

#include <algorithm>
#include <limits>
#include <utility>

namespace simc {

std::string_view Span::text() const {
  return std::string_view(file->text()).substr(begin, end - begin);
}

int Span::line() const { return file->lineOf(begin); }

SourceFile::SourceFile(std::string path, std::string name, std::string text, Span importedAt)
    : path_(std::move(path)),
      name_(std::move(name)),
      text_(std::move(text)),
      importedAt_(importedAt) {}

Span SourceFile::span(std::size_t begin, std::size_t end) const {
  return {this, static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(end)};
}

int SourceFile::lineOf(std::uint32_t offset) const {
  const auto& starts = lineStarts();
  return static_cast<int>(std::upper_bound(starts.begin(), starts.end(), offset) - starts.begin());
}

Span SourceFile::lineSpan(int line) const {
  const auto& starts = lineStarts();
  const auto next = static_cast<std::size_t>(line);
  return span(starts[next - 1], next < starts.size() ? starts[next] - 1 : text_.size());
}

const std::vector<std::uint32_t>& SourceFile::lineStarts() const {
  if (lineStarts_.empty()) {
    lineStarts_.push_back(0);
    for (std::uint32_t i = 0; i < text_.size(); ++i) {
      if (text_[i] == '\n') lineStarts_.push_back(i + 1);
    }
  }
  return lineStarts_;
}

std::vector<std::uint32_t> readingPosition(Span span) {
  if (!span) return {std::numeric_limits<std::uint32_t>::max()};
  std::vector<std::uint32_t> position;
  for (; span; span = span.file->importedAt()) position.insert(position.begin(), span.begin);
  return position;
}

}  // namespace simc
