// This converts between a study's runs and runs.csv, holding one run at a time in memory.

#include "study/runs/runs_table.h"

#include <set>

#include "study/digest.h"
#include "support/fields.h"
#include "support/text.h"

namespace simc::study {

RunsLayout drawnLayout(const std::vector<std::string>& names, std::string_view counter,
                       std::int64_t size,
                       const std::function<std::pair<RunNumber, Run>(std::int64_t)>& runAt) {
  const auto entry = [runAt](std::int64_t index) {
    const auto [number, run] = runAt(index);
    std::string key;
    for (const Setting& setting : run.settings) key += setting.value + ',';
    return RunsLayout::Entry{number, concat(key, index + 1, ',', run.seed, ',')};
  };
  const std::string own = concat(counter, ",seed,");
  return {leadingFields(asColumns(names, concat(own, kSummaryColumns))) + own, size, entry};
}

std::vector<std::string> asColumns(const std::vector<std::string>& names,
                                   std::string_view otherColumns) {
  std::set<std::string> taken;
  for (const std::string_view column : fieldsOf(otherColumns, ',')) taken.emplace(column);
  std::vector<std::string> columns = names;
  for (std::string& column : columns) {
    while (!taken.insert(column).second) column += '_';
  }
  return columns;
}

std::string leadingFields(const std::vector<std::string>& fields) {
  std::string text;
  for (const std::string& field : fields) (text += field) += ',';
  return text;
}

void writeRunsTable(const RunsLayout& layout, const std::function<Record(RunNumber)>& read,
                    const Sink& table) {
  table(concat(layout.keyColumns, kSummaryColumns, '\n'));
  std::string text;
  for (std::int64_t i = 0; i < layout.size; ++i) {
    const auto [run, key] = layout.entry(i);
    const Record record = read(run);
    text.clear();
    for (std::string_view rest = record.rows; !rest.empty();) {
      text.append(key).append(takeLine(rest)) += '\n';
    }
    table(text);
  }
}

std::string recoverRuns(const RunsLayout& layout, std::istream& table, const Sink& journal) {
  Digest digest;
  std::string line;
  const auto advance = [&] {
    if (std::getline(table, line)) digest.add(table.eof() ? line : line + '\n');
  };
  advance();  // to the header
  advance();
  for (std::int64_t i = 0; table && i < layout.size; ++i) {
    const auto [run, key] = layout.entry(i);
    Record record{Ending::Success, "", ""};
    for (; table && line.starts_with(key); advance()) record.rows.append(line, key.size()) += '\n';
    if (!record.rows.empty()) journal(formatRecord(run, record));
  }
  return table ? "" : digest.finish();
}

}  // namespace simc::study
