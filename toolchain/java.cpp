// This adds simc's options to the user's `java`, and copes with folder names that a JVM would
// misread.

#include "toolchain/java.h"

#include <algorithm>

#include "support/encoding.h"
#include "system/programs.h"

namespace simc::toolchain {

namespace fs = std::filesystem;

system::Command findJava() {
  system::Command java = system::findTool("java", "JAVA", "default-jre-headless");
  // A JVM that is killed would leave its performance counters in /tmp.
  java.add({"-XX:-UsePerfData"});
  return java;
}

system::Command runningClass(system::Command java, const fs::path& folder,
                             const std::string& name) {
  const fs::path place = fs::absolute(folder);
  allowFolderName(java, place);
  // A class path has no way to quote its separator.
  const bool splits = place.native().find(':') != std::string::npos;
  if (splits) java.folder = place;
  java.add({"-cp", splits ? "." : place.string(), name});
  return java;
}

// A JVM decodes file names by its locale, and under cron or in a container that is ASCII.
void allowFolderName(system::Command& jvm, const fs::path& folder) {
  const std::string& name = folder.native();
  const bool ascii = std::none_of(name.begin(), name.end(), [](char c) { return (c & 0x80) != 0; });
  if (!ascii && decodeText(name) == name) {
    jvm.environment.emplace_back("LC_ALL", "C.UTF-8");
  }
}

}  // namespace simc::toolchain
