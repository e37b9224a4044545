// In any language, this file moves expressions and statements to other places where they fit. In
// Siml it also builds new ones around them, and changes the width of a variable.
#include "tests/fuzz/valid_mutations.h"

#include <algorithm>
#include <array>

#include "support/text.h"
#include "tests/fuzz/outline.h"
#include "tests/fuzz/target.h"

namespace simc::fuzz {
namespace {

using namespace ir;

// In these patterns `@` is the old text. `$` is a value of its type, `#` a number and `?` a bool.
constexpr auto kAroundNumbers = std::to_array<std::string_view>({"@ + $",
                                                                 "$ - @",
                                                                 "@ * $",
                                                                 "@ / $",
                                                                 "@ % $",
                                                                 "@ ^ $",
                                                                 "-@",
                                                                 "@ ... $",
                                                                 "abs(@)",
                                                                 "min(@, $)",
                                                                 "clamp(@, $, $)",
                                                                 "round(@)",
                                                                 "floatify(@)",
                                                                 "exp(@)",
                                                                 "logit(@)",
                                                                 "normal(@, #)",
                                                                 "binomial(#, @)",
                                                                 "# : @ | # : $",
                                                                 "@ + 2147483647",
                                                                 "@ * 1e38",
                                                                 "@ % 3000000000",
                                                                 "0",
                                                                 "-0.0"});
constexpr auto kAroundBools = std::to_array<std::string_view>(
    {"!@", "@ && ?", "? || @", "@ == ?", "# < #", "# >= #", "# != #", "bernoulli(#)",
     "0.0 ... 1.0 < #", "isnan(#)", "true", "false"});
constexpr auto kAroundEnumerands =
    std::to_array<std::string_view>({"# : @ | # : $", "0.5 : $ | # : @ | 1 : $"});
constexpr auto kAroundStatements = std::to_array<std::string_view>(
    {"if (?) @", "if (?) @ else @", "if (?) {} else if (?) @", "while (?) @", "assert(?); @",
     "for (int k = 0; k < 3; k++) { if (?) continue; @ }", "for (;;) { @ if (?) break; }",
     "double unused[2] = #; @", "if (?) stop(); @"});

constexpr auto kExchanges =
    std::to_array<std::pair<std::string_view, std::string_view>>({{"int ", "long "},
                                                                  {"long ", "int "},
                                                                  {"float ", "double "},
                                                                  {"double ", "float "},
                                                                  {"watched ", ""},
                                                                  {"const ", ""},
                                                                  {" += ", " *= "},
                                                                  {" < ", " >= "}});

class Mutation {
 public:
  Mutation(const Program& program, bool isSiml, std::minstd_rand& random)
      : text_(program.root->text()), outline_(program), isSiml_(isSiml), random_(random) {}

  // Some kinds of change find no place in some programs.
  std::string result() {
    constexpr int kTries = 10;
    for (int i = 0; i < kTries; ++i) {
      const auto roll = random_() % (isSiml_ ? 10 : 9);
      std::string changed = roll < 6 ? withValue() : roll < 9 ? withStatement() : withWord();
      if (!changed.empty() && changed != text_) return changed;
    }
    return text_;
  }

 private:
  const auto& among(const auto& items) { return items[random_() % items.size()]; }

  std::string replaced(Span span, std::string_view replacement) const {
    return std::string(text_).replace(span.begin, span.end - span.begin, replacement);
  }

  std::string fitting(const std::vector<Piece>& pieces, const Piece& place, const auto& wanted,
                      std::string_view otherwise) {
    std::vector<Span> found;
    for (const Piece& piece : pieces) {
      if (wanted(piece.type) && piece.fitsAt(place)) found.push_back(piece.span);
    }
    return std::string(found.empty() ? otherwise : among(found).text());
  }

  std::string valueFor(char mark, const Piece& place) {
    const auto wanted = [&](const Type& type) {
      return mark == '#' ? type.isNumber() : type == (mark == '?' ? kBool : place.type);
    };
    const std::string_view otherwise = mark == '#' ? "1" : mark == '?' ? "true" : place.span.text();
    return concat('(', fitting(outline_.values, place, wanted, otherwise), ')');
  }

  std::string expanded(std::string_view pattern, const Piece& place) {
    std::string text;
    for (const char c : pattern) {
      if (c == '@') {
        text += place.type == kVoid ? concat('{', place.span.text(), '}')
                                    : concat('(', place.span.text(), ')');
      } else {
        text += c == '$' || c == '#' || c == '?' ? valueFor(c, place) : std::string(1, c);
      }
    }
    return text;
  }

  std::string withValue() {
    if (outline_.values.empty()) return "";
    const Piece& place = among(outline_.values);
    if (!isSiml_ || place.inAggregate || random_() % 3 == 0)
      return replaced(place.span, valueFor('$', place));
    const std::string_view pattern = place.type.isNumber() ? among(kAroundNumbers)
                                     : place.type == kBool ? among(kAroundBools)
                                                           : among(kAroundEnumerands);
    return replaced(place.span, concat('(', expanded(pattern, place), ')'));
  }

  std::string withStatement() {
    if (outline_.statements.empty()) return "";
    const Piece& place = among(outline_.statements);
    const std::string other = fitting(
        outline_.statements, place, [](const Type&) { return true; }, "");
    if (!isSiml_) return replaced(place.span, other);
    // The parts of a `for` are statements too, but only in the tree.
    const auto isWhole = [](std::string_view text) {
      return text.ends_with(';') || text.ends_with('}');
    };
    if (!isWhole(place.span.text()) || !isWhole(other)) return "";
    switch (random_() % 4) {
      case 0: return replaced(place.span, "{}");
      case 1: return replaced(place.span, concat('{', other, '\n', place.span.text(), '}'));
      default:
        return replaced(place.span, concat('{', expanded(among(kAroundStatements), place), '}'));
    }
  }

  std::string withWord() {
    const auto& [from, to] = among(kExchanges);
    const std::size_t at = text_.find(from, random_() % text_.size());
    return at == std::string::npos ? "" : std::string(text_).replace(at, from.size(), to);
  }

  const std::string& text_;
  Outline outline_;
  bool isSiml_;
  std::minstd_rand& random_;
};

}  // namespace

std::optional<std::string> mutateValid(const std::string& text, std::string_view suffix,
                                       std::minstd_rand& random) {
  const Translation translation(text, suffix);
  if (!translation.program.complete) return std::nullopt;
  return Mutation(translation.program, suffix == ".scenario", random).result();
}

}  // namespace simc::fuzz
