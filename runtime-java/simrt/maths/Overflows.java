package simrt.maths;

import simrt.base.Checks;
import simrt.base.Decimal;
import simrt.base.Fault;

/**
 * Words the faults that {@link Checked} throws. A message suits every language. Advice to use a
 * wider type is kept apart from it, and is shown only under {@code --strict}.
 */
final strictfp class Overflows {
  private Overflows() {}

  static Fault ofInt(int a, String operator, int b, String site) {
    String what = formula(Integer.toString(a), operator, Integer.toString(b));
    return new Fault(site, doesNotFit(what, "an int"),
        operator.equals("^") ? "use a long" : "it would wrap around, so use a long");
  }

  static Fault ofInt(String what, String site) {
    return new Fault(site, doesNotFit(what, "an int"), "use a long");
  }

  static Fault ofLong(long a, String operator, long b, String site) {
    return ofLong(formula(Long.toString(a), operator, Long.toString(b)), site);
  }

  static Fault ofLong(String what, String site) {
    return new Fault(site, doesNotFit(what, "a long"));
  }

  static Fault ofFloat(String what, String site) {
    return new Fault(site, doesNotFit(what, "a float") + ", and would be infinite", "use a double");
  }

  static Fault ofDouble(String what, String site) {
    return new Fault(site, doesNotFit(what, "a double") + ", and would be infinite");
  }

  static Fault toInt(double x, String shown, String site) {
    return Double.isFinite(x) ? ofInt(shown, site)
        : new Fault(site, shown + " cannot be made an int");
  }

  static Fault toLong(double x, String site) {
    String shown = Decimal.toString(x);
    return Double.isFinite(x) ? ofLong(shown, site)
        : new Fault(site, shown + " cannot be made a long");
  }

  /** The operands are finite and the result is not. They are floats if {@code narrow}. */
  static Fault ofReal(double a, String operator, double b, double result, boolean narrow,
      String site) {
    String what = formula(show(a, narrow), operator, show(b, narrow));
    if (operator.equals("^") ? a == 0 : b == 0) {
      return new Fault(site, Checks.divisionByZero(site).getMessage(),
          what + " would be " + Decimal.toString(result));
    }
    return notFinite(what, result, narrow, site);
  }

  static Fault ofCall(String name, double x, double result, boolean narrow, String site) {
    String what = name + "(" + show(x, narrow) + ")";
    // The logarithms are infinite at the edge of their domain, which no wider type would mend.
    return name.startsWith("log") ? new Fault(site, what + " is " + Decimal.toString(result))
        : notFinite(what, result, narrow, site);
  }

  static Fault expIsOne(double x, boolean narrow, String site) {
    return new Fault(site, "exp(" + show(x, narrow) + ") is rounded to exactly 1",
        "for exp(x) - 1 use expm1(x)" + (narrow ? ", or else use a double" : ""));
  }

  static Fault stuck(float total, String amount, String site) {
    return new Fault(site,
        "adding " + amount + " leaves the float " + Decimal.toString(total) + " unchanged",
        "use a double");
  }

  private static Fault notFinite(String what, double result, boolean narrow, String site) {
    if (result != result) {
      return new Fault(site, what + " is NaN");
    }
    return narrow ? ofFloat(what, site) : ofDouble(what, site);
  }

  private static String doesNotFit(String what, String type) {
    return "overflow: " + what + " does not fit in " + type;
  }

  private static String formula(String a, String operator, String b) {
    boolean brackets = operator.equals("^") && a.startsWith("-");
    return (brackets ? "(" + a + ")" : a) + " " + operator + " " + b;
  }

  private static String show(double value, boolean narrow) {
    return narrow ? Decimal.toString((float) value) : Decimal.toString(value);
  }
}
