// This file moves objects, measures between places, and keeps the list of a grid's empty cells.
#include "tests/oracle/semantics/space.h"

#include <algorithm>
#include <cmath>

#include "tests/oracle/semantics/fault.h"

namespace simc::oracle {

void Space::move(ir::SpaceOp way, const Object& object, Point given, Stream& stream, Span where) {
  using enum ir::SpaceOp;
  const auto anywhereOn = [&](double side) {
    return isGrid_ ? static_cast<double>(stream.below(static_cast<std::uint64_t>(side)))
                   : side * stream.nextDouble();
  };
  if (way == Leave) return takeOut(object);
  if (way == Wander) return wander(object, stream, where);
  if (way == MoveToEmpty) return moveToEmpty(object, stream, where);
  if (way == MoveAnywhere) given = {anywhereOn(sides_.x), anywhereOn(sides_.y)};
  if (way == MoveBy) {
    const Point from = placeOf(object, where);
    given = {from.x + given.x, from.y + given.y};
  }
  put(object, inside(given, where));
}

void Space::noteDeath(const Object& object) {
  if (places_.contains(&object)) listIfEmpty(places_.at(&object));
}

Point Space::placeOf(const Object& object, Span where) const {
  if (!places_.contains(&object)) throw Fault{FaultKind::NoPlace, where, {object.type->name}};
  return places_.at(&object);
}

Point Space::wrapped(Point point) const {
  const auto onto = [](double coordinate, double side) {
    if (coordinate >= 0 && coordinate < side) return coordinate;
    const double rest = std::fmod(coordinate, side);
    const double positive = rest < 0 ? rest + side : rest + 0.0;
    return positive < side ? positive : 0.0;
  };
  return torus_ ? Point{onto(point.x, sides_.x), onto(point.y, sides_.y)} : point;
}

Point Space::offset(Point from, Point to) const {
  const auto shortest = [&](double d, double side) {
    return !torus_ || std::abs(d) <= side / 2 ? d : d > 0 ? d - side : d + side;
  };
  return {shortest(to.x - from.x, sides_.x), shortest(to.y - from.y, sides_.y)};
}

double Space::distance(Point from, Point to) const {
  const auto [dx, dy] = offset(from, to);
  return std::sqrt(dx * dx + dy * dy);
}

bool Space::isNear(Point centre, const Object& object, double radius) const {
  if (!holds(object)) return false;
  const auto [dx, dy] = offset(centre, places_.at(&object));
  return isGrid_ ? std::abs(dx) <= radius && std::abs(dy) <= radius
                 : distance(centre, places_.at(&object)) <= radius;
}

Point Space::inside(Point point, Span where) const {
  const double margin = isGrid_ ? 1 : 0;
  const auto [x, y] = point = wrapped(point);
  if (x >= 0 && x <= sides_.x - margin && y >= 0 && y <= sides_.y - margin) return point;
  throw Fault{FaultKind::OffTheEdge, where};
}

bool Space::isFilled(Point cell) const {
  return std::ranges::any_of(
      places_, [&](const auto& each) { return !each.first->dying && each.second == cell; });
}

void Space::put(const Object& object, Point place) {
  takeOut(object);
  places_[&object] = place;
  if (!emptyCells_ || object.dying) return;
  if (const auto entry = std::ranges::find(*emptyCells_, place); entry != emptyCells_->end()) {
    *entry = emptyCells_->back();
    emptyCells_->pop_back();
  }
}

void Space::takeOut(const Object& object) {
  const auto old = places_.extract(&object);
  if (old && !object.dying) listIfEmpty(old.mapped());
}

void Space::listIfEmpty(Point cell) {
  if (emptyCells_ && !isFilled(cell)) emptyCells_->push_back(cell);
}

void Space::wander(const Object& object, Stream& stream, Span where) {
  const Point from = placeOf(object, where);
  const auto allows = [&](double start, int step, double side) {
    if (torus_) return side > 2 || step == 0 || (side == 2 && step < 0);
    return start + step >= 0 && start + step < side;
  };
  std::vector<Point> around;
  for (const int dy : {-1, 0, 1}) {
    for (const int dx : {-1, 0, 1}) {
      if ((dx != 0 || dy != 0) && allows(from.x, dx, sides_.x) && allows(from.y, dy, sides_.y)) {
        around.push_back(wrapped({from.x + dx, from.y + dy}));
      }
    }
  }
  if (!around.empty()) put(object, around[stream.below(around.size())]);
}

void Space::moveToEmpty(const Object& object, Stream& stream, Span where) {
  if (!emptyCells_) {
    emptyCells_.emplace();
    for (int y = 0; y < sides_.y; ++y) {
      for (int x = 0; x < sides_.x; ++x) listIfEmpty({1.0 * x, 1.0 * y});
    }
  }
  const std::vector<Point>& cells = emptyCells_.value();
  if (!cells.empty()) return put(object, cells[stream.below(cells.size())]);
  if (!places_.contains(&object)) throw Fault{FaultKind::NoEmptyCell, where, {object.type->name}};
}

}  // namespace simc::oracle
