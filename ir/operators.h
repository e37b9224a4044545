// These are the operators of the middle form. Syntax trees use them too, since most languages have
// the same ones.

#pragma once

#include <string_view>

namespace simc {

enum class UnaryOp { Negate, Not };
enum class ArithmeticOp { Add, Subtract, Multiply, Divide, Remainder, Power };
enum class CompareOp { Equal, NotEqual, Less, Greater, LessEqual, GreaterEqual };
enum class LogicalOp { And, Or };

std::string_view spelling(ArithmeticOp op);
std::string_view spelling(CompareOp op);
std::string_view spelling(LogicalOp op);

}  // namespace simc
