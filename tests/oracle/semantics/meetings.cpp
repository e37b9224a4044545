// This part of the interpreter follows references, goes through sets by looking at every object,
// and carries out the operations on spaces and networks.
#include <algorithm>
#include <cmath>

#include "tests/oracle/semantics/interpreter.h"

namespace simc::oracle {

using namespace ir;

Object& Interpreter::follow(const Expr& reference) {
  const std::int32_t number = asInt(evaluate(reference));
  if (number == 0) throw Fault{FaultKind::None, reference.span};
  return world_.object(number);
}

Place Interpreter::locate(const Member& member, Span where) {
  Object& object = follow(*member.object);
  const Variable& field = *member.field;
  const Place* place = (object.type == world_.together ? object.before : object.fields).find(field);
  if (place != nullptr) return *place;
  // The object is still being constructed.
  if (field.type.isArray()) throw Fault{FaultKind::UndefinedArray, where, {field.name}};
  return world_.store.allocate(field, startingValue(field.type));
}

Value Interpreter::callThrough(const Call& node, Span where) {
  Object* object = &follow(*node.object);
  const std::vector<Argument> arguments = pass(node.arguments, *node.function);
  std::swap(self_, object);
  const Value result = call(*node.function, arguments, where);
  std::swap(self_, object);
  return result;
}

void Interpreter::takeEffect(std::function<void()> change) {
  if (world_.together == nullptr) return change();
  world_.postponed.emplace_back(self_, std::move(change));
}

void Interpreter::kill(Object& object) {
  takeEffect([&world = world_, &object] {
    if (std::exchange(object.dying, true)) return;
    for (auto& [variable, space] : world.spaces) space.noteDeath(object);
  });
}

Value Interpreter::callOnObject(const ObjectCall& call) {
  if (call.op == ObjectOp::Id) return follow(*call.object).id;
  if (call.op == ObjectOp::Die) return kill(follow(*call.object)), Value();
  const std::int32_t number = asInt(evaluate(*call.object));
  return number != 0 && !world_.object(number).dying ? 1 : 0;
}

std::vector<std::int32_t> Interpreter::thoseWho(const std::function<bool(const Object&)>& qualify) {
  if ((world_.fuel -= 1 + std::ssize(world_.everyone) / 16) < 0) throw OutOfFuel{};
  std::vector<std::int32_t> found;
  for (const Object& each : world_.everyone) {
    if (!each.dying && qualify(each)) found.push_back(each.number);
  }
  return found;
}

std::vector<std::int32_t> Interpreter::allOf(const ObjectType& type) {
  return thoseWho([&](const Object& it) { return it.type == &type && it.constructed; });
}

std::vector<std::int32_t> Interpreter::sourceOf(const Set& set) {
  if (set.source == Source::All) return allOf(set.type());
  const Expr& first = *set.arguments[0];
  const Object* centre = set.source == Source::NearPlace ? nullptr : &follow(first);
  if (set.source == Source::Linked) {
    const Graph& links = world_.networks[set.space];
    return thoseWho([&](const Object& it) {
      return it.type == &set.type() && links.contains(std::minmax(it.number, centre->number));
    });
  }
  const Space& space = world_.spaces.at(set.space);
  const Point given = centre != nullptr ? Point{} : pointOf(set.arguments);
  const double radius = asDouble(evaluate(*set.arguments.back()));
  if (!std::isfinite(given.x) || !std::isfinite(given.y))
    throw Fault{FaultKind::NoPlace, first.span};
  const Point point = centre != nullptr ? space.placeOf(*centre, first.span) : space.wrapped(given);
  if (!(radius >= 0)) throw Fault{FaultKind::Radius, first.span};
  return thoseWho([&](const Object& it) {
    return it.type == &set.type() && &it != centre && space.isNear(point, it, radius);
  });
}

void Interpreter::bindMember(const Set& set, std::int32_t member) {
  frame_->variables.bind(*set.member, world_.store.allocate(*set.member, member));
}

bool Interpreter::admits(const Set& set, std::int32_t member) {
  bindMember(set, member);
  return set.condition == nullptr || holds(*set.condition);
}

Interpreter::Flow Interpreter::run(const ForEach& loop) {
  std::vector<std::int32_t> members = sourceOf(loop.set);
  std::erase_if(members, [&](std::int32_t it) { return !admits(loop.set, it); });
  for (const std::int32_t member : members) {
    if (world_.object(member).dying) continue;
    bindMember(loop.set, member);
    const Flow flow = execute(*loop.body);
    if (flow == Flow::Break) break;
    if (flow == Flow::Return) return flow;
  }
  return Flow::Next;
}

Value Interpreter::answer(const Query& query, const Expr& whole) {
  using enum QueryKind;
  std::vector<std::int32_t> members;
  std::vector<Value> terms;
  Value wholeSum = std::int64_t{0};
  double realSum = 0;
  for (const std::int32_t member : sourceOf(query.set)) {
    if (!admits(query.set, member)) continue;
    if (query.kind == First) return member;
    members.push_back(member);
    if (query.term == nullptr) continue;
    const Value term = terms.emplace_back(evaluate(*query.term));
    realSum += asDouble(term);
    if (!whole.type.isWhole()) continue;
    wholeSum = calculate(ArithmeticOp::Add, wholeSum, static_cast<std::int64_t>(exactly(term)),
                         at(whole.span));
  }
  if (query.kind == Count) return static_cast<std::int32_t>(members.size());
  if (whole.type.isReal()) {
    const double divisor = query.kind == Mean ? static_cast<double>(members.size()) : 1;
    return valueOf(whole.type, realSum / divisor);
  }
  if (query.kind == Sum) {
    const bool wraps = whole.type == kInt && !world_.strict;
    return wraps ? static_cast<std::int32_t>(exactly(wholeSum))
                 : convert(wholeSum, whole.type, at(whole.span));
  }
  if (members.empty()) return 0;
  if (query.kind == Pick) return members[stream_.below(members.size())];
  std::size_t best = 0;
  for (std::size_t i = 1; i < terms.size(); ++i) {
    const bool mendsNan = std::isnan(asDouble(terms[best])) && !std::isnan(asDouble(terms[i]));
    const CompareOp beats = query.kind == Least ? CompareOp::Less : CompareOp::Greater;
    if (mendsNan || compare(beats, terms[i], terms[best])) best = i;
  }
  return members[best];
}

Point Interpreter::pointOf(std::span<const Expr* const> coordinates) {
  return {asDouble(evaluate(*coordinates[0])), asDouble(evaluate(*coordinates[1]))};
}

Value Interpreter::callOnSpace(const SpaceCall& call, const Expr& whole) {
  using enum SpaceOp;
  const SpaceOpInfo& info = infoOf(call.op);
  const Span where = whole.span;
  world_.coverage.spaceOps.set(static_cast<std::size_t>(call.op));
  if (info.group == SpaceGroup::Generates) return generate(call), Value();
  if (call.space->type == kNetwork) return callOnNetwork(call, where);
  if (info.group == SpaceGroup::Makes) {
    world_.spaces.emplace(call.space, Space(call.space->type == kGrid, pointOf(call.arguments),
                                            call.op == MakeTorus));
    return {};
  }
  Space& space = world_.spaces.at(call.space);
  if (call.op == Empty) return space.isEmpty(pointOf(call.arguments), where) ? 1 : 0;
  const Object& object = follow(*call.arguments[0]);
  if (info.group == SpaceGroup::Moves) return move(call, object, where), Value();
  if (call.op == Holds) return space.holds(object) ? 1 : 0;
  const Object& other = call.arguments.size() > 1 ? follow(*call.arguments[1]) : object;
  const Point from = space.placeOf(object, where);
  const Point to = space.placeOf(other, where);
  if (call.op == Distance) return space.distance(from, to);
  const Point point = call.op == X || call.op == Y ? from : space.offset(from, to);
  return valueOf(whole.type, call.op == X || call.op == Dx ? point.x : point.y);
}

void Interpreter::move(const SpaceCall& call, const Object& object, Span where) {
  Space& space = world_.spaces.at(call.space);
  const Point given =
      call.arguments.size() > 1 ? pointOf(std::span(call.arguments).subspan(1)) : Point{};
  if (world_.together == nullptr) return space.move(call.op, object, given, stream_, where);
  Stream later(infoOf(call.op).draws ? stream_.next() : 0);
  takeEffect([=, &space, &object, way = call.op]() mutable {
    space.move(way, object, given, later, where);
  });
}

Value Interpreter::callOnNetwork(const SpaceCall& call, Span where) {
  Graph& links = world_.networks[call.space];
  const Object& one = follow(*call.arguments[0]);
  if (call.op == SpaceOp::Degree) {
    const auto isLinked = [&](const Object& it) {
      return links.contains(std::minmax(it.number, one.number));
    };
    return static_cast<std::int32_t>(thoseWho(isLinked).size());
  }
  const Object& other = follow(*call.arguments[1]);
  const std::pair<int, int> link = std::minmax(one.number, other.number);
  const bool bothLive = !one.dying && !other.dying;
  if (call.op == SpaceOp::Linked) return bothLive && links.contains(link) ? 1 : 0;
  if (call.op == SpaceOp::Unlink) return links.erase(link), Value();
  if (&one == &other) throw Fault{FaultKind::SelfLink, where, {one.type->name}};
  if (bothLive) links.insert(link);
  return {};
}

void Interpreter::generate(const SpaceCall& call) {
  std::vector<Value> given;
  given.reserve(call.arguments.size());
  for (const Expr* argument : call.arguments) given.push_back(evaluate(*argument));
  const std::vector<std::int32_t> nodes = allOf(*call.type);
  const int size = static_cast<int>(nodes.size());
  Graph graph;
  switch (call.op) {
    case SpaceOp::Random: graph = randomGraph(size, asDouble(given[0]), stream_); break;
    case SpaceOp::Preferential: graph = preferentialGraph(size, asInt(given[0]), stream_); break;
    case SpaceOp::SmallWorld:
      graph = smallWorld(size, asInt(given[0]), asDouble(given[1]), stream_);
      break;
    default: graph = listedIn(*call.edges, nodes);
  }
  for (const auto& [a, b] : graph) world_.networks[call.space].emplace(nodes[a], nodes[b]);
}

// Each key in the file must be that of exactly one object.
Graph Interpreter::listedIn(const Edges& edges, const std::vector<std::int32_t>& nodes) {
  std::span<const std::int32_t> words = edges.ends.cells;
  const auto nextEnd = [&] {
    const Value key = unpack(words, edges.key != nullptr ? edges.key->type : kInt);
    const auto hasKey = [&](std::int32_t node) {
      const Object& it = world_.object(node);
      return (edges.key != nullptr ? *it.fields.find(*edges.key)->cells : it.id) == key;
    };
    return static_cast<int>(std::ranges::find_if(nodes, hasKey) - nodes.begin());
  };
  Graph graph;
  while (!words.empty()) graph.insert(std::minmax({nextEnd(), nextEnd()}));
  return graph;
}

}  // namespace simc::oracle
