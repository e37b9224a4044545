// These are owners of file descriptors and pipes, and the plain reads and writes on them, on which
// files and child processes are built.

#pragma once

#include <string>
#include <string_view>
#include <utility>

namespace simc::system {

// Owns an open file or one end of a pipe.
class Descriptor {
 public:
  Descriptor() = default;
  explicit Descriptor(int number) : number_(number) {}
  Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
  Descriptor& operator=(Descriptor&& other) noexcept;
  ~Descriptor() { close(); }

  explicit operator bool() const { return number_ >= 0; }
  int number() const { return number_; }

  // False, with errno set, if the system reports only now that a write failed.
  bool close();

 private:
  int number_ = -1;
};

// Neither end is passed on to a child unless it is one of the child's standard streams.
struct Pipe {
  Pipe();

  Descriptor reader;
  Descriptor writer;
};

Descriptor openNullDevice();

// False, with errno set, if not all was written.
bool writeAll(int descriptor, std::string_view bytes);

// Waits for some bytes. Gives none at the end.
std::string readSome(int descriptor);

}  // namespace simc::system
