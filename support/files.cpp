// Files are read with C's streams, because those leave the reason for a failure in errno.
#include "support/files.h"

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <system_error>

namespace simc {

std::string readFile(const std::filesystem::path& path, std::size_t atMost) {
  const auto failure = [&] {
    const int cause = errno;
    return std::system_error(cause, std::generic_category(), "cannot read " + path.string());
  };
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::fopen(path.c_str(), "rb"),
                                                             &std::fclose);
  if (!file) throw failure();
  std::string bytes;
  std::array<char, 1 << 16> chunk;
  while (const std::size_t got = std::fread(
             chunk.data(), 1, std::min(chunk.size(), atMost - bytes.size()), file.get())) {
    bytes.append(chunk.data(), got);
  }
  if (std::ferror(file.get()) != 0) throw failure();
  return bytes;
}

}  // namespace simc
