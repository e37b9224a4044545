// The files of --rows and --targets are read with the data library, so they may be saved in all the
// ways that a model's own data files may. This opens one, and ends the command if it has faults.

#pragma once

#include <filesystem>
#include <vector>

#include "data/header.h"
#include "study/observer.h"
#include "support/diagnostics.h"
#include "support/source.h"

namespace simc::study {

class CsvFile {
 public:
  // The header is the row that names most of the `known` columns. Throws Failure.
  CsvFile(const std::filesystem::path& path, const std::vector<data::WantedColumn>& known,
          Observer& observer);

  const SourceFile& source() const { return source_; }
  const data::Header& header() const { return header_; }
  // Where the header has the known column with this index: in no place, one, or several.
  const std::vector<std::size_t>& placesOf(std::size_t column) const { return places_[column]; }
  Diagnostics& diagnostics() { return diagnostics_; }

  // Shows what has been reported, and throws Failure if there was an error.
  void requireSound();

 private:
  Observer& observer_;
  SourceFile source_;
  Diagnostics diagnostics_;
  data::Header header_;
  std::vector<std::vector<std::size_t>> places_;
};

}  // namespace simc::study
