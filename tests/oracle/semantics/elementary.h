// Siml defines `exp`, `log` and the like by Java's StrictMath, from which the C library can differ
// in the last bit. A `double` shows that bit, so for it the evaluator asks a JVM.
#pragma once

namespace simc::oracle {

enum class Elementary : char { Exp, Expm1, Log, Log10, Log1p, Sin, Cos, Tan, Tanh, Atan2, Pow };

// The elementary functions, as exact as a result of one width needs them.
class Functions {
 public:
  explicit Functions(bool wide) : wide_(wide) {}

  double operator()(Elementary function, double x, double y = 0) const;

  double exp(double x) const { return (*this)(Elementary::Exp, x); }
  double log(double x) const { return (*this)(Elementary::Log, x); }
  double log1p(double x) const { return (*this)(Elementary::Log1p, x); }
  double pow(double x, double y) const { return (*this)(Elementary::Pow, x, y); }

 private:
  bool wide_;
};

}  // namespace simc::oracle
