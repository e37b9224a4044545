// This is the evaluator's grid or plane, as docs/reproducibility.md defines it. It keeps only each
// object's place, and answers every question by looking at all of them.
#pragma once

#include <map>
#include <optional>
#include <vector>

#include "tests/oracle/semantics/store.h"

namespace simc::oracle {

struct Point {
  double x = 0;
  double y = 0;

  bool operator==(const Point&) const = default;
};

class Space {
 public:
  Space(bool isGrid, Point sides, bool torus) : isGrid_(isGrid), sides_(sides), torus_(torus) {}

  // `given` is a place for Move, and an offset for MoveBy.
  void move(ir::SpaceOp way, const Object& object, Point given, Stream& stream, Span where);
  // The object has just died. It keeps its coordinates, but fills no cell.
  void noteDeath(const Object& object);

  bool holds(const Object& object) const { return !object.dying && places_.contains(&object); }
  Point placeOf(const Object& object, Span where) const;
  bool isEmpty(Point cell, Span where) const { return !isFilled(inside(cell, where)); }

  // Brings a point onto a torus, and leaves it alone otherwise.
  Point wrapped(Point point) const;
  Point offset(Point from, Point to) const;
  double distance(Point from, Point to) const;
  bool isNear(Point centre, const Object& object, double radius) const;

 private:
  Point inside(Point point, Span where) const;
  bool isFilled(Point cell) const;
  void put(const Object& object, Point place);
  void takeOut(const Object& object);
  void listIfEmpty(Point cell);
  void wander(const Object& object, Stream& stream, Span where);
  void moveToEmpty(const Object& object, Stream& stream, Span where);

  bool isGrid_;
  Point sides_;
  bool torus_;
  std::map<const Object*, Point> places_;
  std::optional<std::vector<Point>> emptyCells_;  // from the first `moveToEmpty` on
};

}  // namespace simc::oracle
