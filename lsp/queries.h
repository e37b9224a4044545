// These answer the requests about names. Each takes a request's parameters, asks the code for that
// feature, and gives the result as the protocol wants it. Only Siml has an index, so in the other
// languages they find nothing.

#pragma once

#include <memory>

#include "lsp/outline.h"
#include "lsp/wire.h"
#include "lsp/workspace.h"

namespace simc::lsp {

class Queries {
 public:
  Queries(const Documents& documents, Workspace& workspace, const Abilities& abilities)
      : documents_(documents), workspace_(workspace), abilities_(abilities) {}

  Json hover(const Json& params) const;
  Json completion(const Json& params) const;
  Json definition(const Json& params) const;
  Json references(const Json& params) const;
  Json highlights(const Json& params) const;
  Json prepareRename(const Json& params) const;
  Json rename(const Json& params) const;
  Json symbols(const Json& params) const;

 private:
  // A place in one of the sources of a project's index. It is false if the file is in none.
  struct Cursor {
    std::shared_ptr<Project> project;
    Span place;

    explicit operator bool() const { return static_cast<bool>(place); }
    const sema::NameIndex& index() const { return project->index(); }
  };

  Cursor cursorAt(const std::string& uri, Position position) const;
  Cursor cursorIn(const Json& params) const;
  Cursor cursorForRename(const Json& params) const;
  Json rangeJson(Span span) const { return toJson(documents_.locate(span).range); }
  Json nested(const std::vector<Heading>& headings) const;
  void flatten(const std::vector<Heading>& headings, Span container, Json& list) const;

  const Documents& documents_;
  Workspace& workspace_;
  const Abilities& abilities_;
};

}  // namespace simc::lsp
