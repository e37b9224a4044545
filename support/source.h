// A SourceFile holds the decoded text of one input, and a Span is a piece of that text. Tokens,
// nodes and diagnostics carry spans, from which a line number is worked out only when it is wanted.
#pragma once

#include <cstdint>
#include <deque>
#include <string>
#include <string_view>
#include <vector>

namespace simc {

class SourceFile;

// The bytes [begin, end) of a file's decoded text. A span without a file stands for no place.
struct Span {
  const SourceFile* file = nullptr;
  std::uint32_t begin = 0;
  std::uint32_t end = 0;

  explicit operator bool() const { return file != nullptr; }
  Span to(Span last) const { return {file, begin, last.end}; }
  Span before() const { return {file, begin, begin}; }
  Span after() const { return {file, end, end}; }
  std::string_view text() const;
  int line() const;
};

// A model, scenario or data file.
class SourceFile {
 public:
  // `text` is what decodeText() gave.
  SourceFile(std::string path, std::string name, std::string text, Span importedAt = {});

  // The path from the working folder, which diagnostics and dependency files show.
  const std::string& path() const { return path_; }
  // A name that is the same wherever simc was started, for generated code and runtime errors.
  const std::string& name() const { return name_; }
  const std::string& text() const { return text_; }
  Span importedAt() const { return importedAt_; }

  Span span(std::size_t begin, std::size_t end) const;

  // Lines count from 1.
  int lineOf(std::uint32_t offset) const;
  Span lineSpan(int line) const;

 private:
  const std::vector<std::uint32_t>& lineStarts() const;

  std::string path_;
  std::string name_;
  std::string text_;
  Span importedAt_;
  mutable std::vector<std::uint32_t> lineStarts_;
};

// Orders spans as if each imported file were pasted in at its import. It is the offsets of the
// imports that lead to the span, and then its own. A span without a file sorts last.
std::vector<std::uint32_t> readingPosition(Span span);

// Every file that a compilation read, in that order. It must outlive the spans into it.
using Sources = std::deque<SourceFile>;

}  // namespace simc
