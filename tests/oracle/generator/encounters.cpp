// This file writes sets and the formulas about their members, and then statements of each liberty.
#include "tests/oracle/generator/encounters.h"

#include "support/text.h"

namespace simc::generator {

std::string Encounters::turn(int type, Liberty liberty, int steps, bool inIterate) {
  known_ = {{"self", type}};
  liberty_ = liberty;
  inIterate_ = inIterate;
  std::string code;
  for (int i = 0; i < steps; ++i) code += step();
  return code;
}

Encounters::Known Encounters::newMember() {
  return {concat('p', ++names_), dice_.between(0, types - 1)};
}

std::string Encounters::source() {
  const std::string who = anyone().name;
  const std::string cells = dice_.word({"0", "0", "1", "1", "2", "1.5", "5", "99"});
  const std::string reach = dice_.word({"0.0", "1.0", "2.0", "3.5", "f * 4.0", "50.0"});
  switch (dice_.between(0, 7)) {
    case 0: return "all()";
    case 1:
    case 2: return fill("town.near($, $)", {who, cells});
    case 3: return fill("town.near(n % 9 - 2, key, $)", {cells});
    case 4: return fill("sky.near($, $)", {who, reach});
    case 5: return fill("sky.near($, 2.0, $)", {dice_.word({"-1.0", "2.0", "f * 12.0"}), reach});
    default: return fill("net.near($)", {who});
  }
}

std::string Encounters::set(const Known& member) {
  const std::string start = concat('T', member.type, ' ', member.name, " : ");
  if (dice_.percent(12)) {
    return start +
           fill("all() if $.key == $$", {member.name, dice_.word({"key", "n % 5", "2"}),
                                         dice_.percent(40) ? " && " + condition(member) : ""});
  }
  const std::string from = source();
  return start + from + (dice_.percent(45) ? " if " + condition(member) : "");
}

std::string Encounters::condition(const Known& about) {
  switch (dice_.between(0, 6)) {
    case 0: return fill("$.kind != kind", {about.name});
    case 1: return fill("alive($.pal$)", {about.name, concat(dice_.between(0, types - 1))});
    case 2: return fill("$net.linked($, $)", {dice_.word({"", "!"}), anyone().name, about.name});
    case 3: return fill("$ < $", {real(about), dice_.word({"0.5", "f", "2.0"})});
    case 4: return fill("(town.holds($) != town.empty(0, $))", {about.name, concat(rows - 1)});
    default: return fill("$ % 3 $ 0", {whole(about), dice_.word({"==", "!="})});
  }
}

std::string Encounters::whole(const Known& about) {
  const bool mayCall = liberty_ != Liberty::MovesItself || about.type != known_[0].type;
  switch (dice_.between(0, 8)) {
    case 0: return fill("$.stock[$]", {about.name, dice_.word({"0", "1", "key % 2"})});
    case 1: return about.name + (mayCall ? ".peek()" : ".id()");
    case 2: return fill("town.$($)", {dice_.word({"x", "y"}), about.name});
    case 3: return fill("town.$($, $)", {dice_.word({"dx", "dy"}), anyone().name, about.name});
    case 4: return fill("net.degree($)", {about.name});
    case 5: return fill("worth($$)", {about.name, dice_.word({".pal0", ".known0[1]"})});
    case 6:
      if (known_.size() < 3) return query(newMember(), "count", false, false);
      [[fallthrough]];
    default: return about.name + dice_.word({".n", ".n", ".key"});
  }
}

std::string Encounters::real(const Known& about) {
  switch (dice_.between(0, 5)) {
    case 0: return fill("sky.$($)", {dice_.word({"x", "y"}), about.name});
    case 1: return fill("sky.$($, $)", {dice_.word({"dx", "dy"}), anyone().name, about.name});
    case 2:
      return fill("$.distance($, $)", {dice_.word({"sky", "town"}), anyone().name, about.name});
    case 3: return fill("sqrt($.f - 0.3)", {about.name});
    default: return about.name + ".f";
  }
}

std::string Encounters::query(const Known& member, std::string_view name, bool hasTerm,
                              bool isReal) {
  // The source cannot name the member, but a query within the term can.
  const std::string members = set(member);
  known_.push_back(member);
  const std::string term = !hasTerm ? "" : ", " + (isReal ? real(member) : whole(member));
  known_.pop_back();
  return concat(name, '(', members, term, ')');
}

std::string Encounters::step() {
  if (traps > 0 && inIterate_ && dice_.percent(25)) return trap();
  const int roll = dice_.between(known_.size() > 2 ? 35 : 0, 99);
  if (roll < 18) return loop();
  if (roll < 35) return search();
  if (roll < 45 && inIterate_) return event();
  if (roll < 58 && liberty_ != Liberty::Looks) return move("self");
  if (roll < 80 && liberty_ == Liberty::Any && known_.size() > 1) return deed();
  return look();
}

std::string Encounters::steps(const Known& added, bool inLoop) {
  known_.push_back(added);
  std::string code = fill("seen = (3 * seen + $.id()) % 1009;\n", {added.name});
  for (int left = dice_.between(1, 2); left > 0; --left) code += step();
  if (inLoop && dice_.percent(30)) {
    code += fill("if ($) $;\nseen++;\n",
                 {condition(added), dice_.word({"break", "continue", "return"})});
  }
  known_.pop_back();
  return code;
}

std::string Encounters::look() {
  const Known about = anyone();
  switch (dice_.between(0, 7)) {
    case 0: return fill("seen += 2 * n + $;\n", {query(newMember(), "count", false, false)});
    case 1: return fill("seen += $;\n", {query(newMember(), "sum", true, false)});
    case 2: return fill("f = 0.5 * f + $ % 1.0;\n", {query(newMember(), "sum", true, true)});
    case 3:
      return fill("if (f < $) kind = Red;\n",
                  {query(newMember(), "mean", true, dice_.percent(50))});
    case 4: return fill("$ = ($ + n + 1) % 50;\n", {dice_.word({"n", "stock[0]"}), whole(about)});
    case 5: return fill("if ($) kind = $.kind;\n", {condition(about), about.name});
    case 6:
      return fill("seen += $;\n",
                  {dice_.word({"count(T0.n > 3)", "worth(pal0)", "worth(leader)"})});
    default: return fill("add(seen, $);\n", {whole(about)});
  }
}

std::string Encounters::loop() {
  const Known member = newMember();
  return fill("for ($) {\n$}\n", {set(member), steps(member, true)});
}

std::string Encounters::search() {
  const Known member = newMember();
  const Known found{concat('q', ++names_), member.type};
  const std::string name = dice_.word({"pick", "pick", "first", "least", "most"});
  const std::string type = concat(found.type);
  return fill(
      "T$ $ = $;\n$ = $;\nif ($ != none) {\n$}\n",
      {type, found.name, query(member, name, name == "least" || name == "most", dice_.percent(50)),
       dice_.percent(60) ? "pal" + type : "known" + type + "[key % 2]", found.name, found.name,
       steps(found, false)});
}

std::string Encounters::move(const std::string& who) {
  switch (dice_.between(0, 7)) {
    case 0: return fill("$.moveAnywhere($);\n", {dice_.word({"town", "sky"}), who});
    case 1:
    case 2: return fill("town.moveToEmpty($);\n", {who});
    case 3:
      if (gridWraps) return fill("town.moveBy($, n - 4, -1);\n", {who});
      return fill("town.move($, key % $, $);\n", {who, concat(columns), concat(rows - 1)});
    case 4:
      if (planeWraps) return fill("sky.moveBy($, -9.0 ... 9.0, 1.0);\n", {who});
      return fill("sky.move($, floatify(key), $);\n", {who, dice_.word({"4.0", "0.0 ... 4.0"})});
    case 5:
      return fill(
          "town.leave($);\nseen += count(T0 p : town.near(0, 0, 3));\ntown.moveAnywhere($);\n",
          {who, who});
    default: return fill("town.wander($);\n", {who});
  }
}

std::string Encounters::deed() {
  const Known other = known_.back();
  switch (dice_.between(0, 8)) {
    case 0:
      return fill("$.$ $ $;\n", {other.name, dice_.word({"n", "stock[1]"}),
                                 dice_.word({"=", "+=", "-="}), whole(anyone())});
    case 1: return fill("add($$, 2);\n", {other.name, dice_.word({".n", ".stock[0]"})});
    case 2: return inIterate_ ? fill("seen += $.greet(key);\n", {other.name}) : look();
    case 3: return inIterate_ ? fill("if (bernoulli(0.15)) $.die();\n", {other.name}) : look();
    case 4: return fill("$.pal$ = self;\n", {other.name, concat(known_[0].type)});
    case 5: return fill("total += $.n;\nleader = $.pal0;\n", {other.name, other.name});
    case 6: return move(other.name);
    default:
      const bool couldBeSelf = other.type == known_[0].type;
      return fill("$net.$(self, $);\n",
                  {couldBeSelf ? concat("if (", other.name, " != self) ") : "",
                   dice_.word({"link", "link", "unlink"}), other.name});
  }
}

std::string Encounters::event() {
  if (dice_.percent(50)) return "if (bernoulli(0.1)) die();\n";
  return fill("if (day < 4 && bernoulli(0.08)) create 1 of T$(n);\n",
              {concat(dice_.between(0, types - 1))});
}

std::string Encounters::trap() {
  --traps;
  std::vector<std::string> failing{"seen += known0[0].pal0.n;", "seen += pal0.known0[1].id();",
                                   "seen += count(T0 p : sky.near(self, zero - 0.5));",
                                   "seen += count(T0 p : town.near(0, 0, 0.0 / zero));"};
  if (liberty_ != Liberty::Looks) {
    failing.emplace_back("{ town.leave(self); town.wander(self); }");
    failing.emplace_back("{ sky.leave(self); sky.moveBy(self, 0.0, 0.0); }");
    failing.emplace_back("{ town.moveBy(self, 0, 70); sky.move(self, -0.1, 0.0); }");
    failing.emplace_back("{ town.moveBy(self, -70, 0); sky.move(self, 0.0, 20.5); }");
  }
  if (liberty_ == Liberty::Any) {
    failing.insert(failing.end(), 2, "net.link(self, self);");
    failing.insert(
        failing.end(), columns * rows < 5 ? 20 : 0,
        "{ for (T0 p : all()) town.moveToEmpty(p); town.leave(self); town.moveToEmpty(self); }");
  }
  return fill("if (day > 1 && id() % 3 == 0) $\n", {dice_.among(failing)});
}

}  // namespace simc::generator
