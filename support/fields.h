// These helpers cut lines into fields and numbers. They know nothing of quotes, so they suit
// options and what simc or its runtime wrote. Users' CSV files are read by data/.

#pragma once

#include <charconv>
#include <optional>
#include <string_view>
#include <vector>

namespace simc {

inline std::vector<std::string_view> fieldsOf(std::string_view text, char separator) {
  std::vector<std::string_view> fields;
  for (;;) {
    const std::size_t end = text.find(separator);
    fields.push_back(text.substr(0, end));
    if (end == std::string_view::npos) return fields;
    text.remove_prefix(end + 1);
  }
}

// Removes the first field and its separator from `text`, and gives the field.
inline std::string_view takeUntil(std::string_view& text, char separator) {
  const std::string_view field = text.substr(0, text.find(separator));
  text.remove_prefix(field.size() + (field.size() < text.size() ? 1 : 0));
  return field;
}

inline std::string_view takeLine(std::string_view& text) { return takeUntil(text, '\n'); }

// Nothing unless all of the text is a number of this type.
template <typename Number>
std::optional<Number> numberIn(std::string_view text) {
  Number number{};
  const char* last = text.data() + text.size();
  const auto [end, error] = std::from_chars(text.data(), last, number);
  return error == std::errc() && end == last ? std::optional(number) : std::nullopt;
}

}  // namespace simc
