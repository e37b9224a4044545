// This writes and reads the records of a journal, whose format journal.h defines.

#include "study/runs/journal.h"

#include <boost/crc.hpp>
#include <utility>

#include "support/fields.h"
#include "support/text.h"

namespace simc::study {
namespace {

std::string_view statusOf(Ending ending) {
  if (ending == Ending::Success) return "0";
  return ending == Ending::ModelFault ? "1" : "3";
}

Ending endingOf(std::string_view status) {
  if (status == "0") return Ending::Success;
  return status == "1" ? Ending::ModelFault : Ending::MachineFault;
}

}  // namespace

std::string formatRecord(RunNumber run, const Record& record) {
  std::string text = record.rows;
  for (std::string_view rest = record.message; !rest.empty();) {
    text += concat('!', takeLine(rest), '\n');
  }
  text += concat('=', run, ' ', statusOf(record.ending), ' ');
  boost::crc_32_type check;
  check.process_bytes(text.data(), text.size());
  return concat(text, check.checksum(), '\n');
}

Record parseRecord(Ending ending, std::string_view text) {
  Record record;
  record.ending = ending;
  while (!text.empty()) {
    const std::string_view line = takeLine(text);
    if (line.starts_with('!')) {
      record.message += concat(line.substr(1), '\n');
    } else if (ending == Ending::Success && !line.empty() && line[0] >= '0' && line[0] <= '9') {
      record.rows.append(line) += '\n';
    }
  }
  return record;
}

std::optional<RecordPlace> nextRecord(std::istream& journal, std::int64_t& offset) {
  boost::crc_32_type check;
  std::int64_t size = 0;
  for (std::string line; std::getline(journal, line) && !journal.eof();) {
    size += static_cast<std::int64_t>(line.size()) + 1;
    if (!line.starts_with('=')) {
      check.process_bytes(line.data(), line.size());
      check.process_byte('\n');
      continue;
    }
    const std::vector<std::string_view> fields = fieldsOf(std::string_view(line).substr(1), ' ');
    check.process_bytes(line.data(), line.size() - fields.back().size());
    const auto run = numberIn<RunNumber>(fields.front());
    const std::int64_t start = std::exchange(offset, offset + size);
    if (fields.size() == 3 && run && *run >= 0 && fields.back() == concat(check.checksum())) {
      return RecordPlace{*run, endingOf(fields[1]), start, size};
    }
    check.reset();
    size = 0;
  }
  return std::nullopt;
}

}  // namespace simc::study
