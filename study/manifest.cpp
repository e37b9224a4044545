// This converts a manifest to and from JSON, and puts the difference between two into words.

#include "study/manifest.h"

#include <nlohmann/json.hpp>

#include "study/digest.h"
#include "study/refusal.h"
#include "support/text.h"

namespace simc::study {
namespace {

using Json = nlohmann::ordered_json;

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

Manifest fromJson(const Json& json) {
  const int format = json.at("format");
  if (format > kFormat) {
    throw Refusal(concat("its study.json has format ", format, ", which this simc does not know"),
                  "a later release of simc can open it");
  }
  Manifest manifest;
  manifest.version = json.at("simc");
  for (const Json& source : json.at("sources")) {
    manifest.sources.push_back({source.at("name"), source.at("sha1")});
  }
  manifest.iterations = json.at("iterations");
  manifest.every = json.at("every");
  manifest.settings = settingsIn(json.at("set"), "value");
  manifest.varied = settingsIn(json.at("vary"), "values");
  manifest.replications = json.at("replications");
  manifest.seed = json.at("seed");
  manifest.strict = json.value("strict", false);
  manifest.firstSeed = json.at("replication_seeds").at("from");
  if (const Json& results = json.at("results"); !results.is_null()) {
    manifest.results = {results.at("replications"), results.at("failed_runs"),
                        results.at("runs_sha1")};
  }
  return manifest;
}

std::string asOptions(std::string_view option, const std::vector<Setting>& settings) {
  std::string text;
  for (const Setting& one : settings)
    text += concat(text.empty() ? "" : " ", option, ' ', one.text());
  return text.empty() ? concat("no ", option) : text;
}

// All that decides a run's result, but for the sources, in the words of the command line.
std::vector<std::string> conditionsOf(const Manifest& manifest) {
  return {counted(manifest.iterations, "iteration"), asOptions("--vary", manifest.varied),
          asOptions("--set", manifest.settings),     concat("--seed ", manifest.seed),
          concat("--every ", manifest.every),        manifest.strict ? "--strict" : "no --strict"};
}

}  // namespace

Manifest manifestOf(const Plan& plan, const Sources& sources, std::string_view version) {
  Manifest manifest;
  manifest.version = version;
  for (const SourceFile& source : sources) {
    manifest.sources.push_back({source.name(), digestOf(source.text())});
  }
  manifest.iterations = plan.iterations;
  manifest.every = plan.every;
  manifest.settings = plan.settings;
  for (const Varied& one : plan.varied) manifest.varied.push_back({one.name(), one.items()});
  manifest.seed = plan.seed;
  manifest.strict = plan.strict;
  manifest.replications = plan.replications;
  manifest.firstSeed = plan.seedOf(1);
  return manifest;
}

std::string toJson(const Manifest& manifest) {
  Json sources = Json::array();
  for (const auto& [name, sha1] : manifest.sources) {
    sources.push_back({{"name", name}, {"sha1", sha1}});
  }
  Json results;
  if (manifest.results) {
    results = {{"replications", manifest.results->replications},
               {"failed_runs", manifest.results->failedRuns},
               {"runs_sha1", manifest.results->runsSha1}};
  }
  const std::int64_t lastSeed = manifest.firstSeed + manifest.replications - 1;
  Json json = {{"format", kFormat},
               {"simc", manifest.version},
               {"sources", sources},
               {"iterations", manifest.iterations},
               {"every", manifest.every},
               {"set", listOf(manifest.settings, "value")},
               {"vary", listOf(manifest.varied, "values")},
               {"replications", manifest.replications},
               {"seed", manifest.seed},
               {"replication_seeds", {{"from", manifest.firstSeed}, {"to", lastSeed}}},
               {"results", results}};
  if (manifest.strict) json["strict"] = true;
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
  for (std::size_t i = 0; i < asked.sources.size(); ++i) {
    const Manifest::Source& source = asked.sources[i];
    if (i >= held.sources.size() || held.sources[i].sha1 != source.sha1) {
      return concat(inQuotes(source.name), " is not the file that it was run with");
    }
  }
  const std::vector<std::string> was = conditionsOf(held);
  const std::vector<std::string> now = conditionsOf(asked);
  for (std::size_t i = 0; i < was.size(); ++i) {
    if (was[i] != now[i]) return concat("it has ", was[i], " where this command has ", now[i]);
  }
  return std::nullopt;
}

}  // namespace simc::study
