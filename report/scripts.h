// The scripts in web/ are JavaScript modules, but a page must be one file that loads nothing. This
// joins a module and all that it imports into one plain script.

#pragma once

#include <string>
#include <string_view>

namespace simc::report {

// A file of web/, or Chart.js, by its name without a folder.
std::string_view webFile(std::string_view name);

// The modules come to share one scope, so their top-level names must differ. They may use only
// `import {a, b} from './name.js';`, and `export` in front of a declaration.
std::string joinedModules(std::string_view name);

}  // namespace simc::report
