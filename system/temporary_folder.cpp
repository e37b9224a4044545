// This makes a temporary folder, and removes it again.

#include "system/temporary_folder.h"

#include <unistd.h>

#include <cstdlib>

#include "support/text.h"
#include "system/failure.h"

namespace simc::system {

namespace fs = std::filesystem;

TemporaryFolder::TemporaryFolder() {
  const char* chosen = std::getenv("TMPDIR");
  const fs::path parent = chosen != nullptr && *chosen != '\0' ? chosen : "/tmp";
  std::string name = fs::absolute(parent) / "simc-XXXXXX";
  if (mkdtemp(name.data()) == nullptr) {
    const std::string cause = std::generic_category().message(errno);
    throw Failure(Status::Machine,
                  concat("cannot make a folder in ", inQuotes(parent.string()), ": ", cause),
                  "set TMPDIR to a folder that can be written");
  }
  path_ = name;
  startRemover();
}

// No destructor runs after SIGKILL, so a shell waits on a pipe that closes when simc dies. It tries
// twice, because a child that is dying with simc may still write a file.
void TemporaryFolder::startRemover() {
  const Command remover{
      .words = {"/bin/sh", "-c", R"(read -r _; rm -rf "$0" || { sleep 1; rm -rf "$0"; })", path_},
      .background = true,
      .survivesKill = true};
  try {
    const Descriptor nowhere = openNullDevice();
    remover_.emplace(remover,
                     Streams{lifeline_.reader.number(), nowhere.number(), nowhere.number()});
  } catch (const std::system_error&) {
    remover_.reset();  // the folder can be used without one
  }
}

TemporaryFolder::~TemporaryFolder() {
  std::error_code ignored;
  fs::remove_all(path_, ignored);
}

}  // namespace simc::system
