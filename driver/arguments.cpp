// Boost.Program_options does the parsing here, and its errors are reworded as simc's messages.

#include "driver/arguments.h"

#include <algorithm>
#include <boost/program_options.hpp>
#include <limits>

#include "support/fields.h"
#include "support/text.h"
#include "system/failure.h"

namespace simc::driver {
namespace {

namespace po = boost::program_options;

constexpr std::size_t kHelpColumn = 24;

bool isLong(std::string_view spelling) { return spelling.starts_with("--"); }

po::options_description declare(const std::vector<OptionGroup>& groups) {
  po::options_description declared;
  for (const OptionGroup& group : groups) {
    for (const Option& option : group.options) {
      const std::string name = isLong(option.spelling) ? std::string(option.spelling.substr(2))
                                                       : concat(',', option.spelling.back());
      if (option.value.empty()) {
        declared.add_options()(name.c_str(), "");
      } else {
        declared.add_options()(name.c_str(), po::value<std::string>());
      }
    }
  }
  return declared;
}

bool takesAnOption(std::string_view spelling, const std::vector<OptionGroup>& groups) {
  for (const OptionGroup& group : groups) {
    for (const Option& option : group.options) {
      if (option.spelling == spelling) return option.takesAnOption;
    }
  }
  return false;
}

// No option starts with a digit, and "-5" deserves a better message than "unknown option".
std::vector<po::option> negativeOperand(std::vector<std::string>& words) {
  const std::string word = words.front();
  if (word.size() < 2 || word[0] != '-' || word[1] < '0' || word[1] > '9') return {};
  words.erase(words.begin());
  po::option operand;
  operand.value = operand.original_tokens = {word};
  return {operand};
}

[[noreturn]] void rejectUnknown(const std::string& word, const std::vector<OptionGroup>& groups,
                                const Arguments::Hint& hintFor) {
  const std::string_view spelling = std::string_view(word).substr(0, word.find('='));
  if (const std::string hint = hintFor(spelling); !hint.empty()) {
    throw Failure(Status::Usage, "unknown option " + inQuotes(word), hint);
  }
  SpellingGuess guess(spelling);
  for (const OptionGroup& group : groups) {
    for (const Option& option : group.options) {
      if (isLong(option.spelling)) guess.consider(option.spelling);
    }
  }
  throw Failure(Status::Usage, "unknown option " + inQuotes(word),
                guess.best().empty() ? "--help lists the options"
                                     : concat("did you mean ", inQuotes(guess.best()), '?'));
}

}  // namespace

std::string describeOptions(const std::vector<OptionGroup>& groups) {
  std::string text;
  for (const OptionGroup& group : groups) {
    text += concat('\n', group.title, ":\n");
    for (const Option& option : group.options) {
      std::string left = concat("  ", option.spelling, ' ', option.value);
      left.resize(std::max(left.size() + 1, kHelpColumn), ' ');
      text += concat(left, option.help, '\n');
    }
  }
  return text;
}

Arguments::Arguments(const std::vector<std::string>& words, const std::vector<OptionGroup>& groups,
                     const Hint& hintFor) {
  // An abbreviation that works today would stop working when an option is added.
  constexpr int kStyle =
      po::command_line_style::unix_style ^ po::command_line_style::allow_guessing;
  const po::options_description declared = declare(groups);
  std::vector<po::option> parsed;
  try {
    po::command_line_parser parser(words);
    parser.options(declared).style(kStyle).extra_style_parser(negativeOperand).allow_unregistered();
    parsed = parser.run().options;
  } catch (const po::invalid_command_line_syntax& error) {
    // Boost spells the option "-d" as "--d" here.
    std::string option = error.get_option_name();
    if (option.size() == 3) option.erase(0, 1);
    const bool extra = error.kind() == po::invalid_syntax::extra_parameter;
    throw Failure(Status::Usage, option + (extra ? " takes no value" : " needs a value"));
  } catch (const po::error& error) {
    throw Failure(Status::Usage, error.what());
  }
  for (const po::option& option : parsed) {
    if (option.unregistered) rejectUnknown(option.original_tokens.front(), groups, hintFor);
    const std::string value = option.value.empty() ? "" : option.value.front();
    if (option.string_key.empty()) {
      operands_.push_back(value);
      continue;
    }
    const std::string spelling = (option.string_key[0] == '-' ? "" : "--") + option.string_key;
    if (!option.value.empty() &&
        (value.empty() || (isLong(value) && !takesAnOption(spelling, groups)))) {
      throw Failure(Status::Usage, spelling + " needs a value");
    }
    given_.emplace_back(spelling, value);
  }
}

std::vector<std::string> Arguments::all(std::string_view spelling) const {
  std::vector<std::string> values;
  for (const auto& [name, value] : given_) {
    if (name == spelling) values.push_back(value);
  }
  return values;
}

std::optional<std::string> Arguments::last(std::string_view spelling) const {
  const std::vector<std::string> values = all(spelling);
  return values.empty() ? std::nullopt : std::optional(values.back());
}

std::optional<std::string> Arguments::oneOf(std::string_view spelling,
                                            const std::vector<std::string>& choices) const {
  auto value = last(spelling);
  if (value && std::find(choices.begin(), choices.end(), *value) == choices.end()) {
    throw Failure(Status::Usage,
                  concat(spelling, " takes ", listed(choices, "or"), ", not ", inQuotes(*value)));
  }
  return value;
}

std::optional<std::int32_t> Arguments::positive(std::string_view spelling) const {
  const auto value = last(spelling);
  if (!value) return std::nullopt;
  return wholeNumber(spelling, *value, 1, std::numeric_limits<std::int32_t>::max());
}

std::optional<bool> Arguments::either(std::string_view on, std::string_view off) const {
  std::optional<bool> choice;
  for (const auto& [name, value] : given_) {
    if (name == on || name == off) choice = name == on;
  }
  return choice;
}

std::int64_t wholeNumber(std::string_view what, std::string_view text, std::int64_t least,
                         std::int64_t most) {
  const auto number = numberIn<std::int64_t>(text);
  if (!number || *number < least || *number > most) rejectNumber(what, text, least, most);
  return *number;
}

void rejectNumber(std::string_view what, std::string_view text, std::int64_t least,
                  std::int64_t most) {
  throw Failure(Status::Usage, concat(what, " must be a whole number from ", least, " to ", most,
                                      ", not ", inQuotes(text)));
}

}  // namespace simc::driver
