// This reads a JVM's standard output, and picks out the frames that results_channel.h describes.

#include "toolchain/results_channel.h"

#include <sys/stat.h>

#include <algorithm>
#include <charconv>

#include "support/text.h"
#include "system/descriptor.h"

namespace simc::toolchain {
namespace {

constexpr std::string_view kMarker = "\036simrt";
constexpr std::size_t kHeaderSize = kMarker.size() + 4;

// The text may be shorter than a header.
bool couldBeHeader(std::string_view text) {
  return kMarker.starts_with(text.substr(0, kMarker.size())) &&
         text.find_first_not_of("0123456789", kMarker.size()) == std::string_view::npos;
}

}  // namespace

std::string resultsOption(std::optional<int> destination) {
  struct stat file {};
  const bool direct = destination && fstat(*destination, &file) == 0;
  return "-Dsimrt.results=" + (direct ? concat(file.st_dev, ':', file.st_ino) : "frames");
}

FrameReader::Sorted FrameReader::feed(std::string_view piece) {
  unsorted_ += piece;
  std::string_view rest = unsorted_;
  Sorted sorted;
  const auto take = [&](std::string& to, std::size_t size) {
    to += rest.substr(0, size);
    rest.remove_prefix(std::min(size, rest.size()));
  };
  for (;;) {
    take(sorted.other, rest.find(kMarker.front()));
    if (!couldBeHeader(rest.substr(0, kHeaderSize))) {
      take(sorted.other, 1);
      continue;
    }
    if (rest.size() < kHeaderSize) break;
    std::size_t length = 0;
    std::from_chars(rest.data() + kMarker.size(), rest.data() + kHeaderSize, length);
    if (rest.size() < kHeaderSize + length) break;
    rest.remove_prefix(kHeaderSize);
    take(sorted.results, length);
  }
  unsorted_.erase(0, unsorted_.size() - rest.size());
  return sorted;
}

system::Exit runForResults(const system::Command& java, const ResultsChannel& channel) {
  system::Pipe output;
  system::Process process(
      java, {.input = channel.destination.value_or(0), .output = output.writer.number()});
  output.writer.close();
  for (FrameReader frames;;) {
    if (!system::awaitInput({output.reader.number()}).front()) continue;
    const std::string piece = system::readSome(output.reader.number());
    if (piece.empty()) return process.wait();
    const FrameReader::Sorted sorted = frames.feed(piece);
    if (!sorted.other.empty()) channel.other(sorted.other);
    if (!sorted.results.empty()) channel.results(sorted.results);
  }
}

}  // namespace simc::toolchain
