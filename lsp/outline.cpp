// This file walks a file's syntax tree for the extents, and takes the rest from the index.

#include "lsp/outline.h"

#include <utility>

namespace simc::lsp {
namespace {

// Visits the items of a file, and the members of a type.
class Outliner {
 public:
  explicit Outliner(const sema::NameIndex& index) : index_(index) {}

  template <typename Nodes>
  std::vector<Heading> headingsOf(const Nodes& nodes) && {
    for (const auto& node : nodes) std::visit(*this, node);
    return std::move(headings_);
  }

  void operator()(const syntax::Skipped& /*skipped*/) {}
  void operator()(const syntax::Import& /*import*/) {}
  void operator()(const syntax::Create* /*create*/) {}
  void operator()(const syntax::Evaluate& /*call*/) {}
  void operator()(const syntax::ExternVariables& item) { (*this)(item.variables); }

  void operator()(const syntax::ExternFunction& item) {
    add(item.header->name, item.header->result.name.to(item.header->name));
  }

  void operator()(const syntax::Variables* variables) {
    for (const syntax::Declarator* it : variables->declarators) {
      add(it->name, it->initialiser != nullptr ? it->name.to(it->initialiser->span) : it->name);
    }
  }

  void operator()(const syntax::Function& function) {
    add(function.header->name, function.header->result.name.to(function.body->span));
  }

  void operator()(const syntax::Enum* written) {
    Outliner values(index_);
    for (const syntax::Enumerand& each : written->enumerands) values.add(each.name, each.name);
    add(written->name, written->span, std::move(values.headings_));
  }

  void operator()(const syntax::ObjectType* type) {
    add(type->name, (type->turns ? type->turns : type->span).to(type->span),
        Outliner(index_).headingsOf(type->members));
  }

 private:
  // A second definition of a name has no symbol, and is left out.
  void add(Span name, Span whole, std::vector<Heading> children = {}) {
    if (const sema::Occurrence* occurrence = index_.occurrenceAt(name)) {
      headings_.push_back({name, whole, describe(occurrence->symbol), std::move(children)});
    }
  }

  const sema::NameIndex& index_;
  std::vector<Heading> headings_;
};

}  // namespace

std::vector<Heading> outlineOf(const sema::NameIndex& index, const SourceFile& file) {
  return Outliner(index).headingsOf(index.treeOf(file).items);
}

}  // namespace simc::lsp
