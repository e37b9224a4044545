// This holds the options of every command with their help texts, and checks their values as it
// builds a request.

#include "driver/options.h"

#include <charconv>
#include <functional>
#include <limits>

#include "driver/arguments.h"
#include "driver/console.h"
#include "driver/study_options.h"
#include "languages/front_ends.h"
#include "support/text.h"
#include "system/failure.h"
#include "system/version.h"

namespace simc::driver {
namespace {

constexpr std::string_view kCompileUsage =
    R"(Usage: simc MODEL.scenario [options]                   compile to Jasmin assembly
       simc run MODEL.scenario ITERATIONS [options]    compile, assemble and run
       simc sweep MODEL.scenario ITERATIONS [options]  compare settings
       simc sensitivity MODEL.scenario ITERATIONS ...  find which inputs matter
       simc calibrate MODEL.scenario ITERATIONS ...    fit inputs to data

After compiling with -d out:  jasmin -d out out/*.j && java -cp out Scenario 20
Each command lists its own options, as in 'simc run --help'.
)";

constexpr std::string_view kRunUsage = R"(Usage: simc run MODEL.scenario ITERATIONS [options]

Compiles, assembles and runs a scenario in a temporary folder.
'simc run MODEL.scenario --help' also lists the globals that can be set.
)";

constexpr std::string_view kLanguages = R"(
In place of a Siml scenario, the file may be a program in AWL (.awl), While
(.while), the procedure language (.proc) or SPLAD (.splad).
)";

constexpr Option kCompileOptions[] = {
    {"-d", "DIR", "output folder, made if missing (default: .)"},
    {"--check", "", "report problems, also of a .model alone; write nothing"},
    {"--depfile", "FILE", "write the dependencies for Make"},
    {"--dump-ir", "", "print the middle form, and what the passes found"},
    {"--inputs", "FILE", "list the files that were read, whatever their names"},
    {"--explain", "", "print how each type is run, and what keeps it from running faster"},
};

constexpr Option kRunOptions[] = {
    {"--format", "FORMAT", "text, csv or summary (default: text)"},
    {"--output", "FILE", "write there; it gets its name when complete"},
    {"--report", "FILE.html", "write plots in place of rows"},
    {"--threads", "N", "threads to use (default: all cores)"},
};

constexpr Option kEachRunOptions[] = {
    {"--seed", "N", "a 64-bit integer, or 'random' (default: 1)"},
    {"--set", "NAME=VALUE", "replace a global's initialiser; repeatable"},
    {"--every", "K", "report only each Kth iteration and the last"},
    {"--progress", "", "show progress (default: on a terminal)"},
    {"--no-progress", "", "never show it"},
};

constexpr Option kModelOptions[] = {
    {"-I", "DIR", "another place to look for imports; repeatable"},
    {"--package", "NAME", "put the classes in a package"},
    {"-O", "LEVEL", "-O0 for the plain translation (default: -O1)"},
    {"-w", "", "show no warnings"},
    {"--strict", "", "stop the run where 32 bits lose a result"},
    {"-W", "WHAT", "-Werror makes warnings fatal; -Wno-NAME turns one off"},
};

constexpr Option kGeneralOptions[] = {
    {"--color", "WHEN", "auto, always or never (default: auto)"},
    {"--help", "", "print this text"},
    {"--version", "", "print the version"},
};

WarningOptions warningOptions(const Arguments& arguments) {
  WarningOptions options;
  options.silent = arguments.has("-w");
  for (const std::string& flag : arguments.all("-W")) {
    const bool off = flag.starts_with("no-");
    const std::string name = flag.substr(off ? 3 : 0);
    const std::optional<Problem> kind = warningNamed(name);
    if (name == "error") {
      options.fatal = !off;
    } else if (!kind) {
      throw Failure(Status::Usage, "there is no warning called " + inQuotes(name),
                    "the warnings are " + listed(warningNames(), "and"));
    } else if (off) {
      options.disabled.insert(*kind);
    } else {
      options.disabled.erase(*kind);
    }
  }
  return options;
}

// The first operand is the scenario, and there are no more than `operands`.
ModelOptions modelOptions(const Arguments& arguments, std::size_t operands) {
  const std::vector<std::string>& given = arguments.operands();
  if (given.empty() || given.front().empty()) {
    throw Failure(Status::Usage, "no scenario file was named", "--help shows how to use simc");
  }
  if (given.size() > operands) {
    throw Failure(Status::Usage, "unexpected argument " + inQuotes(given[operands]),
                  operands == 1 ? "simc compiles one scenario, which imports the other files; to "
                                  "run it, write: simc run MODEL.scenario ITERATIONS"
                                : "--help shows how to use this command");
  }
  ModelOptions options;
  options.input.scenario = given.front();
  for (const auto& folder : arguments.all("-I")) options.input.importFolders.emplace_back(folder);
  options.warnings = warningOptions(arguments);
  options.passes.strict = arguments.has("--strict") && !languages::isAlwaysStrict(given.front());
  options.generation.optimise = arguments.oneOf("-O", {"0", "1"}) != "0";
  options.passes.optimise = options.generation.optimise;
  if (const auto name = arguments.last("--package")) {
    const auto package = jvmgen::packageNamed(*name);
    if (!package) {
      throw Failure(Status::Usage, inQuotes(*name) + " cannot be the name of a package",
                    "write names joined by dots, such as org.example");
    }
    options.generation.package = *package;
  }
  return options;
}

// A seed may be written as a signed or an unsigned number of 64 bits.
std::int64_t seedFrom(const std::string& text) {
  using Seeds = std::numeric_limits<std::int64_t>;
  std::uint64_t bits = 0;
  const auto [end, failure] = std::from_chars(text.data(), text.data() + text.size(), bits);
  if (failure == std::errc() && end == text.data() + text.size()) {
    return static_cast<std::int64_t>(bits);
  }
  return wholeNumber("--seed", text, Seeds::min(), Seeds::max());
}

RunOptions runOptions(const Arguments& arguments) {
  if (arguments.operands().size() < 2) {
    throw Failure(Status::Usage, "the number of iterations is missing",
                  "it follows the name of the scenario file");
  }
  RunOptions options;
  options.iterations = static_cast<std::int32_t>(wholeNumber(
      "ITERATIONS", arguments.operands()[1], 0, std::numeric_limits<std::int32_t>::max()));
  if (const auto seed = arguments.last("--seed")) {
    options.seed.reset();
    if (*seed != "random") options.seed = seedFrom(*seed);
  }
  options.settings = arguments.all("--set");
  options.every = arguments.positive("--every").value_or(1);
  options.progress = arguments.either("--progress", "--no-progress");
  return options;
}

Request compileRequest(const Arguments& arguments) {
  ModelOptions model = modelOptions(arguments, 1);
  model.input.isPart = arguments.has("--check") && model.input.scenario.extension() == ".model";
  model.dumpIr = arguments.has("--dump-ir");
  return CompileRequest{.model = std::move(model),
                        .folder = arguments.last("-d").value_or("."),
                        .depfile = arguments.last("--depfile"),
                        .inputList = arguments.last("--inputs"),
                        .check = arguments.has("--check"),
                        .explain = arguments.has("--explain")};
}

Request runRequest(const Arguments& arguments) {
  RunRequest request;
  request.model = modelOptions(arguments, 2);
  request.run = runOptions(arguments);
  request.format = arguments.oneOf("--format", {"text", "csv", "summary"});
  request.threads = arguments.positive("--threads");
  request.output = arguments.last("--output");
  request.report = arguments.last("--report");
  if (request.report && request.output &&
      request.report->lexically_normal() == request.output->lexically_normal()) {
    throw Failure(Status::Usage, "--report and --output name the same file");
  }
  if (request.report && request.format.value_or("summary") != "summary") {
    throw Failure(Status::Usage, "--report is drawn from a summary, so it takes no other --format");
  }
  return request;
}

struct Subcommand {
  std::string_view usage;
  std::vector<OptionGroup> groups;
  std::function<Request(const Arguments&)> request;
  bool runsModel = true;
};

Subcommand takeSubcommand(std::vector<std::string>& words) {
  const std::string name = words.empty() ? "" : words.front();
  const StudyCommand* study = studyCommandNamed(name);
  if (name != "run" && study == nullptr) {
    return {kCompileUsage, {{"Output", kCompileOptions}}, compileRequest, false};
  }
  words.erase(words.begin());
  if (study == nullptr) {
    return {kRunUsage, {{"The run", kEachRunOptions}, {"Output", kRunOptions}}, runRequest};
  }
  const auto request = [study](const Arguments& arguments) {
    const ModelOptions model = modelOptions(arguments, 2);
    const RunOptions run = runOptions(arguments);
    return StudyRequest{model, studyOptions(arguments, run), study->read(arguments), run.progress};
  };
  return {study->usage,
          {{"The question", study->options}, studyOptionGroup(), {"Its runs", kEachRunOptions}},
          request};
}

}  // namespace

Request parseCommandLine(std::vector<std::string> words) {
  Subcommand command = takeSubcommand(words);
  command.groups.push_back({"Compiling", kModelOptions});
  command.groups.push_back({"General", kGeneralOptions});
  const Arguments arguments(words, command.groups);

  const auto colour = arguments.oneOf("--color", {"auto", "always", "never"});
  if (colour == "always") console::setColour(console::Colour::Always);
  if (colour == "never") console::setColour(console::Colour::Never);
  if (arguments.has("--version")) return PrintRequest{concat("simc ", kVersion, '\n')};
  if (!arguments.has("--help")) return command.request(arguments);

  const std::string help = concat(command.usage, kLanguages, describeOptions(command.groups));
  if (!command.runsModel || arguments.operands().empty()) return PrintRequest{help};
  return ModelHelpRequest{help, modelOptions(arguments, 2)};
}

}  // namespace simc::driver
