// On the wire, each message is a header that gives its length, a blank line, and a body. These cut
// a stream of bytes into such frames, and make one.

#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace simc::lsp {

struct Frame {
  std::string body;
  std::string fault;  // what is wrong with the header, if anything
};

// After a header without a usable length, it finds its way back at the next "Content-Length".
class FrameReader {
 public:
  void feed(std::string_view bytes);
  // Gives nothing until a whole frame has been fed.
  std::optional<Frame> next();

 private:
  struct Header {
    bool begun = false;
    bool ended = false;
    std::optional<std::size_t> length;
    std::string fault;
  };

  bool readHeader();
  void readField(std::string_view line);

  std::string bytes_;
  std::size_t taken_ = 0;
  Header header_;
};

std::string framed(std::string_view body);

}  // namespace simc::lsp
