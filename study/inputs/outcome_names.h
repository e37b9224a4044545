// This checks an outcome's name, TYPE/VARIABLE[:mean|:sum][:final|:total|:peak], against what the
// model will report, so that a slip is found before any run.

#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "ir/program.h"
#include "study/outcome.h"
#include "study/settings.h"

namespace simc::study {

// The type under which a summary lists the globals.
constexpr std::string_view kOwnerOfGlobals = "Scenario";

// A watched variable, under the names that a summary gives it.
struct Watched {
  const ir::Definition* definition;
  std::string type;
  std::string variable;
};

std::vector<Watched> watchedIn(const ir::Program& program);

class OutcomeNames {
 public:
  // The size of an array may depend on the `settings`, or on a global that is among the `changing`.
  OutcomeNames(const ir::Program& program, std::vector<Setting> settings,
               std::vector<std::string> changing);

  // Throws a Refusal that has the nearest right name.
  Outcome parse(std::string_view name) const;

 private:
  const Watched& nearestVariable(std::string_view path, std::string_view name) const;
  std::string nearestSuffix(const ir::Definition& definition, std::string_view suffix) const;
  std::optional<std::int64_t> knownValue(const ir::Expr& expr, int& stepsLeft) const;

  const ir::Program& program_;
  std::vector<Watched> watched_;
  std::vector<Setting> settings_;
  std::vector<std::string> changing_;
};

}  // namespace simc::study
