package simrt.maths;

import simrt.base.Checks;
import simrt.base.Decimal;

/**
 * Holds the operations that stop the run where the JVM's would wrap around, saturate, or make NaN
 * or an infinity from finite numbers. Generated code calls them for every long, for everything
 * under {@code --strict}, and for the languages that never wrap. Each is small enough to be
 * inlined, and leaves the wording of its fault to {@link Overflows}.
 */
public final strictfp class Checked {
  private Checked() {}

  public static int add(int a, int b, String site) {
    try {
      return Math.addExact(a, b);
    } catch (ArithmeticException e) {
      throw Overflows.ofInt(a, "+", b, site);
    }
  }

  public static long add(long a, long b, String site) {
    try {
      return Math.addExact(a, b);
    } catch (ArithmeticException e) {
      throw Overflows.ofLong(a, "+", b, site);
    }
  }

  public static float add(float a, float b, String site) {
    return finite(a + b, a, "+", b, site);
  }

  public static double add(double a, double b, String site) {
    return finite(a + b, a, "+", b, site);
  }

  public static int subtract(int a, int b, String site) {
    try {
      return Math.subtractExact(a, b);
    } catch (ArithmeticException e) {
      throw Overflows.ofInt(a, "-", b, site);
    }
  }

  public static long subtract(long a, long b, String site) {
    try {
      return Math.subtractExact(a, b);
    } catch (ArithmeticException e) {
      throw Overflows.ofLong(a, "-", b, site);
    }
  }

  public static float subtract(float a, float b, String site) {
    return finite(a - b, a, "-", b, site);
  }

  public static double subtract(double a, double b, String site) {
    return finite(a - b, a, "-", b, site);
  }

  public static int multiply(int a, int b, String site) {
    try {
      return Math.multiplyExact(a, b);
    } catch (ArithmeticException e) {
      throw Overflows.ofInt(a, "*", b, site);
    }
  }

  public static long multiply(long a, long b, String site) {
    try {
      return Math.multiplyExact(a, b);
    } catch (ArithmeticException e) {
      throw Overflows.ofLong(a, "*", b, site);
    }
  }

  public static float multiply(float a, float b, String site) {
    return finite(a * b, a, "*", b, site);
  }

  public static double multiply(double a, double b, String site) {
    return finite(a * b, a, "*", b, site);
  }

  public static int divide(int a, int b, String site) {
    if (b == 0) {
      throw Checks.divisionByZero(site);
    }
    if (b == -1 && a == Integer.MIN_VALUE) {
      throw Overflows.ofInt(a, "/", b, site);
    }
    return a / b;
  }

  public static long divide(long a, long b, String site) {
    if (b == 0) {
      throw Checks.divisionByZero(site);
    }
    if (b == -1 && a == Long.MIN_VALUE) {
      throw Overflows.ofLong(a, "/", b, site);
    }
    return a / b;
  }

  public static float divide(float a, float b, String site) {
    return finite(a / b, a, "/", b, site);
  }

  public static double divide(double a, double b, String site) {
    return finite(a / b, a, "/", b, site);
  }

  public static float remainder(float a, float b, String site) {
    return finite(a % b, a, "%", b, site);
  }

  public static double remainder(double a, double b, String site) {
    return finite(a % b, a, "%", b, site);
  }

  public static int power(int a, int b, String site) {
    try {
      return Math.toIntExact(exactPower(a, b, site));
    } catch (ArithmeticException e) {
      throw Overflows.ofInt(a, "^", b, site);
    }
  }

  public static long power(long a, long b, String site) {
    try {
      return exactPower(a, b, site);
    } catch (ArithmeticException e) {
      throw Overflows.ofLong(a, "^", b, site);
    }
  }

  public static float power(float a, float b, String site) {
    return finite((float) Maths.powerToNarrow(a, b), a, "^", b, site);
  }

  public static double power(double a, double b, String site) {
    return finite(Maths.power(a, b), a, "^", b, site);
  }

  public static int negate(int x, String site) {
    if (x == Integer.MIN_VALUE) {
      throw Overflows.ofInt("-(" + x + ")", site);
    }
    return -x;
  }

  public static long negate(long x, String site) {
    if (x == Long.MIN_VALUE) {
      throw Overflows.ofLong("-(" + x + ")", site);
    }
    return -x;
  }

  public static int abs(int x, String site) {
    if (x == Integer.MIN_VALUE) {
      throw Overflows.ofInt("abs(" + x + ")", site);
    }
    return Math.abs(x);
  }

  public static long abs(long x, String site) {
    if (x == Long.MIN_VALUE) {
      throw Overflows.ofLong("abs(" + x + ")", site);
    }
    return Math.abs(x);
  }

  public static int toInt(long x, String site) {
    if ((int) x != x) {
      throw Overflows.ofInt(Long.toString(x), site);
    }
    return (int) x;
  }

  public static int toInt(float x, String site) {
    if (!(x >= -0x1p31f && x < 0x1p31f)) {
      throw Overflows.toInt(x, Decimal.toString(x), site);
    }
    return (int) x;
  }

  public static int toInt(double x, String site) {
    if (!(x > -0x1p31 - 1 && x < 0x1p31)) {
      throw Overflows.toInt(x, Decimal.toString(x), site);
    }
    return (int) x;
  }

  public static long toLong(double x, String site) {
    if (!(x >= -0x1p63 && x < 0x1p63)) {
      throw Overflows.toLong(x, site);
    }
    return (long) x;
  }

  public static float toFloat(double x, String site) {
    if (Float.isInfinite((float) x) && Double.isFinite(x)) {
      throw Overflows.ofFloat(Decimal.toString(x), site);
    }
    return (float) x;
  }

  public static int floor(float x, String site) {
    return toInt((float) Math.floor(x), site);
  }

  public static long floor(double x, String site) {
    return toLong(Math.floor(x), site);
  }

  public static int ceil(float x, String site) {
    return toInt((float) Math.ceil(x), site);
  }

  public static long ceil(double x, String site) {
    return toLong(Math.ceil(x), site);
  }

  public static int round(float x, String site) {
    return toInt((float) nearest(x), site);
  }

  public static long round(double x, String site) {
    return toLong(nearest(x), site);
  }

  public static float exp(float x, String site) {
    float power = result(x, Maths.exp(x), "exp", site);
    if (power == 1 && x != 0) {
      throw Overflows.expIsOne(x, true, site);
    }
    return power;
  }

  public static double exp(double x, String site) {
    double power = result(x, Maths.exp(x), "exp", site);
    if (power == 1 && x != 0) {
      throw Overflows.expIsOne(x, false, site);
    }
    return power;
  }

  /** Checks what the built-in of that name has made of x. */
  public static float result(float x, float result, String name, String site) {
    if (!Float.isFinite(result) && Float.isFinite(x)) {
      throw Overflows.ofCall(name, x, result, true, site);
    }
    return result;
  }

  public static double result(double x, double result, String name, String site) {
    if (!Double.isFinite(result) && Double.isFinite(x)) {
      throw Overflows.ofCall(name, x, result, false, site);
    }
    return result;
  }

  /** Checks a draw, whose parameters are known to be finite. */
  public static float drawn(float result, String name, String site) {
    if (!Float.isFinite(result)) {
      throw Overflows.ofFloat("a draw from " + name, site);
    }
    return result;
  }

  public static double drawn(double result, String name, String site) {
    if (!Double.isFinite(result)) {
      throw Overflows.ofDouble("a draw from " + name, site);
    }
    return result;
  }

  /** Gives a float's value after {@code +=}, which must change it unless the amount is zero. */
  public static float accumulate(float total, float amount, String site) {
    float sum = add(total, amount, site);
    if (sum == total && amount != 0 && Float.isFinite(total)) {
      throw Overflows.stuck(total, Decimal.toString(amount), site);
    }
    return sum;
  }

  public static float accumulate(float total, double amount, String site) {
    float sum = toFloat(total + amount, site);
    if (sum == total && amount != 0 && Float.isFinite(total)) {
      throw Overflows.stuck(total, Decimal.toString(amount), site);
    }
    return sum;
  }

  private static float finite(float result, float a, String operator, float b, String site) {
    if (!Float.isFinite(result) && Float.isFinite(a) && Float.isFinite(b)) {
      throw Overflows.ofReal(a, operator, b, result, true, site);
    }
    return result;
  }

  private static double finite(double result, double a, String operator, double b, String site) {
    if (!Double.isFinite(result) && Double.isFinite(a) && Double.isFinite(b)) {
      throw Overflows.ofReal(a, operator, b, result, false, site);
    }
    return result;
  }

  /** Halves go away from zero. Adding a half first would round some doubles the wrong way. */
  private static double nearest(double x) {
    double whole = Math.floor(Math.abs(x));
    return Math.copySign(Math.abs(x) - whole >= 0.5 ? whole + 1 : whole, x);
  }

  /** Squares repeatedly. A negative exponent gives a fraction, which is cut towards zero. */
  private static long exactPower(long base, long exponent, String site) {
    if (exponent < 0) {
      if (base == 0) {
        throw Checks.divisionByZero(site);
      }
      return base != 1 && base != -1 ? 0 : exponent % 2 == 0 ? 1 : base;
    }
    long power = exponent % 2 == 0 ? 1 : base;
    long square = base;
    for (long rest = exponent >> 1; rest > 0; rest >>= 1) {
      square = Math.multiplyExact(square, square);
      if (rest % 2 != 0) {
        power = Math.multiplyExact(power, square);
      }
    }
    return power;
  }
}
