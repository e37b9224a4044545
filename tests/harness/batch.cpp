// This file takes a batch through its three steps. Program N is compiled into the folder pN, and
// RunMains.java makes the runs.
#include "tests/harness/batch.h"

#include <algorithm>

#include "support/text.h"

namespace simc::test {
namespace {

std::vector<std::string> wordsOf(const std::string& text) {
  std::vector<std::string> words = split(text, ' ');
  std::erase(words, "");
  return words;
}

std::string withoutPrefix(const std::string& text, const std::string& prefix) {
  std::string result;
  for (const std::string& line : split(text, '\n')) {
    result += concat(line.substr(line.starts_with(prefix) ? prefix.size() : 0), '\n');
  }
  result.pop_back();
  return result;
}

class Batch {
 public:
  explicit Batch(const std::vector<BatchProgram>& programs)
      : programs_(programs), results_(programs.size()) {}

  std::vector<BatchResult> perform() {
    for (std::size_t i = 0; i < programs_.size(); ++i) compile(i);
    assemble();
    run();
    return std::move(results_);
  }

 private:
  static std::string name(std::size_t i) { return concat('p', i); }
  std::string prefix(std::size_t i) const {
    return programs_[i].unnamedPackage ? "" : name(i) + '/';
  }
  std::string classFolder(std::size_t i) const {
    return programs_[i].unnamedPackage ? name(i) : "classes";
  }
  bool isSound(std::size_t i) const {
    return results_[i].compilation.status == 0 && results_[i].assemblyErrors.empty();
  }

  void compile(std::size_t i) {
    const BatchProgram& program = programs_[i];
    std::string command = concat("cd ", shellWord(program.source.parent_path().string()),
                                 " && exec simc ", shellWord(program.source.filename().string()),
                                 " -d ", shellWord((folder_.path() / name(i)).string()));
    if (!program.unnamedPackage) command += concat(" --package ", name(i));
    for (const std::string& word : wordsOf(program.options))
      command += concat(' ', shellWord(word));
    results_[i].compilation = folder_.shell(command);
    results_[i].wroteFiles = folder_.has(name(i));
  }

  std::string jasminErrors(const std::string& from, const std::string& into) const {
    const Outcome outcome = folder_.shell(
        concat("mkdir -p classes && find ", from, " -name '*.j' -exec jasmin -d ", into, " {} +"));
    return outcome.status == 0 ? outcome.err : concat(outcome.err, "status ", outcome.status);
  }

  // If the shared call goes wrong, each program is assembled again alone to find whose fault it is.
  void assemble() {
    std::string shared;
    for (std::size_t i = 0; i < programs_.size(); ++i) {
      if (isSound(i) && !programs_[i].unnamedPackage) shared += concat(' ', name(i));
    }
    const bool together = shared.empty() || jasminErrors(shared, "classes").empty();
    for (std::size_t i = 0; i < programs_.size(); ++i) {
      if (isSound(i) && (programs_[i].unnamedPackage || !together)) {
        results_[i].assemblyErrors = jasminErrors(name(i), classFolder(i));
      }
    }
  }

  // Writes the file that RunMains reads, and returns the program to which each line belongs.
  std::vector<std::size_t> listRuns() const {
    std::vector<std::size_t> owners;
    std::string list;
    for (std::size_t i = 0; i < programs_.size(); ++i) {
      if (!isSound(i)) continue;
      std::string mainClass = prefix(i) + "Scenario";
      std::replace(mainClass.begin(), mainClass.end(), '/', '.');
      for (const std::string& arguments : programs_[i].runs) {
        list += concat(name(i), '\t', classFolder(i), '\t', mainClass);
        for (const std::string& word : wordsOf(arguments)) list += concat('\t', word);
        list += '\n';
        owners.push_back(i);
      }
    }
    folder_.write("runs", list);
    return owners;
  }

  void run() {
    const std::vector<std::size_t> owners = listRuns();
    if (owners.empty()) return;
    folder_.shell(concat("mkdir runtime && cp -r ", name(owners.front()), "/simrt runtime"));
    for (std::size_t done = 0; done < owners.size();) {
      const Outcome jvm = folder_.shell(
          concat("timeout 120 java -XX:TieredStopAtLevel=1 -cp runtime:", shellWord(SIMC_RUN_MAINS),
                 " RunMains runs ", done));
      const std::vector<std::string> outs = split(jvm.out, '\0');
      std::vector<std::string> errs = split(jvm.err, '\0');
      errs.resize(outs.size());
      // What follows the last mark belongs to the run that ended the JVM, if one did.
      for (std::size_t k = 0; k < outs.size() && done < owners.size(); ++k) {
        const std::size_t owner = owners[done++];
        const int status = k + 1 == outs.size() ? jvm.status : 0;
        results_[owner].runs.push_back({status, withoutPrefix(outs[k], prefix(owner)), errs[k]});
      }
    }
  }

  const std::vector<BatchProgram>& programs_;
  std::vector<BatchResult> results_;
  Workspace folder_;
};

}  // namespace

std::vector<BatchResult> runBatch(const std::vector<BatchProgram>& programs) {
  return Batch(programs).perform();
}

}  // namespace simc::test
