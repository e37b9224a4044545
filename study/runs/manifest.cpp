// This converts a manifest to and from JSON, and puts the difference between two into words.

#include "study/runs/manifest.h"

#include <algorithm>
#include <array>
#include <nlohmann/json.hpp>

#include "study/refusal.h"
#include "support/text.h"

namespace simc::study {
namespace {

using Json = nlohmann::ordered_json;

// What a command calls the parts of a manifest, both as options and as keys.
struct Vocabulary {
  std::string command;
  std::string varied;
  std::string size;
  std::string table;
};

const std::array<Vocabulary, 3>& vocabularies() {
  static const std::array<Vocabulary, 3> all = {{{"sweep", "vary", "replications", "rows"},
                                                 {"sensitivity", "range", "samples", ""},
                                                 {"calibrate", "range", "samples", "targets"}}};
  return all;
}

const Vocabulary& wordsOf(const Manifest& manifest) {
  return vocabularies()[static_cast<std::size_t>(manifest.command)];
}

Json listOf(const std::vector<Setting>& settings, const char* valueKey) {
  Json list = Json::array();
  for (const auto& [name, value] : settings) list.push_back({{"name", name}, {valueKey, value}});
  return list;
}

std::vector<Setting> settingsIn(const Json& list, const char* valueKey) {
  std::vector<Setting> settings;
  for (const Json& item : list) settings.push_back({item.at("name"), item.at(valueKey)});
  return settings;
}

Manifest::Command commandIn(const Json& json) {
  constexpr const char* kHint = "a later release of simc can open it";
  const int format = json.at("format");
  if (format > kFormat) {
    throw Refusal(concat("its study.json has format ", format, ", which this simc does not know"),
                  kHint);
  }
  const std::string name = json.value("command", "sweep");
  const auto* const known = std::ranges::find(vocabularies(), name, &Vocabulary::command);
  if (known == vocabularies().end()) {
    throw Refusal(concat("it was made by the unknown command ", inQuotes(name)), kHint);
  }
  return static_cast<Manifest::Command>(known - vocabularies().begin());
}

Manifest fromJson(const Json& json) {
  Manifest manifest;
  manifest.command = commandIn(json);
  const Vocabulary& words = wordsOf(manifest);
  manifest.version = json.at("simc");
  for (const Json& source : json.at("sources")) {
    manifest.sources.push_back({source.at("name"), source.at("sha1")});
  }
  manifest.conditions = {json.at("iterations"), json.at("every"), json.value("strict", false),
                         settingsIn(json.at("set"), "value")};
  manifest.varied = settingsIn(json.at(words.varied), "values");
  manifest.tableSha1 = json.value(words.table + "_sha1", "");
  manifest.size = json.at(words.size);
  manifest.seed = json.at("seed");
  if (const Json& results = json.at("results"); !results.is_null()) {
    manifest.results = {results.at(words.size), results.at("failed_runs"), results.at("runs_sha1"),
                        results.value("warnings", std::vector<std::string>())};
  }
  return manifest;
}

Json resultsOf(const Manifest& manifest) {
  if (!manifest.results) return nullptr;
  Json json = {{wordsOf(manifest).size, manifest.results->size},
               {"failed_runs", manifest.results->failedRuns},
               {"runs_sha1", manifest.results->runsSha1}};
  if (manifest.command == Manifest::Command::Calibrate) {
    json["warnings"] = manifest.results->cautions;
  }
  return json;
}

std::string asOptions(std::string_view option, const std::vector<Setting>& settings) {
  std::string text;
  for (const Setting& one : settings) {
    text += concat(text.empty() ? "--" : " --", option, ' ', one.text());
  }
  return text.empty() ? concat("no --", option) : text;
}

// What decides a run's result, but for the files, in the words of the command line.
std::vector<std::string> optionsOf(const Manifest& manifest) {
  const Conditions& conditions = manifest.conditions;
  const Vocabulary& words = wordsOf(manifest);
  // The other kinds can be extended, but each of a calibration's runs depends on all before it.
  const bool fixedSize = manifest.command == Manifest::Command::Calibrate;
  return {counted(conditions.iterations, "iteration"),
          asOptions(words.varied, manifest.varied),
          asOptions("set", conditions.settings),
          concat("--seed ", manifest.seed),
          concat("--every ", conditions.every),
          conditions.strict ? "--strict" : "no --strict",
          concat(manifest.tableSha1.empty() ? "no --" : "--", words.table),
          fixedSize ? concat("--samples ", manifest.size) : ""};
}

}  // namespace

std::string toJson(const Manifest& manifest) {
  const Vocabulary& words = wordsOf(manifest);
  const bool fitsFormatOne = manifest.isSweep() && manifest.tableSha1.empty();
  Json json = {{"format", fitsFormatOne ? 1 : kFormat}, {"simc", manifest.version}};
  if (!fitsFormatOne) json["command"] = words.command;
  json["sources"] = Json::array();
  for (const auto& [name, sha1] : manifest.sources) {
    json["sources"].push_back({{"name", name}, {"sha1", sha1}});
  }
  json["iterations"] = manifest.conditions.iterations;
  json["every"] = manifest.conditions.every;
  json["set"] = listOf(manifest.conditions.settings, "value");
  json[words.varied] = listOf(manifest.varied, "values");
  if (!manifest.tableSha1.empty()) json[words.table + "_sha1"] = manifest.tableSha1;
  json[words.size] = manifest.size;
  json["seed"] = manifest.seed;
  if (manifest.isSweep()) {
    json["replication_seeds"] = {{"from", runSeed(manifest.seed, 1)},
                                 {"to", runSeed(manifest.seed, manifest.size)}};
  }
  json["results"] = resultsOf(manifest);
  if (manifest.conditions.strict) json["strict"] = true;
  // A file's name need not be UTF-8.
  return json.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
}

Manifest parseManifest(std::string_view json) {
  try {
    return fromJson(Json::parse(json));
  } catch (const Json::exception& error) {
    throw Refusal("its study.json is damaged, or was not written by simc", error.what());
  }
}

std::optional<std::string> difference(const Manifest& held, const Manifest& asked) {
  if (held.command != asked.command) {
    return concat("it was made by 'simc ", wordsOf(held).command, '\'');
  }
  for (std::size_t i = 0; i < asked.sources.size(); ++i) {
    const Manifest::Source& source = asked.sources[i];
    if (i >= held.sources.size() || held.sources[i].sha1 != source.sha1) {
      return concat(inQuotes(source.name), " is not the file that it was run with");
    }
  }
  const std::vector<std::string> was = optionsOf(held);
  const std::vector<std::string> now = optionsOf(asked);
  for (std::size_t i = 0; i < was.size(); ++i) {
    if (was[i] != now[i]) return concat("it has ", was[i], " where this command has ", now[i]);
  }
  if (held.tableSha1 != asked.tableSha1) {
    return concat("it was run with other values in the file of --", wordsOf(held).table);
  }
  return std::nullopt;
}

}  // namespace simc::study
