// This file implements the helpers for messages. A spelling guess is the candidate at the smallest
// edit distance.
#include "support/text.h"

#include <algorithm>
#include <numeric>

#include "support/encoding.h"

namespace simc {
namespace {

// Insertions, deletions, substitutions and swaps of neighbours each count one.
std::size_t editDistance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> older(b.size() + 1);
  std::vector<std::size_t> previous(b.size() + 1);
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (std::size_t i = 1; i <= a.size(); ++i) {
    older.swap(previous);
    previous.swap(row);
    row[0] = i;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      const std::size_t substitution = previous[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
      row[j] = std::min({previous[j] + 1, row[j - 1] + 1, substitution});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
        row[j] = std::min(row[j], older[j - 2] + 1);
      }
    }
  }
  return row.back();
}

}  // namespace

std::string inQuotes(std::string_view text) { return concat('\'', text, '\''); }

std::string abridged(std::string_view text) {
  constexpr std::size_t kShown = 40;
  std::size_t end = 0;
  while (end < text.size() && end < kShown) nextCharacter(text, end);
  return concat(text.substr(0, end), end < text.size() ? "..." : "");
}

std::string counted(std::size_t count, std::string_view noun) {
  return concat(count, ' ', noun, count == 1 ? "" : "s");
}

std::string listed(const std::vector<std::string>& items, std::string_view conjunction) {
  std::string result;
  for (std::size_t i = 0; i < items.size(); ++i) {
    if (i > 0) result += i + 1 == items.size() ? concat(' ', conjunction, ' ') : ", ";
    result += items[i];
  }
  return result;
}

std::string lowercase(std::string_view text) {
  std::string result(text);
  for (char& c : result) {
    if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
  }
  return result;
}

// Up to a third of the word's letters may be wrong, and differences of case are not counted.
SpellingGuess::SpellingGuess(std::string_view word)
    : word_(lowercase(word)), distance_(word.size() / 3) {}

void SpellingGuess::consider(std::string_view candidate) {
  const auto [shorter, longer] = std::minmax({candidate.size(), word_.size()});
  if (longer - shorter > distance_) return;
  const std::size_t distance = editDistance(word_, lowercase(candidate));
  if (distance > distance_) return;
  // A tie goes to the alphabetically first, so the order of the candidates does not matter.
  if (best_.empty() || distance < distance_ || candidate < best_) {
    best_ = candidate;
    distance_ = distance;
  }
}

}  // namespace simc
