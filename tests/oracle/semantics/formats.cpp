// This file names the watched values of a trace, and lays them out as text, csv or summary.
#include "tests/oracle/semantics/formats.h"

#include <algorithm>
#include <array>

#include "support/text.h"
#include "tests/oracle/semantics/decimals.h"
#include "tests/oracle/semantics/statistics.h"

namespace simc::oracle {
namespace {

using namespace ir;

// One watched value: a scalar, or an element of an array.
struct Column {
  const Variable* variable;
  std::string subscripts;  // "[1][Sick]"
  bool qualified = false;  // it is called Scenario.NAME, to tell it from a global

  std::string owner() const { return variable->owner ? variable->owner->name : "Scenario"; }
  std::string name() const { return (qualified ? "Scenario." : "") + variable->name + subscripts; }

  std::string show(Value value) const {
    const Type& type = variable->type;
    if (type.kind == Kind::Float) return decimal(asFloat(value));
    if (type.kind == Kind::Double) return decimal(asDouble(value));
    if (type.kind == Kind::Long) return concat(std::get<std::int64_t>(value));
    if (type.kind == Kind::Bool) return asInt(value) != 0 ? "true" : "false";
    if (type.kind == Kind::Enum) return type.enumeration->enumerands.at(asInt(value) - 1);
    return concat(asInt(value));
  }
};

using Columns = std::vector<Column>;

Columns byElement(const Columns& arrays, const Enum* indexedBy, int size) {
  Columns elements;
  for (const Column& array : arrays) {
    for (int i = 0; i < size; ++i) {
      const std::string index = indexedBy != nullptr ? indexedBy->enumerands[i] : concat(i);
      elements.push_back({array.variable, concat(array.subscripts, '[', index, ']')});
    }
  }
  return elements;
}

// Whether the format could confuse a variable of a type called Scenario with this global.
bool confusable(const Variable& member, const Variable& global, Format format) {
  if (member.owner == nullptr || member.owner->name != "Scenario") return false;
  if (global.owner != nullptr || !global.watched || global.name != member.name) return false;
  const Type& a = member.type;
  const Type& b = global.type;
  if (format == Format::Text || a.rank != b.rank) return false;
  if (format == Format::Csv) return member.isShared() && a.indexedBy == b.indexedBy;
  const auto enumsIn = [](const Type& type) {
    return std::array{type.kind == Kind::Enum, type.indexedBy[0] != nullptr,
                      type.indexedBy[1] != nullptr};
  };
  return enumsIn(a) == enumsIn(b);
}

Columns columnsOf(const auto& definitions, const Program& program, const KnownSizes& known,
                  Format format) {
  Columns all;
  for (const Definition* definition : definitions) {
    const Variable* variable = definition->variable;
    if (!variable->watched) continue;
    Columns columns{{variable, ""}};
    const auto sizes = known.find(variable);
    for (int d = 0; d < variable->type.rank; ++d) {
      const int size = sizes != known.end() ? sizes->second[d] : 0;
      columns = byElement(columns, variable->type.indexedBy[d], size);
    }
    const bool qualified = std::ranges::any_of(program.shared, [&](const Definition* other) {
      return confusable(*variable, *other->variable, format);
    });
    for (Column& column : columns) column.qualified = qualified;
    all.insert(all.end(), columns.begin(), columns.end());
  }
  return all;
}

void addOnce(std::vector<std::string>& list, const std::string& item) {
  if (std::ranges::find(list, item) == list.end()) list.push_back(item);
}

// Presents the snapshots for which those sizes were known.
class Report {
 public:
  Report(const Program& program, const KnownSizes& known, const Presentation& how)
      : program_(program),
        how_(how),
        shared_(columnsOf(program.shared, program, known, how.format)) {
    for (const ObjectType* type : program.types) {
      fields_[type] = columnsOf(type->fields, program, known, how.format);
      for (const Column& column : fields_[type]) addOnce(names_, column.name());
    }
    for (const Column& column : shared_) {
      addOnce(names_, column.name());
      addOnce(owners_, column.owner());
    }
  }

  // The csv columns are those of the last report, but in the first one's order if it had them all.
  void useCsvColumnsOf(const Report& first, const Report& last) {
    names_ = first.names_.size() == last.names_.size() ? first.names_ : last.names_;
  }

  std::string header() const {
    if (how_.format == Format::Text) return "";
    if (how_.format == Format::Summary) return "iteration,type,variable,n,sum,mean,sd,min,max\n";
    std::vector<std::string> taken{"iteration", "type", "id"};
    std::string line = "iteration,type,id";
    for (std::string heading : names_) {
      while (std::ranges::count(taken, heading) > 0) heading += '_';
      line += "," + taken.emplace_back(heading);
    }
    return line + "\n";
  }

  std::string of(const Snapshot& snapshot) const {
    if (how_.format == Format::Text) return text(snapshot);
    return how_.format == Format::Csv ? csv(snapshot) : summary(snapshot);
  }

 private:
  std::string text(const Snapshot& snapshot) const {
    const std::string prefix = how_.package.empty() ? "" : how_.package + "/";
    std::string lines;
    const auto write = [&](const Columns& columns, const std::vector<Value>& values) {
      for (std::size_t i = 0; i < columns.size(); ++i) {
        lines += concat(prefix, columns[i].owner(), '/', columns[i].name(), " (",
                        snapshot.iteration, "): ", columns[i].show(values[i]), '\n');
      }
    };
    for (const Snapshot::Row& row : snapshot.objects) write(fields_.at(row.type), row.values);
    write(shared_, snapshot.shared);
    return lines;
  }

  std::string csv(const Snapshot& snapshot) const {
    std::string lines;
    const auto write = [&](const std::string& owner, const std::string& id, const Columns& columns,
                           const std::vector<Value>& values) {
      std::vector<std::string> cells(names_.size());
      for (std::size_t i = 0; i < columns.size(); ++i) {
        if (columns[i].owner() != owner) continue;
        const auto at = std::ranges::find(names_, columns[i].name()) - names_.begin();
        cells[at] = columns[i].show(values[i]);
      }
      lines += concat(snapshot.iteration, ',', owner, ',', id);
      for (const std::string& cell : cells) (lines += ',') += cell;
      lines += '\n';
    };
    for (const Snapshot::Row& row : snapshot.objects) {
      write(row.type->name, concat(row.id), fields_.at(row.type), row.values);
    }
    for (const std::string& owner : owners_) write(owner, "", shared_, snapshot.shared);
    return lines;
  }

  std::string summary(const Snapshot& snapshot) const {
    std::string lines;
    for (const ObjectType* type : program_.types) {
      const Columns& columns = fields_.at(type);
      for (std::size_t i = 0; i < columns.size(); ++i) {
        std::vector<Value> values;
        for (const Snapshot::Row& row : snapshot.objects) {
          if (row.type == type) values.push_back(row.values[i]);
        }
        lines += summaryRows(snapshot.iteration, columns[i], values);
      }
    }
    for (std::size_t i = 0; i < shared_.size(); ++i) {
      lines += summaryRows(snapshot.iteration, shared_[i], {snapshot.shared[i]});
    }
    return lines;
  }

  static std::string summaryRows(int iteration, const Column& column,
                                 const std::vector<Value>& values) {
    const std::string label = concat(iteration, ',', column.owner(), ',', column.name());
    const Type& type = column.variable->type;
    if (type.kind == Kind::Bool) return concat(label, ',', summariseIndicators(values), '\n');
    if (type.kind != Kind::Enum) return concat(label, ',', summariseNumbers(values), '\n');
    std::string lines;
    int number = 0;
    for (const std::string& enumerand : type.enumeration->enumerands) {
      ++number;
      std::vector<Value> indicators = values;
      for (Value& value : indicators) value = asInt(value) == number ? 1 : 0;
      lines += concat(label, '=', enumerand, ',', summariseIndicators(indicators), '\n');
    }
    return lines;
  }

  const Program& program_;
  const Presentation& how_;
  Columns shared_;
  std::map<const ObjectType*, Columns> fields_;
  std::vector<std::string> names_;   // of the watched values, which share a CSV column by name
  std::vector<std::string> owners_;  // of watched shared variables
};

}  // namespace

std::string_view nameOf(Format format) {
  if (format == Format::Text) return "text";
  return format == Format::Csv ? "csv" : "summary";
}

std::string present(const Program& program, const Trace& trace, const Presentation& how) {
  std::vector<const Snapshot*> shown;
  for (const Snapshot& snapshot : trace.snapshots) {
    if (snapshot.last || snapshot.iteration % how.every == 0) shown.push_back(&snapshot);
  }
  if (shown.empty()) return trace.failure ? "" : Report(program, trace.sizes, how).header();

  const Report first(program, shown.front()->sizes, how);
  const Report last(program, shown.back()->sizes, how);
  std::string output;
  for (const Snapshot* snapshot : shown) {
    Report report(program, snapshot->sizes, how);
    report.useCsvColumnsOf(first, last);
    if (snapshot == shown.front()) output += report.header();
    output += report.of(*snapshot);
  }
  return output;
}

}  // namespace simc::oracle
