// This puts each module after those that it imports, and strips the words that join modules.

#include "report/scripts.h"

#include <algorithm>
#include <cassert>
#include <set>

#include "support/embedded.h"

namespace simc::report {

std::span<const EmbeddedFile> webFiles();

namespace {

void addModule(std::string_view name, std::set<std::string_view>& added, std::string& script) {
  constexpr std::string_view kFrom = "from './";
  constexpr std::string_view kExport = "export ";
  if (!added.insert(name).second) return;
  std::string own;
  for (std::string_view rest = webFile(name); !rest.empty();) {
    if (rest.starts_with("import ")) {
      rest.remove_prefix(rest.find(kFrom) + kFrom.size());
      addModule(rest.substr(0, rest.find('\'')), added, script);
      rest.remove_prefix(rest.find('\n'));
    }
    if (rest.starts_with(kExport)) rest.remove_prefix(kExport.size());
    const std::string_view line = rest.substr(0, std::min(rest.find('\n'), rest.size() - 1) + 1);
    own += line;
    rest.remove_prefix(line.size());
  }
  script += own;
}

}  // namespace

std::string_view webFile(std::string_view name) {
  const auto file = std::ranges::find(webFiles(), name, &EmbeddedFile::name);
  assert(file != webFiles().end());
  return file->bytes;
}

std::string joinedModules(std::string_view name) {
  std::string script = "'use strict';\n";
  std::set<std::string_view> added;
  addModule(name, added, script);
  return script;
}

}  // namespace simc::report
