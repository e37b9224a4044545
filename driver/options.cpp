// This holds the options of every command with their help texts, and checks their values as it
// builds a request.

#include "driver/options.h"

#include <functional>
#include <limits>

#include "driver/arguments.h"
#include "driver/console.h"
#include "driver/study_options.h"
#include "languages/front_ends.h"
#include "support/text.h"
#include "system/failure.h"
#include "system/seeds.h"
#include "system/version.h"

namespace simc::driver {
namespace {

constexpr std::string_view kCompileUsage =
    R"(Usage: simc MODEL.scenario [options]                   compile to Jasmin assembly
       simc run MODEL.scenario ITERATIONS [options]    compile, assemble and run
       simc sweep MODEL.scenario ITERATIONS [options]  compare settings
       simc sensitivity MODEL.scenario ITERATIONS ...  find which inputs matter
       simc calibrate MODEL.scenario ITERATIONS ...    fit inputs to data
       simc explore MODEL.scenario ITERATIONS ...      try settings with sliders
       simc lsp [options]                              serve an editor

After compiling with -d out:  jasmin -d out out/*.j && java -cp out Scenario 20
Each command lists its own options, as in 'simc run --help'.
)";

constexpr std::string_view kRunUsage = R"(Usage: simc run MODEL.scenario ITERATIONS [options]

Compiles, assembles and runs a scenario in a temporary folder.
'simc run MODEL.scenario --help' also lists the globals that can be set.
)";

constexpr std::string_view kExploreUsage =
    R"(Usage: simc explore MODEL.scenario ITERATIONS [options]

Prints the address of a page with a control for each global that can be set,
beside the plots of a run. Moving one, or saving a source, runs the model again.
Ctrl-C ends it.
)";

constexpr std::string_view kLspUsage = R"(Usage: simc lsp [options]

Speaks the Language Server Protocol on standard input and output. An editor
starts it.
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
    {"--traceable", "", "let the compiled model take --trace"},
};

constexpr Option kRunOptions[] = {
    {"--format", "FORMAT", "text, csv or summary (default: text)"},
    {"--output", "FILE", "write there; it gets its name when complete"},
    {"--report", "FILE.html", "write plots in place of rows"},
    {"--threads", "N", "threads to use (default: all cores)"},
    {"--trace", "TYPE:ID", "tell that object's draws and changes; repeatable"},
};

constexpr Option kExploreOptions[] = {
    {"--range", "NAME=LOW:HIGH",
     "the ends of a slider, and :log for a logarithmic one; repeatable"},
    {"--port", "N", "the port on 127.0.0.1 (default: any that is free)"},
};

constexpr Option kLspOptions[] = {
    {"-I", "DIR", "another place to look for imports; repeatable"},
    {"-w", "", "show no warnings"},
    {"-W", "WHAT", "-Wno-NAME turns a warning off"},
    {"--stdio", "", "changes nothing; some editors pass it"},
};

// `explore` takes only the first three.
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

std::int64_t seedFrom(const std::string& text) {
  using Seeds = std::numeric_limits<std::int64_t>;
  if (const auto seed = system::seedIn(text)) return *seed;
  rejectNumber("--seed", text, Seeds::min(), Seeds::max());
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
  model.passes.traceable = arguments.has("--traceable");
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
  request.traced = arguments.all("--trace");
  request.model.passes.traceable = !request.traced.empty();
  if (request.report && request.output &&
      request.report->lexically_normal() == request.output->lexically_normal()) {
    throw Failure(Status::Usage, "--report and --output name the same file");
  }
  if (request.report && request.format.value_or("summary") != "summary") {
    throw Failure(Status::Usage, "--report is drawn from a summary, so it takes no other --format");
  }
  return request;
}

Request exploreRequest(const Arguments& arguments) {
  const std::int64_t port = wholeNumber("--port", arguments.last("--port").value_or("0"), 0,
                                        std::numeric_limits<std::uint16_t>::max());
  return ExploreRequest{.model = modelOptions(arguments, 2),
                        .run = runOptions(arguments),
                        .ranges = arguments.all("--range"),
                        .port = static_cast<std::uint16_t>(port)};
}

Request lspRequest(const Arguments& arguments) {
  if (!arguments.operands().empty()) {
    throw Failure(Status::Usage, "unexpected argument " + inQuotes(arguments.operands().front()),
                  "the editor tells the server which files to read");
  }
  const std::vector<std::string> folders = arguments.all("-I");
  return LspRequest{{folders.begin(), folders.end()}, warningOptions(arguments)};
}

struct Subcommand {
  std::string usage;
  std::vector<OptionGroup> groups;
  std::function<Request(const Arguments&)> request;
  bool runsModel = true;
};

// A command that compiles a model takes any language, and the options for compiling.
Subcommand compiling(Subcommand command) {
  command.usage += kLanguages;
  command.groups.push_back({"Compiling", kModelOptions});
  return command;
}

Subcommand studying(const StudyCommand& study) {
  const auto request = [&study](const Arguments& arguments) {
    const ModelOptions model = modelOptions(arguments, 2);
    const RunOptions run = runOptions(arguments);
    return StudyRequest{model, studyOptions(arguments, run), study.read(arguments), run.progress};
  };
  return compiling(
      {std::string(study.usage),
       {{"The question", study.options}, studyOptionGroup(), {"Its runs", kEachRunOptions}},
       request});
}

std::optional<Subcommand> subcommandNamed(std::string_view name) {
  if (const StudyCommand* study = studyCommandNamed(name)) return studying(*study);
  if (name == "run") {
    return compiling({std::string(kRunUsage),
                      {{"The run", kEachRunOptions}, {"Output", kRunOptions}},
                      runRequest});
  }
  if (name == "explore") {
    const auto withoutProgress = std::span(kEachRunOptions).first(3);
    return compiling({std::string(kExploreUsage),
                      {{"The page", kExploreOptions}, {"Its first run", withoutProgress}},
                      exploreRequest});
  }
  if (name == "lsp") {
    return Subcommand{std::string(kLspUsage), {{"Checking", kLspOptions}}, lspRequest, false};
  }
  return std::nullopt;
}

Subcommand takeSubcommand(std::vector<std::string>& words) {
  if (std::optional<Subcommand> named = subcommandNamed(words.empty() ? "" : words.front())) {
    words.erase(words.begin());
    return *named;
  }
  return compiling(
      {std::string(kCompileUsage), {{"Output", kCompileOptions}}, compileRequest, false});
}

// Says which commands have the option, or gives nothing if none has.
std::string commandsWith(std::string_view spelling) {
  std::vector<std::string> commands;
  for (const char* name : {"run", "explore", "sweep", "sensitivity", "calibrate"}) {
    const auto has = [&](const OptionGroup& group) {
      return std::ranges::count(group.options, spelling, &Option::spelling) > 0;
    };
    const std::optional<Subcommand> command = subcommandNamed(name);
    if (command && std::ranges::any_of(command->groups, has))
      commands.push_back(concat("'simc ", name, '\''));
  }
  return commands.empty() ? "" : "it is an option of " + listed(commands, "and");
}

}  // namespace

Request parseCommandLine(std::vector<std::string> words) {
  Subcommand command = takeSubcommand(words);
  command.groups.push_back({"General", kGeneralOptions});
  const Arguments arguments(words, command.groups, commandsWith);

  const auto colour = arguments.oneOf("--color", {"auto", "always", "never"});
  if (colour == "always") console::setColour(console::Colour::Always);
  if (colour == "never") console::setColour(console::Colour::Never);
  if (arguments.has("--version")) return PrintRequest{concat("simc ", kVersion, '\n')};
  if (!arguments.has("--help")) return command.request(arguments);

  const std::string help = command.usage + describeOptions(command.groups);
  if (!command.runsModel || arguments.operands().empty()) return PrintRequest{help};
  return ModelHelpRequest{help, modelOptions(arguments, 2)};
}

}  // namespace simc::driver
