// This wraps the POSIX calls that open, read, write and close descriptors.

#include "system/descriptor.h"

#include <fcntl.h>
#include <unistd.h>

#include <array>

#include "system/failure.h"

namespace simc::system {

Descriptor& Descriptor::operator=(Descriptor&& other) noexcept {
  std::swap(number_, other.number_);
  return *this;
}

bool Descriptor::close() { return number_ < 0 || ::close(std::exchange(number_, -1)) == 0; }

Pipe::Pipe() {
  std::array<int, 2> ends{};
  if (pipe(ends.data()) != 0) throwSystemError(errno, "cannot open a pipe");
  for (const int end : ends) fcntl(end, F_SETFD, FD_CLOEXEC);
  reader = Descriptor(ends[0]);
  writer = Descriptor(ends[1]);
}

Descriptor openNullDevice() {
  Descriptor device(open("/dev/null", O_RDWR | O_CLOEXEC));
  if (!device) throwSystemError(errno, "cannot open /dev/null");
  return device;
}

bool writeAll(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = write(descriptor, bytes.data(), bytes.size());
    if (written < 0) return false;
    bytes.remove_prefix(written);
  }
  return true;
}

std::string readSome(int descriptor) {
  std::array<char, 1 << 16> chunk;
  const ssize_t got = read(descriptor, chunk.data(), chunk.size());
  if (got < 0) throwSystemError(errno, "cannot read from another process");
  return {chunk.data(), static_cast<std::size_t>(got)};
}

}  // namespace simc::system
