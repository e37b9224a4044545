// This file places each entry by its keys, in time and memory that grow with the number of entries
// and not with the size of a key.
#include "data/keys.h"

#include <algorithm>
#include <cstddef>
#include <limits>
#include <utility>

#include "support/text.h"

namespace simc::data {
namespace {

constexpr std::uint32_t kNoEntry = std::numeric_limits<std::uint32_t>::max();

constexpr const char* kUseLookup =
    "for bands or scattered keys, read the keys and the values with a column() each, and use "
    "lookup(keys, values, x)";

class Arranger {
 public:
  Arranger(const Entries& entries, Complaints& complaints)
      : entries_(entries), complaints_(complaints), count_(entries.spans.size()) {
    for (std::size_t i = 0; i < rank(); ++i) result_.extents.push_back(extentOf(i));
  }

  std::optional<Arrangement> run(bool realElements) && {
    if (!place() || !checkComplete() || (!realElements && !checkStartAtZero())) return std::nullopt;
    return std::move(result_);
  }

 private:
  std::size_t rank() const { return entries_.dimensions.size(); }
  std::int64_t key(std::size_t entry, std::size_t dimension) const {
    return entries_.keys[entry * rank() + dimension];
  }

  Extent extentOf(std::size_t dimension) const {
    if (const ir::Enum* enumeration = entries_.dimensions[dimension].type.enumeration) {
      return {0, std::ssize(enumeration->enumerands)};
    }
    Extent extent{key(0, dimension), 0};
    for (std::size_t entry = 0; entry < count_; ++entry) {
      extent.first = std::min(extent.first, key(entry, dimension));
      extent.size = std::max(extent.size, key(entry, dimension) + 1);
    }
    return extent;
  }

  std::size_t elements() const {
    std::size_t product = 1;
    for (const Extent& extent : result_.extents) product *= extent.length();
    return product;
  }

  std::size_t positionOf(std::size_t entry) const {
    std::int64_t position = 0;
    for (std::size_t i = 0; i < rank(); ++i) {
      const Extent& extent = result_.extents[i];
      position = position * extent.length() + key(entry, i) - extent.first;
    }
    return position;
  }

  // "Age 40 and Sex Male"
  std::string describe(std::size_t position) const {
    std::vector<std::string> parts(rank());
    for (std::size_t i = rank(); i-- > 0; position /= result_.extents[i].length()) {
      const WantedColumn& dimension = entries_.dimensions[i];
      const std::size_t index = result_.extents[i].first + position % result_.extents[i].length();
      const ir::Enum* enumeration = dimension.type.enumeration;
      parts[i] = concat(dimension.name, dimension.name.empty() ? "" : " ",
                        enumeration != nullptr ? enumeration->enumerands[index] : concat(index));
    }
    return listed(parts, "and");
  }

  // If there is a gap, the first is among one more position than there are entries.
  bool place() {
    std::vector<std::uint32_t>& order = result_.order;
    order.assign(std::min(elements(), count_ + 1), kNoEntry);
    bool good = true;
    for (std::uint32_t entry = 0; entry < count_; ++entry) {
      const std::size_t position = positionOf(entry);
      if (position >= order.size()) continue;
      if (order[position] == kNoEntry) {
        order[position] = entry;
        continue;
      }
      good = false;
      complaints_
          .add({concat(entries_.noun, 's'), "repeated"}, Problem::DataKey, entries_.spans[entry],
               concat("the key is repeated: this is a second ", entries_.noun, " for ",
                      describe(position)))
          .note(entries_.spans[order[position]], "the first is here")
          .hint(concat("keep one ", entries_.noun, " for each key",
                       entries_.noun == "row" ? ", or add a key that tells them apart" : ""));
    }
    return good;
  }

  bool checkComplete() {
    const std::vector<std::uint32_t>& order = result_.order;
    const std::size_t gap = std::ranges::find(order, kNoEntry) - order.begin();
    if (gap == order.size()) return true;
    const std::size_t absent = elements() - count_;
    Diagnostic& error = complaints_.add(
        Problem::DataKey, entries_.spans[gap > 0 ? order[gap - 1] : 0],
        concat("there is a gap in the keys: the ", entries_.noun, " for ", describe(gap),
               " is missing", absent > 1 ? concat(" (the first of ", absent, ')') : ""));
    error.note(entries_.dimensions[0].span, "the model asks for an element for each key");
    const bool numbered = std::ranges::any_of(
        entries_.dimensions, [](const WantedColumn& each) { return each.type.isWhole(); });
    error.hint(numbered ? concat("add it; ", kUseLookup) : "add it");
    return false;
  }

  // Only a real has a value that says that there is none.
  bool checkStartAtZero() {
    for (std::size_t i = 0; i < rank(); ++i) {
      if (result_.extents[i].first == 0) continue;
      complaints_
          .add(Problem::DataKey, entries_.spans[result_.order[0]],
               concat("the least key is ", result_.extents[i].first,
                      ", so the elements below it have no value"))
          .note(entries_.dimensions[i].span, "the model asks for an element for each key from 0")
          .hint(concat("in an array of float or double they are NaN; ", kUseLookup));
      return false;
    }
    return true;
  }

  const Entries& entries_;
  Complaints& complaints_;
  std::size_t count_;
  Arrangement result_;
};

}  // namespace

std::optional<Arrangement> arrange(const Entries& entries, bool realElements,
                                   Complaints& complaints) {
  return Arranger(entries, complaints).run(realElements);
}

}  // namespace simc::data
