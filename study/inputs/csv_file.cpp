// This reads a CSV file that an option names, and finds its header.

#include "study/inputs/csv_file.h"

#include <system_error>
#include <utility>

#include "study/refusal.h"
#include "support/encoding.h"
#include "support/files.h"
#include "support/limits.h"
#include "support/text.h"

namespace simc::study {
namespace {

std::string textOf(const std::filesystem::path& path) {
  const std::string shown = inQuotes(path.string());
  try {
    const std::string bytes = readFile(path, limits::kDataBytes);
    if (bytes.size() == limits::kDataBytes) throw Refusal(shown + " has 1 GB or more");
    return decodeText(bytes);
  } catch (const std::system_error& error) {
    throw Refusal(concat("cannot read ", shown, ": ", error.code().message()));
  }
}

}  // namespace

CsvFile::CsvFile(const std::filesystem::path& path, const std::vector<data::WantedColumn>& known,
                 Observer& observer)
    : observer_(observer), source_(path, path.filename(), textOf(path)) {
  std::optional<data::Header> header = data::locateHeader(source_, known, diagnostics_);
  requireSound();
  header_ = std::move(header).value_or(data::Header{});
  places_ = data::placesIn(header_.record, known);
}

void CsvFile::requireSound() {
  observer_.show(diagnostics_);
  if (diagnostics_.failed()) throw Refusal("");
  diagnostics_ = {};
}

}  // namespace simc::study
