// This file takes the built-ins' forms from the compiler's tables, and adds the words on them.

#include "lsp/vocabulary.h"

#include <map>

#include "ir/builtins.h"
#include "ir/spaces.h"

namespace simc::lsp {
namespace {

std::string_view summaryOf(std::string_view name) {
  static const std::map<std::string_view, std::string_view> kSummaries = {
      {"abs", "The number without its sign."},
      {"min", "The lesser of two numbers."},
      {"max", "The greater of two numbers."},
      {"clamp", "The number, held between two bounds."},
      {"floor", "The nearest whole number that is not above x."},
      {"ceil", "The nearest whole number that is not below x."},
      {"round", "The nearest whole number. Halves go away from zero."},
      {"sqrt", "The square root."},
      {"exp", "e to the power x."},
      {"log", "The natural logarithm."},
      {"log10", "The logarithm to base 10."},
      {"sin", "The sine of an angle in radians."},
      {"cos", "The cosine of an angle in radians."},
      {"tan", "The tangent of an angle in radians."},
      {"atan2", "The angle of the point (x, y), in radians."},
      {"expm1", "exp(x) - 1, and precise near 0."},
      {"log1p", "log(1 + x), and precise near 0."},
      {"logistic", "1 / (1 + exp(-x))."},
      {"logit", "log(p / (1 - p)), the inverse of logistic."},
      {"tanh", "The hyperbolic tangent."},
      {"isnan", "Whether x is NaN."},
      {"lookup", "The value of the last key that is not above x. The keys must rise."},
      {"interpolate", "Linear between the keys, and level beyond them. The keys must rise."},
      {"normal", "A draw from a normal distribution."},
      {"lognormal", "A draw whose logarithm is normal, with that mean and standard deviation."},
      {"exponential", "A draw of the time to an event. Its mean is 1 / rate."},
      {"gamma", "A draw from a gamma distribution. Its mean is shape times scale."},
      {"beta", "A draw between 0 and 1. Its mean is a / (a + b)."},
      {"weibull", "A draw from a Weibull distribution."},
      {"triangular", "A draw between low and high, most likely near the mode."},
      {"bernoulli", "A draw that is true with the chance p."},
      {"poisson", "A draw of a count with that mean."},
      {"binomial", "A draw of the successes in n trials, each with the chance p."},
      {"categorical", "A draw of an index or its enumerand, in proportion to the weights."},
      {"softmax", "A draw of an index or its enumerand, in proportion to exp(utility)."},
      {"length", "The size of an array's first dimension."},
      {"assert", "Ends the run with an error unless the condition holds."},
      {"id", "The object's number within its type, from 1. It is never reused."},
      {"die", "Removes the object after this iteration's report. The function goes on."},
      {"stop", "Ends the run successfully after this iteration's report."},

      {"move", "Puts p at that place."},
      {"moveBy", "Moves p by that much."},
      {"moveAnywhere", "Puts p at a random place."},
      {"moveToEmpty", "Puts p in a random empty cell. If there is none, p stays."},
      {"wander", "Moves p to a random one of the up to eight cells around."},
      {"leave", "Takes p out of the space."},
      {"holds", "Whether p is in the space."},
      {"empty", "Whether no object is in that cell."},
      {"x", "The first coordinate of p."},
      {"y", "The second coordinate of p."},
      {"dx", "How far q is from p in the first coordinate, by the shortest way."},
      {"dy", "How far q is from p in the second coordinate, by the shortest way."},
      {"distance", "The Euclidean distance from p to q, by the shortest way."},
      {"link", "Links p and q."},
      {"unlink", "Removes the link between p and q."},
      {"linked", "Whether p and q are linked."},
      {"degree", "How many links p has."},
      {"random", "Links each pair of the type's objects with the same chance."},
      {"smallWorld", "Makes a ring with k neighbours each, and moves each link with the chance p."},
      {"preferential", "Gives each object m links to earlier ones, in proportion to their degree."},
      {"load", "Adds a link for each row of a data file."},
  };
  const auto found = kSummaries.find(name);
  return found != kSummaries.end() ? found->second : "";
}

// Those that the grammar or a check of its own gives a meaning to.
std::vector<Word> wordsInNoTable() {
  using enum WordKind;
  std::vector<Word> words = {
      {"create", Keyword, "create 100 of Person(arguments);", "Makes objects of a type."},
      {"from", Keyword, R"(create Person from "people.csv";)",
       "Takes the constructor's arguments from the columns of a file."},
      {"by", Keyword, R"(create 1000 of Person from "ages.csv" by share;)",
       "Divides the count among the rows, in proportion to a column."},
      {"extern", Keyword, "extern float fare;",
       "Announces a global or a function, for the rest of this file."},
      {"import", Keyword, R"(import "Person.model";)", "Reads another file in this place, once."},
      {"static", Keyword, "static int total;", "The variable is shared by all objects."},
      {"watched", Keyword, "watched int age;", "The variable is reported in each iteration."},
      {"shuffled", Keyword, "shuffled type Person { ... }",
       "The objects take their turns in a new random order each iteration."},
      {"simultaneous", Keyword, "simultaneous type Person { ... }",
       "The objects take their turns all at once, and see each other as they were before."},
      {"int", Type, "int", "A whole number of 32 bits, which wraps around."},
      {"long", Type, "long", "A whole number of 64 bits. The run stops if a result does not fit."},
      {"float", Type, "float", "A real number with about 7 digits."},
      {"double", Type, "double", "A real number with about 16 digits."},
      {"bool", Type, "bool", ""},
      {"void", Type, "void", ""},
      {"Grid", Type, "Grid town = grid(50, 50);", "A space of cells, with int coordinates."},
      {"Plane", Type, "Plane sky = plane(9.0, 9.0);", "A space with double coordinates."},
      {"Network", Type, "Network friends;", "Links between objects, without direction."},
      {"true", Value, "true", ""},
      {"false", Value, "false", ""},
      {"self", Value, "self", "A reference to this object."},
      {"none", Value, "none", "A reference to no object."},
      {"intify", Function, "int intify(x)", "The real number, rounded towards zero."},
      {"floatify", Function, "float floatify(n)", "The whole number as a real one."},
      {"count", Function, "int count(Type, condition or set)",
       "How many there are. An aggregate sees them as they were when the iteration began."},
      {"sum", Function, "sum(Type.field) or sum(set, term)",
       "The total. An aggregate sees the objects as they were when the iteration began."},
      {"mean", Function, "mean(Type.field) or mean(set, term)",
       "The mean, where a bool counts as 0 or 1. It is NaN for no objects."},
      {"pick", Function, "pick(set)", "A random member, or none."},
      {"first", Function, "first(set)", "The first member, or none."},
      {"least", Function, "least(set, term)", "The first member with the least term, or none."},
      {"most", Function, "most(set, term)", "The first member with the greatest term, or none."},
      {"all", Function, "Person p : all()", "The set of all living objects of the type."},
      {"alive", Function, "bool alive(p)", "False for none, and from the moment that p dies."},
      {"column", Function, "column(file, values, keys...)", "An array from a data file's column."},
      {"matrix", Function, "matrix(file, key)", "Two dimensions from a data file in wide form."},
      {"cell", Function, "cell(file, values, column, text)",
       "The value in a data file's one row with that text in that column."},
      {"grid", Function, "grid(width, height)", "The size of a Grid with edges."},
      {"plane", Function, "plane(width, height)", "The size of a Plane with edges."},
      {"torus", Function, "torus(width, height)", "The size of a space whose edges are joined."},
      {"near", Function, "near(p, radius) or near(x, y, radius)",
       "The set of the others within that radius.", "gp"},
      {"near", Function, "near(p)", "The set of those linked to p.", "n"},
      {"id", Function, "int id()", summaryOf("id"), "o"},
      {"die", Function, "void die()", summaryOf("die"), "o"},
  };
  for (const char* name : {"break", "const", "continue", "else", "enum", "for", "if", "of",
                           "return", "type", "while"}) {
    words.push_back({name, Keyword, name, ""});
  }
  return words;
}

// The result is left out where it depends on the arguments, or on the kind of space.
std::string withResult(char letter, const ir::Type& result, std::string_view usage) {
  const bool known = letter == 'v' || (letter != 'c' && result != ir::kVoid);
  return (known ? spelling(result) + ' ' : "") + std::string(usage);
}

std::vector<Word> allWords() {
  std::vector<Word> words = wordsInNoTable();
  for (const ir::BuiltinInfo& it : ir::builtins()) {
    words.push_back({it.name, WordKind::Function,
                     withResult(it.result, ir::typeForLetter(it.result, false), it.usage),
                     summaryOf(it.name)});
  }
  for (const ir::SpaceOpInfo& it : ir::spaceOps()) {
    if (it.group == ir::SpaceGroup::Makes) continue;
    words.push_back({it.name, WordKind::Function,
                     withResult(it.result, ir::typeOnSpace(it.result, ir::kGrid), it.usage),
                     summaryOf(it.name), it.kinds});
  }
  return words;
}

}  // namespace

bool Word::isMemberOf(const ir::Type& type) const {
  const char letter = type.object != nullptr ? 'o'
                      : type == ir::kGrid    ? 'g'
                      : type == ir::kPlane   ? 'p'
                      : type == ir::kNetwork ? 'n'
                                             : '?';
  return follows.find(letter) != std::string_view::npos;
}

const std::vector<Word>& vocabulary() {
  static const std::vector<Word> kWords = allWords();
  return kWords;
}

}  // namespace simc::lsp
