// This file turns positions into places, and what the features find into JSON.

#include "lsp/queries.h"

#include <set>

#include "languages/front_ends.h"
#include "lsp/completion.h"
#include "lsp/hover.h"
#include "lsp/references.h"
#include "lsp/rename.h"
#include "lsp/uris.h"

namespace simc::lsp {

Json Queries::hover(const Json& params) const {
  const Cursor cursor = cursorIn(params);
  const bool markdown = abilities_.markdownHovers;
  const auto found = cursor ? hoverAt(*cursor.project, cursor.place, markdown) : std::nullopt;
  if (!found) return nullptr;
  return {{"contents", {{"kind", markdown ? "markdown" : "plaintext"}, {"value", found->text}}},
          {"range", rangeJson(found->word)}};
}

Json Queries::completion(const Json& params) const {
  const Cursor cursor = cursorIn(params);
  Json items = Json::array();
  if (!cursor) return items;
  // The editor sorts as text, so all the numbers have the same length.
  std::size_t rank = 1'000'000;
  for (const auto& [name, description] : completionsAt(cursor.index(), cursor.place)) {
    items.push_back({{"label", name},
                     {"kind", completionKindOf(description.role, abilities_)},
                     {"detail", description.signature},
                     {"documentation", description.summary},
                     {"sortText", std::to_string(rank++)}});
  }
  return items;
}

Json Queries::definition(const Json& params) const {
  const Cursor cursor = cursorIn(params);
  if (!cursor) return nullptr;
  if (const auto file = linkAt(cursor.index(), cursor.place)) {
    return toJson(documents_.startOf(*file));
  }
  const Span name = definitionAt(cursor.index(), cursor.place);
  return name ? toJson(documents_.locate(name)) : Json();
}

Json Queries::references(const Json& params) const {
  const Cursor cursor = cursorIn(params);
  const bool withDeclarations = optionalAt(params, "/context/includeDeclaration") != false;
  const sema::Symbol* symbol = cursor ? symbolAt(cursor.index(), cursor.place) : nullptr;
  if (symbol == nullptr) return nullptr;
  std::set<Location> locations;
  for (const Uses& uses : usesAcross(workspace_.allAround(cursor.project), *symbol, documents_)) {
    for (const sema::Occurrence& it : uses.occurrences) {
      if (withDeclarations || !it.declares) locations.insert(documents_.locate(it.name));
    }
  }
  Json list = Json::array();
  for (const Location& location : locations) list.push_back(toJson(location));
  return list;
}

Json Queries::highlights(const Json& params) const {
  const Cursor cursor = cursorIn(params);
  const sema::Symbol* symbol = cursor ? symbolAt(cursor.index(), cursor.place) : nullptr;
  if (symbol == nullptr) return nullptr;
  Json list = Json::array();
  for (const sema::Occurrence& it : occurrencesOf(cursor.index(), *symbol)) {
    if (it.name.file == cursor.place.file) list.push_back({{"range", rangeJson(it.name)}});
  }
  return list;
}

Json Queries::prepareRename(const Json& params) const {
  const Cursor cursor = cursorForRename(params);
  return rangeJson(renamableAt(cursor.index(), cursor.place).name);
}

Json Queries::rename(const Json& params) const {
  const auto name = params.at("newName").get<std::string>();
  const Cursor cursor = cursorForRename(params);
  const sema::Symbol& symbol = *renamableAt(cursor.index(), cursor.place).symbol;
  if (name == symbol.name.text()) return nullptr;
  const auto everywhere = usesAcross(workspace_.allAround(cursor.project), symbol, documents_);
  checkRename(everywhere, name, documents_);
  WorkspaceEdit edit;
  for (const Uses& uses : everywhere) {
    for (const sema::Occurrence& it : uses.occurrences) edit.add(documents_.locate(it.name), name);
  }
  return edit.toJson();
}

Json Queries::symbols(const Json& params) const {
  const Cursor cursor = cursorAt(documentUriIn(params), {});
  Json list = Json::array();
  if (!cursor) return list;
  const std::vector<Heading> outline = outlineOf(cursor.index(), *cursor.place.file);
  if (abilities_.nestedSymbols) return nested(outline);
  flatten(outline, {}, list);
  return list;
}

Queries::Cursor Queries::cursorAt(const std::string& uri, Position position) const {
  const std::filesystem::path path = pathOf(uri);
  const auto project = languages::isSiml(path) ? workspace_.projectOf(path) : nullptr;
  const SourceFile* file = project != nullptr ? project->sourceOf(path) : nullptr;
  return {project, file != nullptr ? documents_.placeOf(*file, position) : Span{}};
}

Queries::Cursor Queries::cursorIn(const Json& params) const {
  return cursorAt(documentUriIn(params), positionIn(params.at("position")));
}

Queries::Cursor Queries::cursorForRename(const Json& params) const {
  Cursor cursor = cursorIn(params);
  if (!cursor) throw Refusal("only a name in a Siml program can be renamed");
  return cursor;
}

Json Queries::nested(const std::vector<Heading>& headings) const {
  Json list = Json::array();
  for (const Heading& it : headings) {
    list.push_back({{"name", it.name.text()},
                    {"detail", it.description.signature},
                    {"kind", symbolKindOf(it.description.role, abilities_)},
                    {"range", rangeJson(it.whole)},
                    {"selectionRange", rangeJson(it.name)},
                    {"children", nested(it.children)}});
  }
  return list;
}

void Queries::flatten(const std::vector<Heading>& headings, Span container, Json& list) const {
  for (const Heading& it : headings) {
    list.push_back({{"name", it.name.text()},
                    {"kind", symbolKindOf(it.description.role, abilities_)},
                    {"location", toJson(documents_.locate(it.whole))}});
    if (container) list.back()["containerName"] = container.text();
    flatten(it.children, it.name, list);
  }
}

}  // namespace simc::lsp
