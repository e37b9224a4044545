// This file writes terms as text, and runs the trials of one language.
#include "tests/languages/terms.h"

#include <gtest/gtest.h>

#include <iostream>

#include "support/text.h"
#include "tests/harness/workspace.h"

namespace simc::test {
namespace {

struct Writer {
  const Forms& forms;
  Dice& dice;
  std::string text{};
  int line = 1;

  void put(const std::string& word) {
    const std::string gap = dice.percent(80) ? " " : dice.word({"\n", "\n\t", " /*;*/ ", " //(\n"});
    text += word + gap;
    if (gap.find('\n') != std::string::npos) ++line;
  }

  void write(Term& term, int level) {
    const Form& form = forms.at(term.kind);
    if (form.level < level) put("(");
    term.line = line;
    auto part = term.parts.begin();
    for (std::string word : split(form.pattern, ' ')) {
      if (word.starts_with('@')) {
        term.line = line;
        word.erase(0, 1);
      }
      if (!word.starts_with('$')) {
        put(word == "#" ? term.text : dice.among(split(word, '|')));
      } else if (word.size() == 2) {
        write(*part++, word[1] - '0');
      } else {
        for (const auto first = part; part != term.parts.end(); ++part) {
          if (part != first) put(dice.among(split(word.substr(2), '|')));
          write(*part, word[1] - '0');
        }
      }
    }
    if (form.level < level) put(")");
  }
};

}  // namespace

std::string written(Term& program, const Forms& forms, Dice& dice) {
  Writer writer{forms, dice};
  writer.write(program, 0);
  return writer.text;
}

void expectAgreement(const std::string& suffix, int programs,
                     const std::vector<std::string>& errors,
                     const std::function<void(Trial& trial, Dice& dice)>& make) {
  const std::vector<std::uint64_t> seeds = seedsToTry(programs);
  std::vector<Trial> trials;
  std::map<std::string, std::size_t> endings;
  for (const std::uint64_t seed : seeds) {
    Dice dice(seed);
    Trial trial{concat("seed", seed, suffix), "", dice.between(1, 3)};
    try {
      make(trial, dice);
    } catch (const Stop& stop) {
      trial.stop = stop;
    } catch (const OutOfFuel&) {
      ++endings["left out"];
      continue;
    }
    ++endings[trial.stop ? trial.stop->word : "finished"];
    trials.push_back(std::move(trial));
  }
  EXPECT_EQ(disagreements(trials), "");
  for (const auto& [ending, count] : endings) std::cout << ending << ": " << count << '\n';
  EXPECT_GT(endings["finished"], seeds.size() / 2);
  for (const std::string& error : errors) EXPECT_GT(endings[error], 0U) << error;
}

}  // namespace simc::test
