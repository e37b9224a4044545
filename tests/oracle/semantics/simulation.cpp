// This file takes a run through its stages: shared variables, construction, and then each iteration
// with its aggregates, births and deaths.
#include "tests/oracle/semantics/simulation.h"

#include <algorithm>
#include <cstdlib>

#include "ir/queries.h"
#include "support/text.h"
#include "tests/oracle/semantics/cycles.h"
#include "tests/oracle/semantics/interpreter.h"

namespace simc::oracle {
namespace {

using namespace ir;

Value settingFrom(const std::string& text, const Type& type) {
  if (type == kInt) return std::stoi(text);
  if (type == kFloat) return std::strtof(text.c_str(), nullptr);
  if (type == kLong) return std::int64_t{std::stoll(text)};
  if (type == kDouble) return std::strtod(text.c_str(), nullptr);
  if (type == kBool) return text == "true" ? 1 : 0;
  const auto& names = type.enumeration->enumerands;
  return static_cast<std::int32_t>(std::ranges::find(names, text) - names.begin() + 1);
}

std::vector<Value> watchedValues(const auto& definitions, const Environment& home) {
  std::vector<Value> values;
  for (const Definition* definition : definitions) {
    if (!definition->variable->watched) continue;
    const std::span<Value> cells = home.find(*definition->variable)->values();
    values.insert(values.end(), cells.begin(), cells.end());
  }
  return values;
}

// "Meaning" of the language reference, with shared state, births and deaths.
class Simulation {
 public:
  Simulation(const Program& program, const Variables& sizedEarly, const Settings& settings,
             std::int64_t fuel)
      : program_(program), sizedEarly_(sizedEarly), settings_(settings) {
    world_.onCycles = functionsOnCycles(program);
    world_.strict = settings.strict;
    world_.fuel = fuel;
  }

  Trace run() && {
    try {
      start();
      for (int iteration = 1; iteration <= settings_.iterations && !world_.stopping; ++iteration) {
        step(iteration);
      }
      if (!trace_.snapshots.empty()) trace_.snapshots.back().last = true;
    } catch (const Fault& fault) {
      trace_.failure = {fault, circumstances_};
    }
    trace_.coverage = world_.coverage;
    return std::move(trace_);
  }

 private:
  void start() {
    measureAggregates();
    for (const Definition* definition : program_.shared) {
      const Variable& variable = *definition->variable;
      if (variable.type.isArray() || variable.type.isSpace()) continue;
      world_.shared.bind(variable, world_.store.allocate(variable, startingValue(variable.type)));
    }
    for (const Definition* definition : program_.shared) initialise(*definition);
    for (const auto& step : setupOf(program_)) {
      std::visit([&](const auto* it) { setUp(*it); }, step);
    }
    serveRequests();
    for (const ObjectType* type : program_.types) settleSizes(*type);
  }

  void initialise(const Definition& definition) {
    const Variable& variable = *definition.variable;
    const std::string name =
        variable.owner != nullptr ? variable.owner->name + "." + variable.name : variable.name;
    circumstances_ = "initialising " + name;
    Interpreter interpreter(world_, named(settings_.seed, Purpose::Initialisers, name), 0);
    if (variable.type.isArray()) {
      const Place place = interpreter.define(definition);
      world_.shared.bind(variable, place);
      noteSizes(variable, place);
    } else if (const auto set = settings_.values.find(name); set != settings_.values.end()) {
      *world_.shared.find(variable)->cells = settingFrom(set->second, variable.type);
    } else if (definition.initialiser != nullptr) {
      const Value value = interpreter.evaluate(*definition.initialiser);
      if (!variable.type.isSpace()) *world_.shared.find(variable)->cells = value;
    }
  }

  void setUp(const Stmt& call) {
    circumstances_ = "setting up";
    Interpreter(world_, derive(named(settings_.seed, Purpose::Calls, ""), ++calls_), 0)
        .evaluate(*std::get<Evaluate>(call.node).call);
  }

  void setUp(const Creation& creation) {
    const ObjectType& type = *creation.type;
    const Key counts = named(settings_.seed, Purpose::Counts, type.name);
    Interpreter counter(world_, derive(counts, ++statements_[&type]), 0);
    circumstances_ = "counting " + type.name;
    const bool fromData = creation.table != nullptr;
    const auto rows = fromData ? counter.rowsOf(creation) : std::vector<std::vector<Argument>>();
    const std::size_t count = fromData ? rows.size() : counter.countOf(creation);

    const Key objects = named(settings_.seed, Purpose::Objects, type.name);
    for (std::size_t i = 0; i < count; ++i) {
      Object& object = conceive(type, derive(objects, ids_[&type] + 1));
      Interpreter interpreter(world_, object.key, 0, &object);
      construct(object, interpreter, fromData ? rows[i] : interpreter.argumentsOf(creation));
      if (interpreter.wroteShared()) trace_.writersInConstruction.insert(&type);
      objects_.push_back(&object);
    }
  }

  Object& conceive(const ObjectType& type, Key key) {
    const std::int32_t id = ++ids_[&type];
    circumstances_ = concat(type.name, ' ', id, ", being created");
    const auto number = static_cast<std::int32_t>(world_.everyone.size() + 1);
    return world_.everyone.emplace_back(Object{&type, id, key, number});
  }

  void construct(Object& object, Interpreter& interpreter, const std::vector<Argument>& arguments) {
    for (const Definition* field : object.type->fields) {
      const Place place = interpreter.define(*field);
      object.fields.bind(*field->variable, place);
      noteSizes(*field->variable, place);
    }
    if (const Function* constructor = object.type->constructor) {
      interpreter.call(*constructor, arguments, constructor->span);
    }
    object.constructed = true;
  }

  void noteSizes(const Variable& variable, const Place& place) {
    if (!variable.watched || !variable.type.isArray()) return;
    const Sizes sizes(place.sizes.begin(), place.sizes.begin() + variable.type.rank);
    if (trace_.sizes.emplace(&variable, sizes).first->second != sizes) {
      throw Fault{FaultKind::WatchedSize, variable.span, {variable.name}};
    }
  }

  // A type without objects has columns too.
  void settleSizes(const ObjectType& type) {
    for (const Definition* field : type.fields) {
      const Variable& variable = *field->variable;
      if (!variable.watched || !variable.type.isArray() || !sizedEarly_.contains(&variable))
        continue;
      trace_.sizes.emplace(&variable, Interpreter(world_, 0, 0).sizesOf(*field));
    }
  }

  void step(int iteration) {
    measureAggregates();
    std::set<const ObjectType*> done;
    for (Object* object : objects_) {
      if (object->type->turns == Turns::InOrder) {
        giveTurn(*object, iteration);
      } else if (done.insert(object->type).second) {
        std::vector<Object*> kin = objects_;
        std::erase_if(kin, [&](const Object* it) { return it->type != object->type; });
        object->type->turns == Turns::Shuffled ? giveShuffledTurns(kin, iteration)
                                               : giveTurnsTogether(kin, iteration);
      }
    }
    Snapshot snapshot{iteration};
    for (const Object* it : objects_) {
      snapshot.objects.push_back({it->type, it->id, watchedValues(it->type->fields, it->fields)});
    }
    snapshot.shared = watchedValues(program_.shared, world_.shared);
    snapshot.sizes = trace_.sizes;
    snapshot.last = iteration == settings_.iterations;
    trace_.snapshots.push_back(std::move(snapshot));
    if (!world_.stopping) serveRequests();
  }

  void blame(const Object& object, int iteration) {
    circumstances_ = concat(object.type->name, ' ', object.id, ", iteration ", iteration);
  }

  void giveTurn(Object& object, int iteration) {
    if (object.dying) return;
    const ObjectType& type = *object.type;
    blame(object, iteration);
    if (--world_.fuel < 0) throw OutOfFuel{};
    Interpreter interpreter(world_, object.key, iteration, &object);
    interpreter.call(*type.iterate, {Value(iteration)}, type.iterate->span);
    if (interpreter.didMoreThanCount()) trace_.writersInIterate.insert(&type);
  }

  void giveShuffledTurns(const std::vector<Object*>& kin, int iteration) {
    Stream stream(named(settings_.seed, Purpose::Shuffles, kin[0]->type->name), iteration);
    std::vector<Object*> order;
    for (Object* object : kin) {
      order.push_back(object);
      std::swap(order.back(), order[stream.below(order.size())]);
    }
    for (Object* object : order) giveTurn(*object, iteration);
  }

  void giveTurnsTogether(const std::vector<Object*>& kin, int iteration) {
    world_.together = kin[0]->type;
    for (Object* object : kin) {
      for (const Definition* field : object->type->fields) {
        const Variable& variable = *field->variable;
        const Place& now = *object->fields.find(variable);
        const Place copy = world_.store.allocate(variable, {}, {now.sizes[0], now.sizes[1]});
        std::ranges::copy(now.values(), copy.cells);
        object->before.bind(variable, copy);
      }
    }
    for (Object* object : kin) giveTurn(*object, iteration);
    world_.together = nullptr;
    for (const auto& [object, change] : std::exchange(world_.postponed, {})) {
      blame(*object, iteration);
      change();
    }
  }

  void serveRequests() {
    for (; !world_.requests.empty(); world_.requests.pop_front()) {
      const Request& request = world_.requests.front();
      Object& object = conceive(*request.type, request.key);
      Interpreter interpreter(world_, object.key, 0, &object);
      construct(object, interpreter, request.arguments);
      const auto kin = std::find_if(objects_.rbegin(), objects_.rend(), [&](const Object* other) {
        return other->type == object.type;
      });
      if ((world_.fuel -= 1 + std::ssize(objects_) / 64) < 0) throw OutOfFuel{};
      objects_.insert(kin != objects_.rend() ? kin.base() : objects_.end(), &object);
    }
    std::erase_if(objects_, [](Object* object) { return object->removed = object->dying; });
  }

  void measureAggregates() {
    world_.aggregates.clear();
    for (const Aggregate* aggregate : program_.aggregates) {
      try {
        world_.aggregates.emplace_back(measure(*aggregate));
      } catch (const Fault& fault) {
        world_.aggregates.emplace_back(fault);
      }
    }
  }

  double measure(const Aggregate& aggregate) {
    double total = 0;
    double block = 0;
    std::size_t count = 0;
    for (Object* object : objects_) {
      if (object->type != aggregate.type) continue;
      Interpreter interpreter(world_, 0, 0, object);
      block += aggregate.term != nullptr ? asDouble(interpreter.evaluate(*aggregate.term)) : 1;
      if (++count % kBlock == 0) total += std::exchange(block, 0);
    }
    total += block;
    return aggregate.kind == AggregateKind::Mean ? total / static_cast<double>(count) : total;
  }

  const Program& program_;
  const Variables& sizedEarly_;
  const Settings& settings_;
  World world_;
  std::vector<Object*> objects_;                   // in the order in which they are reported
  std::map<const ObjectType*, std::int32_t> ids_;  // the last one given out
  std::map<const ObjectType*, int> statements_;    // top-level creations so far
  int calls_ = 0;                                  // at the top level so far
  std::string circumstances_;
  Trace trace_;
};

}  // namespace

std::optional<Trace> simulate(const Program& program, const Variables& sizedEarly,
                              const Settings& settings, std::int64_t fuel) {
  try {
    return Simulation(program, sizedEarly, settings, fuel).run();
  } catch (const OutOfFuel&) {
    return std::nullopt;
  }
}

}  // namespace simc::oracle
