// This is the interpreter's store, with the standard environment that works on it. It follows the
// tables of docs/awl.md, and shares nothing with standard.awl.
#pragma once

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

#include "tests/awl/program.h"

namespace simc::test::awl {

class Store {
 public:
  using Square = std::pair<std::int32_t, std::int32_t>;

  explicit Store(const Program& it)
      : size_(it.size), ants_(it.ants), teams_(count(it.teams)), privates_(count(it.privates)) {
    cells_ = {size_,    ants_, it.food, teams_, 0, 0, count(it.common), count(it.teambrain),
              privates_};
    for (int i = 0; i < it.food; ++i) slots_.push_back(append(2, -1));
    firstCommon = append(count(it.common), 0);
    for (int team = 0; team < teams_; ++team) {
      teamPlaces_.push_back(append(1, team));
      append(3 + count(it.teambrain), 0);
      antPlaces_.emplace_back();
      for (int ant = 0; ant < ants_; ++ant) antPlaces_.back().push_back(append(2 + privates_, 0));
    }
  }

  int locations() const { return count(cells_); }
  std::int32_t& operator[](int location) {
    need(location >= 0 && location < locations(), "location");
    return cells_[location];
  }

  void setProperty(int location, std::int32_t value) {
    need(location == 4 || location == 5 || location > 8, "location");
    (*this)[location] = value;
  }

  int team(int number) const {
    need(number >= 0 && number < teams_, "team");
    return teamPlaces_[number];
  }
  int currentTeam() const { return team(cells_[4]); }
  int currentAnt() const {
    currentTeam();
    need(cells_[5] >= 0 && cells_[5] < ants_, "ant");
    return antPlaces_[cells_[4]][cells_[5]];
  }

  void process(int number, int ant) {
    const int living = cells_[team(number) + 1];
    need(ant >= 0 && ant < living && ant < ants_, "ant");
    cells_[4] = number;
    cells_[5] = ant;
  }

  void createAnt(int number) {
    std::int32_t& living = cells_[team(number) + 1];
    if (living < 0 || living >= ants_) return;
    const int ant = antPlaces_[number][living++];
    place(ant, squareAt(team(number) + 2));
    std::fill_n(cells_.begin() + ant + 2, privates_, 0);
  }

  // A rule of the standard environment, whose arguments are as the store would have them.
  Value standard(std::string_view rule, const std::vector<std::int32_t>& given) {
    if (rule == "getWorldSize") return {Type::Integer, cells_[0]};
    if (rule == "getTeamCount") return {Type::Integer, cells_[3]};
    if (rule == "getAntCount") return {Type::Integer, cells_[team(given[0]) + 1]};
    if (rule == "setBase") {
      const int base = team(given[0]) + 2;
      need(isOnBoard({given[1], given[2]}), "board");
      place(base, {given[1], given[2]});
      return {};
    }
    if (rule == "putFood") {
      need(isOnBoard({given[0], given[1]}), "board");
      const auto slot =
          std::ranges::find_if(slots_, [&](int it) { return !isOnBoard(squareAt(it)); });
      if (slot != slots_.end()) place(*slot, {given[0], given[1]});
      return {};
    }
    const Square here = squareAt(currentAnt());
    if (rule == "getX") return {Type::Integer, here.first};
    if (rule == "getY") return {Type::Integer, here.second};
    if (rule == "atBase") return {Type::Boolean, here == squareAt(currentTeam() + 2) ? 1 : 0};
    if (rule == "walk") {
      place(currentAnt(), step(here, given[0]));
      return {};
    }
    const Square wanted = rule == "foodAt" ? step(here, given[0]) : here;
    const auto slot = std::ranges::find(slots_, wanted, [&](int it) { return squareAt(it); });
    const bool found = slot != slots_.end() && isOnBoard(wanted);
    if (found && rule == "takeFood") place(*slot, {-1, -1});
    return {Type::Boolean, found ? 1 : 0};
  }

  std::vector<std::vector<int>> board() const {
    const int k = (size_ + 63) / 64;
    const int side = (size_ + k - 1) / k;
    std::vector<std::vector<int>> rows(side, std::vector<int>(side));
    const auto draw = [&](int at, int mark) {
      if (!isOnBoard(squareAt(at))) return;
      int& cell = rows[cells_[at + 1] / k][cells_[at] / k];
      cell = std::max(cell, mark);
    };
    for (int t = 0; t < teams_; ++t) {
      for (int a = 0; a < std::min(ants_, cells_[team(t) + 1]); ++a) draw(antPlaces_[t][a], 3 + t);
      draw(team(t) + 2, 2);
    }
    for (const int slot : slots_) draw(slot, 1);
    return rows;
  }

  // The interpreter keeps `line` at the line that is running.
  void need(bool holds, const char* word) const {
    if (!holds) throw Stop{line, word};
  }

  int line = 0;
  int firstCommon = 0;

 private:
  template <typename Item>
  static int count(const std::vector<Item>& all) {
    return static_cast<int>(all.size());
  }

  int append(int length, std::int32_t value) {
    cells_.insert(cells_.end(), length, value);
    return locations() - length;
  }

  Square squareAt(int at) const { return {cells_[at], cells_[at + 1]}; }
  void place(int at, Square square) {
    cells_[at] = square.first;
    cells_[at + 1] = square.second;
  }
  bool isOnBoard(Square it) const {
    return std::min(it.first, it.second) >= 0 && std::max(it.first, it.second) < size_;
  }

  Square step(Square from, int direction) const {
    constexpr std::array<Square, 5> kSteps{{{0, 0}, {-1, 0}, {1, 0}, {0, -1}, {0, 1}}};
    const auto moved = [&](std::int64_t start, int by) {
      return static_cast<std::int32_t>(((start + by) % size_ + size_) % size_);
    };
    return {moved(from.first, kSteps[direction].first),
            moved(from.second, kSteps[direction].second)};
  }

  int size_;
  int ants_;
  int teams_;
  int privates_;
  std::vector<std::int32_t> cells_;
  std::vector<int> slots_;
  std::vector<int> teamPlaces_;
  std::vector<std::vector<int>> antPlaces_;
};

}  // namespace simc::test::awl
