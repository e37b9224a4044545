// This file checks a set's type, source and condition, and gives each query its result. That a
// condition neither draws nor writes can only be seen in the call graph, so a pass checks that.

#include "sema/sets.h"

#include <algorithm>
#include <array>

#include "sema/aggregates.h"
#include "sema/calls.h"
#include "sema/conversions.h"
#include "sema/expressions.h"
#include "sema/spaces.h"
#include "support/text.h"

namespace simc::sema {
namespace {

using namespace ir;

struct QueryForm {
  std::string_view name;
  QueryKind kind;
  bool hasTerm;
};

constexpr auto kQueryForms = std::to_array<QueryForm>({
    {"count", QueryKind::Count, false},
    {"sum", QueryKind::Sum, true},
    {"mean", QueryKind::Mean, true},
    {"pick", QueryKind::Pick, false},
    {"first", QueryKind::First, false},
    {"least", QueryKind::Least, true},
    {"most", QueryKind::Most, true},
});

const QueryForm* queryNamed(std::string_view name) {
  const auto* found = std::ranges::find(kQueryForms, name, &QueryForm::name);
  return found != kQueryForms.end() ? found : nullptr;
}

std::string usageOf(const QueryForm& form) {
  return concat("write it as in ", form.name, "(Person p : all()", form.hasTerm ? ", p.age)" : ")");
}

// Fills in the set's source, or gives false.
bool checkSource(const Context& context, const syntax::Expr& source, Set& set) {
  const auto* plain = std::get_if<syntax::Call>(&source.node);
  if (plain != nullptr && plain->name.text() == "all") {
    if (!plain->arguments.empty()) reportArgumentCount(context, plain->name, 0, plain->arguments);
    return true;
  }
  const auto* near = std::get_if<syntax::MemberCall>(&source.node);
  set.space = near != nullptr ? spaceNamed(context, *near->object) : nullptr;
  if (near != nullptr && set.space == nullptr && check(context, *near->object)->type.isError())
    return false;
  if (set.space == nullptr || near->call.name.text() != "near") {
    context.report(
        Problem::BadSet, source.span,
        "the members of a set come from 'all()', or from 'near' on a grid, a plane or a network");
    return false;
  }
  const syntax::Exprs& arguments = near->call.arguments;
  const bool linked = set.space->type == kNetwork;
  set.source = linked                 ? Source::Linked
               : arguments.size() > 2 ? Source::NearPlace
                                      : Source::NearObject;
  auto checked = checkSpaceArguments(context, *set.space, near->call, parametersOf(set.source),
                                     linked ? "near(p)" : "near(p, radius) or near(x, y, radius)");
  if (checked) set.arguments = std::move(*checked);
  return checked.has_value();
}

// Gives the query's result.
Type checkTerm(const Context& context, const QueryForm& form, const Expr& term,
               const Type& member) {
  const Type& type = term.type;
  if (type.isError()) return kError;
  const bool adds = form.kind == QueryKind::Sum;
  if (type.isNumber() || (type == kBool && !adds)) {
    return adds ? type : form.kind == QueryKind::Mean ? atWidth(kFloat, type.isWide()) : member;
  }
  Diagnostic& report = context.report(
      Problem::BadSet, term.span,
      concat(inQuotes(form.name), adds ? " adds numbers" : " needs a number or a condition",
             ", but this is ", withArticle(type)));
  if (type == kBool)
    report.hint("'count' with an 'if' in its set tells for how many a condition holds");
  return kError;
}

}  // namespace

std::optional<Set> checkSet(const Context& context, const syntax::Set& written) {
  const ObjectType* type = objectTypeNamed(context, written.type);
  Variable* member = context.make(Variable{std::string(written.member.text()), written.member,
                                           type != nullptr ? referenceTo(type) : kError});
  member->isConst = true;
  Set set{member, Source::All, nullptr, {}, nullptr};
  const bool sound = checkSource(context, *written.source, set) && type != nullptr;
  context.names().define(context.view.scope, Space::Value, written.member, member);
  if (written.condition != nullptr)
    set.condition = checkAs(context, *written.condition, kBool, "a condition");
  return sound ? std::optional(std::move(set)) : std::nullopt;
}

const Expr* checkQuery(const Context& context, const syntax::Call& call, Span span) {
  const auto* written =
      call.arguments.empty() ? nullptr : std::get_if<syntax::Set>(&call.arguments[0]->node);
  const QueryForm* form = written != nullptr ? queryNamed(call.name.text()) : nullptr;
  if (form == nullptr) return nullptr;
  if (!allowedInAggregate(context, call.name, "go through a set")) return context.faulty(span);
  const Context inner = context.inNewScope(span);
  std::optional<Set> set = checkSet(inner, *written);
  if (const std::size_t wanted = form->hasTerm ? 2 : 1; call.arguments.size() != wanted) {
    reportArgumentCount(context, call.name, wanted, call.arguments).hint(usageOf(*form));
    return context.faulty(span);
  }
  const Expr* term = form->hasTerm ? asScalar(inner, check(inner, *call.arguments[1])) : nullptr;
  if (!set) return context.faulty(span);
  const Type member = set->member->type;
  const Type result = term != nullptr                  ? checkTerm(context, *form, *term, member)
                      : form->kind == QueryKind::Count ? kInt
                                                       : member;
  if (result.isError()) return context.faulty(span);
  return context.expr(Query{form->kind, std::move(*set), term}, result, span);
}

const Expr* checkMisplacedSetWord(const Context& context, const syntax::Call& call, Span span) {
  const std::string_view name = call.name.text();
  if (call.arguments.empty() && name == "all") return reportMisplacedSet(context, span);
  const QueryForm* form = queryNamed(name);
  if (form == nullptr || isAggregate(name)) return nullptr;
  context
      .report(Problem::BadSet, call.name,
              concat(inQuotes(name), " needs a set as its first argument"))
      .hint(usageOf(*form));
  return context.faulty(span);
}

const Expr* reportMisplacedSet(const Context& context, Span span) {
  context
      .report(Problem::BadSet, span,
              "a set is no value: it stands only in a 'for', or first in count, sum, mean, pick, "
              "first, least or most")
      .hint("write it as in count(Person p : all() if p.age > 65)");
  return context.faulty(span);
}

}  // namespace simc::sema
